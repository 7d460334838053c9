import { PoshError } from './errors.js';
import type { Span } from './ranges.js';

/** Replaces the UTF-16 units from `startIndex` up to `endIndex` with `text`. */
export interface Edit {
  startIndex: number;
  endIndex: number;
  text: string;
}

/** Refuses what is not a range in a text of this length. `subject` starts the message. */
export function checkRange(subject: string, range: Omit<Edit, 'text'>, length: number): void {
  const { startIndex, endIndex } = range;
  const areIntegers = Number.isInteger(startIndex) && Number.isInteger(endIndex);
  if (areIntegers && 0 <= startIndex && startIndex <= endIndex && endIndex <= length) return;
  throw new PoshError(
    'invalid-argument',
    `${subject} needs 0 <= startIndex <= endIndex <= ${length}, the text's length; ` +
      `got ${startIndex} and ${endIndex}.`,
  );
}

/** Checks edits, and puts them in the text's order. Insertions at one place keep their order. */
export function orderEdits(given: Edit | readonly Edit[], length: number): Edit[] {
  const edits = [given].flat();
  for (const edit of edits) {
    if (typeof edit?.text !== 'string') {
      const message = `An edit's text must be a string, not ${typeof edit?.text}.`;
      throw new PoshError('invalid-argument', message);
    }
    checkRange('An edit', edit, length);
  }
  edits.sort((a, b) => a.startIndex - b.startIndex || a.endIndex - b.endIndex);
  edits.forEach((edit, place) => {
    const previous = edits[place - 1];
    if (!previous || previous.endIndex <= edit.startIndex) return;
    const [first, second] = [previous, edit].map((each) => `${each.startIndex}-${each.endIndex}`);
    throw new PoshError('invalid-argument', `The edits at ${first} and ${second} overlap.`);
  });
  return edits;
}

/** The edits must be in order. */
export function applyEdits(before: string, edits: readonly Edit[]): string {
  let after = '';
  let at = 0;
  for (const { startIndex, endIndex, text } of edits) {
    after += before.slice(at, startIndex) + text;
    at = endIndex;
  }
  return after + before.slice(at);
}

/** Where the text of each edit stands once all are applied. The edits must be in order. */
export function insertedSpans(edits: readonly Edit[]): Span[] {
  let shift = 0;
  return edits.map(({ startIndex, endIndex, text }) => {
    const start = startIndex + shift;
    shift += text.length - (endIndex - startIndex);
    return { start, end: start + text.length };
  });
}
