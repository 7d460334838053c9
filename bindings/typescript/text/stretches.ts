// What is left of an earlier text after any number of edits.

import type { Edit } from './edits.js';
import type { Span } from './ranges.js';

/** A piece of the present text that no edit has touched, and that stood `shift` units earlier. */
export interface Stretch extends Span {
  readonly shift: number;
}

/** A text before any edit. The stretch reaches past both ends, so that an edit there cuts it. */
export const wholeText = (length: number): Stretch[] => [{ start: -1, end: length + 1, shift: 0 }];

interface Cut extends Span {
  /** How much longer the text gets. */
  readonly growth: number;
}

/** Both lists are in order. */
function cutOut(stretches: readonly Stretch[], cuts: readonly Cut[]): Stretch[] {
  const left: Stretch[] = [];
  let next = 0;
  let growth = 0;
  let cutUpTo = -Infinity;
  for (const { start, end, shift } of stretches) {
    const keepUpTo = (limit: number): void => {
      const from = Math.max(start, cutUpTo);
      if (from >= limit) return;
      left.push({ start: from + growth, end: limit + growth, shift: shift + growth });
    };
    for (let cut; (cut = cuts[next]) && cut.start < end; next++) {
      keepUpTo(cut.start);
      growth += cut.growth;
      cutUpTo = cut.end;
    }
    keepUpTo(end);
  }
  return left;
}

export function afterEdits(stretches: readonly Stretch[], edits: readonly Edit[]): Stretch[] {
  const cuts = edits.map(({ startIndex: start, endIndex: end, text }) => {
    return { start, end, growth: text.length - (end - start) };
  });
  return cutOut(stretches, cuts);
}

export function without(stretches: readonly Stretch[], spans: readonly Span[]): Stretch[] {
  const cuts = spans.map(({ start, end }) => ({ start, end, growth: 0 }));
  return cutOut(stretches, cuts);
}
