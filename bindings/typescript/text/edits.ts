import type { RuntimeEdit, RuntimeTree } from '../backends/backend.js';
import { PoshError } from '../errors.js';
import type { Point, Range } from './ranges.js';

/** Replaces the UTF-16 units from `startIndex` up to `endIndex` with `text`. */
export interface Edit {
  startIndex: number;
  endIndex: number;
  text: string;
}

/** The point that a piece of text leads to. Cheaper than a map of all lines, which an edit would outdate. */
function pointAfter(from: Point, piece: string): Point {
  let [row, lineStart] = [from.row, -from.column];
  for (let at = piece.indexOf('\n'); at >= 0; at = piece.indexOf('\n', at + 1)) {
    row++;
    lineStart = at + 1;
  }
  return { row, column: piece.length - lineStart };
}

export function applyEdit(
  before: string,
  { startIndex, endIndex, text }: Edit,
): { text: string; runtimeEdit: RuntimeEdit } {
  if (typeof text !== 'string')
    throw new PoshError('invalid-argument', `An edit's text must be a string, not ${typeof text}.`);
  if (
    !Number.isInteger(startIndex) ||
    !Number.isInteger(endIndex) ||
    startIndex < 0 ||
    startIndex > endIndex ||
    endIndex > before.length
  ) {
    throw new PoshError(
      'invalid-argument',
      `An edit needs 0 <= startIndex <= endIndex <= ${before.length}, the text's length; got ${startIndex} and ${endIndex}.`,
    );
  }
  const startPosition = pointAfter({ row: 0, column: 0 }, before.slice(0, startIndex));
  return {
    text: before.slice(0, startIndex) + text + before.slice(endIndex),
    runtimeEdit: {
      startIndex,
      oldEndIndex: endIndex,
      newEndIndex: startIndex + text.length,
      startPosition,
      oldEndPosition: pointAfter(startPosition, before.slice(startIndex, endIndex)),
      newEndPosition: pointAfter(startPosition, text),
    },
  };
}

/** The runtime's comparison of two trees is quadratic in the depth of the edit. From this depth on, the whole script counts as changed. */
const DEEPEST_COMPARED = 500;

function isTooDeep({ rootNode }: RuntimeTree, index: number): boolean {
  let node: typeof rootNode | null = rootNode;
  let depth = 0;
  for (
    ;
    node && depth < DEEPEST_COMPARED;
    node = node.firstChildForIndex(Math.min(index, node.endIndex - 1))
  ) {
    // The attributes of a definition nest in hidden nodes.
    depth += node.firstChild?.type === 'attribute' ? node.childCount : 1;
  }
  return depth >= DEEPEST_COMPARED;
}

/** The ranges whose syntax changed, together with the inserted text, which Tree-sitter leaves out where the tree kept its shape. */
export function changedRanges(
  edit: RuntimeEdit,
  oldTree: RuntimeTree,
  newTree: RuntimeTree,
): Range[] {
  const restructured = isTooDeep(newTree, edit.startIndex)
    ? [newTree.rootNode]
    : oldTree.getChangedRanges(newTree);
  const inserted = { ...edit, endIndex: edit.newEndIndex, endPosition: edit.newEndPosition };
  const inOrder = [inserted, ...restructured].sort((a, b) => a.startIndex - b.startIndex);
  const merged: Range[] = [];
  for (const { startIndex, endIndex, startPosition, endPosition } of inOrder) {
    const last = merged.at(-1);
    if (!last || last.endIndex < startIndex)
      merged.push({ startIndex, endIndex, startPosition, endPosition });
    else if (last.endIndex < endIndex) Object.assign(last, { endIndex, endPosition });
  }
  return merged;
}
