// Makes the fixes that diagnostics carry.

import type { Edit } from '../text/edits.js';
import type { Span } from '../text/ranges.js';
import type { Fix } from './report.js';

export const replace = ({ start, end }: Span, text: string): Edit => ({
  startIndex: start,
  endIndex: end,
  text,
});

export const insert = (index: number, text: string): Edit =>
  replace({ start: index, end: index }, text);

/** For a script that does not run as it is, or a change that PowerShell's tree does not show. */
export const safeFix = (title: string, ...edits: Edit[]): Fix => ({ title, edits, isSafe: true });

/** For a change of what the script does, or one of several readings. A person must choose it. */
export const suggestion = (title: string, ...edits: Edit[]): Fix => ({
  title,
  edits,
  isSafe: false,
});

/** The line end that a fix should use: that of the script's first line. */
export const lineEndOf = (text: string): string => /\r\n?|\n/.exec(text)?.[0] ?? '\n';

/** An operator such as `-eq`, with a blank on each side of the span that has none. */
export function spaced(text: string, { start, end }: Span, operator: string): string {
  const before = /\s/.test(text[start - 1] ?? ' ') ? '' : ' ';
  const after = /[\s)]/.test(text[end] ?? ' ') ? '' : ' ';
  return before + operator + after;
}

/** The blanks that the line of an index starts with. */
export function indentAt(text: string, index: number): string {
  let start = index;
  while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--;
  return /^[ \t]*/.exec(text.slice(start, index))?.[0] ?? '';
}
