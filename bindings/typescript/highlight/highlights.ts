import HIGHLIGHTS_QUERY from '../../../queries/highlights.scm';
import type { Range } from '../text/ranges.js';
import type { Node, Snapshot } from '../syntax/snapshot.js';
import { type Pattern, readPatterns } from './patterns.js';

export interface Highlight extends Range {
  /** A capture of queries/highlights.scm, without the `@`. */
  capture: string;
}

interface Rule extends Pattern {
  order: number;
  capture: string;
  /** How many levels above the innermost node the captured one is. */
  height: number;
}

let rulesByType: Map<string, Rule[]> | undefined;

function indexRules(): Map<string, Rule[]> {
  const index = new Map<string, Rule[]>();
  readPatterns(HIGHLIGHTS_QUERY).forEach((pattern, order) => {
    const height = pattern.steps.findIndex((step) => step.capture);
    const type = pattern.steps[0]?.type ?? '';
    // The last pattern comes first, since it wins.
    index.set(type, [
      { ...pattern, order, height, capture: pattern.steps[height]?.capture ?? '' },
      ...(index.get(type) ?? []),
    ]);
  });
  return index;
}

/** The node that a rule captures, if its chain of types and fields holds from this node up. */
function capturedBy({ steps, height }: Rule, innermost: Node): Node | null {
  let node: Node | null = innermost;
  let captured: Node | null = null;
  for (let level = 0; level < steps.length; level++, node = node.parent) {
    const step = steps[level];
    if (!node || node.type !== step?.type || (step.field && step.field !== node.field)) return null;
    if (level === height) captured = node;
  }
  return captured;
}

/** For each node, the last rule that captures it. */
function match(snapshot: Snapshot): (Rule | undefined)[] {
  rulesByType ??= indexRules();
  const winners = new Array<Rule | undefined>(snapshot.nodes.length).fill(undefined);
  for (const node of snapshot.nodes) {
    const rules = rulesByType.get(node.type);
    if (!rules) continue;
    for (const rule of rules) {
      if (rule.height === 0 && winners[node.index]) continue;
      const captured = capturedBy(rule, node);
      if (!captured || (winners[captured.index]?.order ?? -1) >= rule.order) continue;
      if (rule.tests.length === 0 || rule.tests.every((test) => test(snapshot.textOf(captured))))
        winners[captured.index] = rule;
    }
  }
  return winners;
}

/** In order and without overlap: the innermost capture wins. Code inside a string's `$( )` does not take the string's colour. */
export function highlights(snapshot: Snapshot): Highlight[] {
  const winners = match(snapshot);
  const { rows } = snapshot;
  const found: Highlight[] = [];
  const open: Node[] = [];
  let at = 0;

  const colourUpTo = (end: number): void => {
    const holder = open[open.length - 1];
    const capture = holder && winners[holder.index]?.capture;
    if (capture && end > at) {
      found.push({
        capture,
        startIndex: at,
        endIndex: end,
        startPosition: rows.point(at),
        endPosition: rows.point(end),
      });
    }
    at = Math.max(at, end);
  };
  const closeUpTo = (limit: number): void => {
    for (let holder; (holder = open[open.length - 1]) && holder.end <= limit; open.pop())
      colourUpTo(holder.end);
  };

  for (const node of snapshot.nodes) {
    if (!winners[node.index] && node.type !== 'subexpression') continue;
    closeUpTo(node.start);
    colourUpTo(node.start);
    open.push(node);
  }
  closeUpTo(Infinity);
  return found;
}
