// Decodes the text of a word or a string: its quotes and its escapes.

import {
  DASHES,
  DOUBLE_QUOTES,
  isDoubleQuote,
  isSingleQuote,
  SINGLE_QUOTES,
} from '../text/characters.js';

const ESCAPED_LETTERS: Record<string, string> = {
  0: '\0',
  a: '\x07',
  b: '\b',
  e: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

const UNICODE_ESCAPE = 'u\\{([\\da-fA-F]{1,6})\\}';
const ESCAPE = new RegExp(`\`(?:${UNICODE_ESCAPE}|([^\\0]))`, 'g');
const ESCAPE_AT = new RegExp(ESCAPE.source, 'y');
const DOUBLED_SINGLE_QUOTE = new RegExp(`[${SINGLE_QUOTES}]([${SINGLE_QUOTES}])`, 'g');
const NEEDS_DECODING = new RegExp(`[\`${SINGLE_QUOTES}${DOUBLE_QUOTES}]`);

const PARAMETER_START = `[${DASHES}][\\p{L}_?][^${SINGLE_QUOTES}${DOUBLE_QUOTES}]*`;
const LABEL_START = ':[\\p{L}_][\\p{L}\\p{Nd}_]*[^]?';
/** What PowerShell first read as a parameter or a label, and so takes as it stands. */
const LITERAL_START = new RegExp(`^(?:${PARAMETER_START}|${LABEL_START})`, 'u');

function escaped(sequence: string, digits: string | undefined, character = ''): string {
  if (digits === undefined) return ESCAPED_LETTERS[character] ?? character;
  const point = parseInt(digits, 16);
  return point > 0x10ffff ? sequence : String.fromCodePoint(point);
}

export const unescape = (text: string): string => text.replace(ESCAPE, escaped);

/**
 * A string is a word of one quoted part. In a command's name, `$( )` and `${ }` stay as they are
 * written.
 */
export function decodeWord(text: string): string {
  if (!NEEDS_DECODING.test(text)) return text;
  // Only at a word's start does a backtick escape a NUL.
  if (text.startsWith('`\0')) return decodeWord(text.slice(1));
  let value = LITERAL_START.exec(text)?.[0] ?? '';
  let isQuoted = false;
  for (let at = value.length; at < text.length;) {
    const character = text.charAt(at);
    let end = at + 1;
    if (character === '$') {
      end = endOfExpansion(text, at);
      value += text.slice(at, end);
    } else if (character === '`') {
      ESCAPE_AT.lastIndex = at;
      if (ESCAPE_AT.test(text)) end = ESCAPE_AT.lastIndex;
      value += unescape(text.slice(at, end));
    } else if (isDoubleQuote(character)) {
      if (isQuoted && isDoubleQuote(text[end])) value += text.charAt(end++);
      else isQuoted = !isQuoted;
    } else if (isSingleQuote(character) && !isQuoted) {
      const closer = closingSingleQuote(text, end);
      value += text.slice(end, closer).replace(DOUBLED_SINGLE_QUOTE, '$1');
      end = closer + 1;
    } else {
      value += character;
    }
    at = end;
  }
  return value;
}

function closingSingleQuote(text: string, from: number): number {
  let at = from;
  for (; at < text.length; at++) {
    if (!isSingleQuote(text[at])) continue;
    if (!isSingleQuote(text[at + 1])) break;
    at++;
  }
  return at;
}

function endOfExpansion(text: string, dollar: number): number {
  const opener = text[dollar + 1];
  if (opener === '$') return dollar + 2;
  if (opener !== '(' && opener !== '{') return dollar + 1;
  const closer = opener === '(' ? ')' : '}';
  let at = dollar + 2;
  for (let depth = 1; at < text.length && depth > 0; at++) {
    if (opener === '{' && text[at] === '`') at++;
    else if (text[at] === opener) depth++;
    else if (text[at] === closer) depth--;
  }
  return at;
}
