// The prompts and output of a transcript, among the highlights of its code.

import type { LineMap } from '../text/lines.js';
import type { Span } from '../text/ranges.js';
import { asideAfter, type Transcript } from '../text/transcript.js';
import type { Highlight } from './highlights.js';

/** Adds at least the asides in a span. They cut through a string or a comment of several lines. */
export function withAsides(
  ofCode: Highlight[],
  transcript: Transcript,
  { rows, span }: { rows: LineMap; span: Span },
): Highlight[] {
  const found: Highlight[] = [];
  let at = 0;
  let next = asideAfter(transcript, Math.min(span.start, ofCode[0]?.startIndex ?? Infinity));

  const add = (capture: string, start: number, end: number): void => {
    if (end <= Math.max(at, start)) return;
    found.push({ capture, ...rows.range(Math.max(at, start), end) });
    at = end;
  };
  const addAsidesBefore = (limit: number, around?: Highlight): void => {
    for (let aside; (aside = transcript.asides[next]) && aside.start < limit; next++) {
      if (around) add(around.capture, around.startIndex, aside.start);
      add(aside.kind, aside.start, aside.end);
    }
  };

  for (const highlight of ofCode) {
    addAsidesBefore(highlight.endIndex, highlight);
    add(highlight.capture, highlight.startIndex, highlight.endIndex);
  }
  addAsidesBefore(span.end);
  return found;
}
