// PowerShell's classes of characters, as the insides of a regular expression's brackets.

export const BLANKS =
  ' \\t\\v\\f\\u0085\\u00a0\\u1680\\u2000-\\u200a\\u2028\\u2029\\u202f\\u205f\\u3000';
export const DASHES = '\\-\\u2013-\\u2015';
export const SINGLE_QUOTES = "'\\u2018-\\u201b";
export const DOUBLE_QUOTES = '"\\u201c-\\u201e';

export const isSingleQuote = (character = ''): boolean =>
  character === "'" || (character >= '\u2018' && character <= '\u201b');

export const isDoubleQuote = (character = ''): boolean =>
  character === '"' || (character >= '\u201c' && character <= '\u201e');

export const isDash = (character = ''): boolean =>
  character === '-' || (character >= '\u2013' && character <= '\u2015');

export const hasLineEnd = (text: string): boolean => /[\r\n]/.test(text);

const BLANK = new RegExp(`[${BLANKS}]`);

export const isBlank = (character = ''): boolean => BLANK.test(character);

/** Whether only blanks stand before this place on its line. */
export function startsLine(text: string, index: number): boolean {
  let before = index - 1;
  while (isBlank(text[before])) before--;
  return before < 0 || hasLineEnd(text[before] ?? '');
}
