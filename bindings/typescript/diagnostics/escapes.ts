// Malformed Unicode escapes, with the spans that PowerShell gives.

import type { Snapshot } from '../syntax/snapshot.js';
import type { Span } from '../text/ranges.js';
import type { Explanation } from './report.js';

const FORM = 'a Unicode escape is written `u{…}, with 1 to 6 hex digits';
const LAST_CHARACTER = 0x10ffff;

/** What is wrong with the `` `u `` escape at an index. */
export function explainEscape(text: string, start: number): Explanation | undefined {
  const brace = start + 2;
  if (text[brace] !== '{') return ['invalid-escape', { start, end: brace }, FORM];
  const digits = /^[\da-f]*/i.exec(text.slice(brace + 1, brace + 7))?.[0] ?? '';
  const after = brace + 1 + digits.length;
  if (text[after] !== '}') return ['invalid-escape', { start: after, end: after + 1 }, FORM];
  if (!digits) return ['invalid-escape', { start, end: after + 1 }, FORM];
  if (parseInt(digits, 16) <= LAST_CHARACTER) return undefined;
  const message = `${digits} is beyond 10FFFF, the last Unicode character`;
  return ['invalid-escape', { start: brace + 1, end: after }, message];
}

/** The first bad `` `u `` escape in a token that has no nodes for its escapes. */
export function explainEscapesIn(snapshot: Snapshot, token: Span): Explanation | undefined {
  for (const { 1: letter, index } of snapshot.textOf(token).matchAll(/`([^])/g)) {
    const explanation = letter === 'u' && explainEscape(snapshot.text, token.start + index);
    if (explanation) return explanation;
  }
  return undefined;
}
