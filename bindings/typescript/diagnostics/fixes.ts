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

/** How far a fix looks for the layout to follow, which keeps many fixes on one line linear. */
const LONGEST_LINE = 1000;

/** The line end that a fix should use: that of the script's first line. */
export const lineEndOf = (text: string): string =>
  /\r\n?|\n/.exec(text.slice(0, LONGEST_LINE))?.[0] ?? (text.endsWith('\r\n') ? '\r\n' : '\n');

/** An operator such as `-eq`, with a blank on each side of the span that has none. */
export function spaced(text: string, { start, end }: Span, operator: string): string {
  const before = /\s/.test(text[start - 1] ?? ' ') ? '' : ' ';
  const after = /[\s)]/.test(text[end] ?? ' ') ? '' : ' ';
  return before + operator + after;
}

/** The blanks that the line of an index starts with. */
export function indentAt(text: string, index: number): string {
  const before = text.slice(Math.max(0, index - LONGEST_LINE), index);
  const line = before.slice(Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1);
  return /^[ \t]*/.exec(line)?.[0] ?? '';
}
