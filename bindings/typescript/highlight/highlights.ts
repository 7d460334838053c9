import HIGHLIGHTS_QUERY from '../../../queries/highlights.scm';
import type { Node, Snapshot } from '../syntax/snapshot.js';
import type { Range } from '../text/ranges.js';
import { type Pattern, readPatterns, type Step } from './patterns.js';

export interface Highlight extends Range {
  /** A capture of queries/highlights.scm, without the `@`. */
  capture: string;
}

/** The last pattern comes first, since it wins. */
let patternsByType: Map<string, Pattern[]> | undefined;

function indexPatterns(): Map<string, Pattern[]> {
  const index = new Map<string, Pattern[]>();
  for (const pattern of readPatterns(HIGHLIGHTS_QUERY)) {
    const type = pattern.steps[0]?.type ?? '';
    index.set(type, [pattern, ...(index.get(type) ?? [])]);
  }
  return index;
}

/** Whether a chain of types and fields holds from this node up. */
function fits(steps: Step[], innermost: Node): boolean {
  let node: Node | null = innermost;
  for (const { type, field } of steps) {
    if (node?.type !== type || (field !== undefined && field !== node.field)) return false;
    node = node.parent;
  }
  return true;
}

function captureOf(snapshot: Snapshot, node: Node, patterns: Pattern[]): string | undefined {
  let text: string | undefined;
  candidates: for (const { steps, tests } of patterns) {
    if (!fits(steps, node)) continue;
    for (const test of tests) if (!test((text ??= snapshot.textOf(node)))) continue candidates;
    return steps[0]?.capture;
  }
  return undefined;
}

/**
 * In order and without overlap: the innermost capture wins. Code inside a string's `$( )` does not
 * take the string's colour.
 */
export function highlights(snapshot: Snapshot): Highlight[] {
  patternsByType ??= indexPatterns();
  const { rows } = snapshot;
  const found: Highlight[] = [];
  const open: { end: number; capture: string | undefined }[] = [];
  let at = 0;

  const colourUpTo = (end: number, capture: string | undefined): void => {
    if (end <= at) return;
    if (capture) {
      const startPosition = rows.point(at);
      const endPosition = rows.point(end);
      found.push({ capture, startIndex: at, endIndex: end, startPosition, endPosition });
    }
    at = end;
  };
  /** Colours all before an index, as the nodes that are open have it. */
  const advanceTo = (index: number): void => {
    while (open.length > 0) {
      const { end, capture } = open[open.length - 1] as (typeof open)[number];
      colourUpTo(Math.min(end, index), capture);
      if (end > index) return;
      open.pop();
    }
    colourUpTo(index, undefined);
  };

  for (const node of snapshot.nodes) {
    const patterns = patternsByType.get(node.type);
    const capture = patterns && captureOf(snapshot, node, patterns);
    if (!capture && node.type !== 'subexpression') continue;
    advanceTo(node.start);
    if (node.size === 1) colourUpTo(node.end, capture);
    else open.push({ end: node.end, capture });
  }
  advanceTo(snapshot.text.length);
  return found;
}
