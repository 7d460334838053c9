// Reads text that the parser gave up on, roughly as PowerShell's tokenizer would.

import { BLANKS, hasLineEnd } from '../../text/characters.js';
import type { Span } from '../../text/ranges.js';

const SPACE = `[${BLANKS}\\r\\n]`;
const LINE_COMMENT = '#[^\\r\\n]*';
const BLOCK_COMMENT = '<#[^]*?#>';
const TRIVIA = new RegExp([`${SPACE}+`, `\`${SPACE}`, LINE_COMMENT, BLOCK_COMMENT].join('|'), 'y');

const CHAIN_OPERATOR = '&&|\\|\\|';
const LONG_OPENER = '[$@]\\(|@\\{';
const BRACED_VARIABLE = '\\$\\{[^\\r\\n}]{0,80}\\}?';
const PUNCTUATION = '[(){}[\\],;|&]';
const WORD = `[^${BLANKS}\\r\\n(){},;|&]{1,80}`;
const TOKEN = new RegExp(
  [CHAIN_OPERATOR, LONG_OPENER, BRACED_VARIABLE, PUNCTUATION, WORD].join('|'),
  'y',
);

/** The token at or after an index; empty at the end of the text. */
export function tokenFrom(text: string, index: number): Span {
  let start = index;
  for (TRIVIA.lastIndex = start; TRIVIA.test(text);) start = TRIVIA.lastIndex;
  TOKEN.lastIndex = start;
  return { start, end: TOKEN.test(text) ? TOKEN.lastIndex : start };
}

const COMMENT_OR_CONTINUATION = new RegExp(`${BLOCK_COMMENT}|#.*|\`\\r?\\n?`, 'g');

/** Whether the space between two tokens ends a line, and so a statement. */
export const breaksLine = (space: string): boolean =>
  hasLineEnd(space.replace(COMMENT_OR_CONTINUATION, ''));

const STRING = `'[^']*'|"(?:[^"\`]|\`[^])*"`;
const BRACKET_IN_CODE = new RegExp(`${BLOCK_COMMENT}|${LINE_COMMENT}|${STRING}|([(){}])`, 'g');
const LONGEST_LIST = 20_000;

/** Whether a `)` after an index closes a parenthesis that is open there. */
export function isClosedLater(text: string, index: number): boolean {
  let depth = 0;
  for (const [, bracket] of text.slice(index, index + LONGEST_LIST).matchAll(BRACKET_IN_CODE)) {
    if (!bracket) continue;
    depth += bracket === '(' || bracket === '{' ? 1 : -1;
    if (depth < 0) return bracket === ')';
  }
  return false;
}
