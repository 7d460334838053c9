// Tells a runtime's tree about edits, and asks it what they changed.

import type { Edit } from '../text/edits.js';
import { type LineMap, rowsOf } from '../text/lines.js';
import type { Point, Span } from '../text/ranges.js';
import type { RuntimeTree } from './backend.js';

function pointAfter(start: Point, text: string): Point {
  const { row, column } = rowsOf(text).point(text.length);
  return { row: start.row + row, column: row === 0 ? start.column + column : column };
}

/** The edits are in order, and `rows` are those of the text before them. */
export function editTree(tree: RuntimeTree, edits: readonly Edit[], rows: LineMap): void {
  // From the end, so that no edit moves the next.
  for (const { startIndex, endIndex, text } of edits.toReversed()) {
    const startPosition = rows.point(startIndex);
    tree.edit({
      startIndex,
      oldEndIndex: endIndex,
      newEndIndex: startIndex + text.length,
      startPosition,
      oldEndPosition: rows.point(endIndex),
      newEndPosition: pointAfter(startPosition, text),
    });
  }
}

/**
 * The runtime's comparison of two trees is quadratic in the depth of the edit. From this depth on,
 * the whole script counts as changed.
 */
const DEEPEST_COMPARED = 500;

function isTooDeep({ rootNode }: RuntimeTree, index: number): boolean {
  let node: typeof rootNode | null = rootNode;
  let depth = 0;
  while (node && depth < DEEPEST_COMPARED) {
    // The attributes of a definition nest in hidden nodes.
    depth += node.firstChild?.type === 'attribute' ? node.childCount : 1;
    node = node.firstChildForIndex(Math.min(index, node.endIndex - 1));
  }
  return depth >= DEEPEST_COMPARED;
}

/**
 * The spans whose syntax changed, in order and apart. They include the inserted text, which
 * Tree-sitter leaves out where the tree kept its shape.
 */
export function changedSpans(
  oldTree: RuntimeTree,
  newTree: RuntimeTree,
  inserted: readonly Span[],
): Span[] {
  const isComparable = !inserted.some(({ start }) => isTooDeep(newTree, start));
  const restructured = isComparable ? oldTree.getChangedRanges(newTree) : [newTree.rootNode];
  const spans = restructured.map(({ startIndex, endIndex }) => ({
    start: startIndex,
    end: endIndex,
  }));

  const merged: { start: number; end: number }[] = [];
  for (const { start, end } of [...inserted, ...spans].sort((a, b) => a.start - b.start)) {
    const last = merged.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else merged.push({ start, end });
  }
  return merged;
}
