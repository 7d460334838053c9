// What the patterns of habits are built from.

export const anyOf = (...choices: string[]): string => `(?:${choices.join('|')})`;
export const named = (name: string, ...parts: string[]): string => `(?<${name}>${parts.join('')})`;
/** What the diagnostic marks, and its fix replaces. */
export const at = (...parts: string[]): string => named('at', ...parts);
export const after = (...parts: string[]): string => `(?<=${parts.join('')})`;
export const notAfter = (...parts: string[]): string => `(?<!${parts.join('')})`;
export const before = (...parts: string[]): string => `(?=${parts.join('')})`;
export const notBefore = (...parts: string[]): string => `(?!${parts.join('')})`;
export const optional = (...parts: string[]): string => `(?:${parts.join('')})?`;
export const word = (...choices: string[]): string => `\\b${anyOf(...choices)}\\b`;

export const BLANKS = '[ \\t]*';
export const GAP = '[ \\t]+';
/** For use inside `[ ]`: `\w`, and the letters of other alphabets. */
export const LETTERS = '\\w\\xc0-\\u1fff\\u3040-\\ud7ff';

export const NAME = '[a-z_]\\w*';
export const DOTTED_NAME = '[a-z_][\\w.]*';
export const COMMAND_NAME = '[a-z][\\w-]*';
export const VARIABLE = `\\$[${LETTERS}:]+`;
export const STRING = anyOf("'[^'\\r\\n]*'", '"[^"\\r\\n]*"');
/** Text on one line, with its parentheses balanced one deep. */
export const BALANCED = anyOf('[^(){}\\r\\n]', '\\([^()\\r\\n]*\\)') + '*';

/** Before the end of the line, or one of these characters. */
export const beforeEndOr = (characters: string): string =>
  before(BLANKS, anyOf(`[\\r\\n${characters}]`, '$'));

export const AFTER_VALUE =
  after(`[${LETTERS})\\]}'"]`, BLANKS) +
  notAfter(anyOf('\\s-[a-z]+', word('switch', 'foreach')), BLANKS);
export const BEFORE_VALUE = before(BLANKS, `[$@\\w(['"!-]`);
export const AFTER_BLANK = after('\\s');
export const STARTS_STATEMENT = after(anyOf('^', '[\\r\\n;{}]'), BLANKS);
export const STARTS_PIPELINE = after(anyOf('^', '[\\r\\n;{}(=|]', '&&', '\\breturn '), BLANKS);

const KEYWORDS = 'param if elseif while until for foreach switch return throw exit'.split(' ');
export const KEYWORD_WITH_PARENTHESES = anyOf(...KEYWORDS) + notBefore('[\\w-]');
