// Faults inside single tokens: escapes, variable names, and strings or comments that never close.

import {
  BLANKS,
  DOUBLE_QUOTES,
  isDoubleQuote,
  isSingleQuote,
  SINGLE_QUOTES,
} from '../text/characters.js';
import type { Span } from '../text/ranges.js';
import type { Node, Snapshot } from '../syntax/snapshot.js';
import type { Failure } from './failures.js';
import { type Explanation, quote } from './report.js';

/** What is wrong with the `` `u `` escape at an index, with the span that PowerShell gives. */
export function explainEscape(text: string, start: number): Explanation | undefined {
  const form = 'a Unicode escape is written `u{…}, with 1 to 6 hex digits';
  if (text[start + 2] !== '{') return ['invalid-escape', { start, end: start + 2 }, form];
  const digits = /^[\da-f]*/i.exec(text.slice(start + 3, start + 9))?.[0] ?? '';
  const after = start + 3 + digits.length;
  if (text[after] !== '}') return ['invalid-escape', { start: after, end: after + 1 }, form];
  if (!digits) return ['invalid-escape', { start, end: after + 1 }, form];
  return parseInt(digits, 16) > 0x10ffff
    ? [
        'invalid-escape',
        { start: start + 3, end: after },
        `${digits} is beyond 10FFFF, the last Unicode character`,
      ]
    : undefined;
}

/** The first bad `` `u `` escape in a token that has no nodes for its escapes. */
export function explainEscapesIn(
  { text }: Snapshot,
  { start, end }: Span,
): Explanation | undefined {
  for (const { 1: letter, index } of text.slice(start, end).matchAll(/`([^])/g)) {
    const explanation = letter === 'u' && explainEscape(text, start + index);
    if (explanation) return explanation;
  }
  return undefined;
}

const HERE_HEADER = new RegExp(`^@[${SINGLE_QUOTES}${DOUBLE_QUOTES}]`);

/** Where the text that could not be read is wrong in itself. */
export function explainBadToken(
  snapshot: Snapshot,
  { next, previous }: Failure,
): Explanation | undefined {
  const token = snapshot.textOf(next);
  const escape = isSingleQuote(token[0]) ? undefined : explainEscapesIn(snapshot, next);
  if (escape) return escape;
  if (token === '`' && next.end === snapshot.text.length)
    return ['invalid-escape', next, 'the script ends with a backtick, which has nothing to escape'];
  if (token === '${}') return ['invalid-variable', next, 'a variable in braces needs a name'];
  if (/^\$\{(?:[^`{}]|`.)*\{/.test(token))
    return ['invalid-variable', next, "a `{` in a variable's name needs a backtick before it"];
  if (/^\$\{[^}]*$/.test(token))
    return ['invalid-variable', next, "missing `}` at the end of the variable's name"];
  const drive = /^[$@]\{?([\p{L}\p{Nd}_?]*):(?![\p{L}\p{Nd}_?:])/u.exec(token);
  if (drive) {
    const hint =
      drive[1] && !token.includes('{')
        ? `; for the variable and then a colon, write \`\${${drive[1]}}:\``
        : '';
    return [
      'invalid-variable',
      { start: next.start, end: next.start + drive[0].length },
      `missing a variable name after \`${drive[0]}\`${hint}`,
    ];
  }
  if (
    HERE_HEADER.test(token) &&
    /^\S/.test(snapshot.text.slice(next.start + 2, next.start + 200).replace(/^[^\S\r\n]+/, ''))
  ) {
    return ['invalid-here-string', next, `nothing may follow \`${token.slice(0, 2)}\` on its line`];
  }
  if (/^@(?![\p{L}\p{Nd}_?$^:({'"\u2018-\u201e])/u.test(token))
    return [
      'unexpected-token',
      next,
      'an `@` must start a splat, an array, a hashtable or a here-string',
    ];
  const startsStatement =
    !previous?.isNamed ||
    snapshot.lineOf(previous.end) < snapshot.lineOf(next.start) ||
    /[)}]$/.test(snapshot.text.charAt(previous.end - 1));
  if (startsStatement && /^using$/i.test(token))
    return [
      'misplaced-using',
      next,
      'a `using` statement must come before all others in the script',
    ];
  if (startsStatement && /^(?:from|define|var)$/i.test(token)) {
    return [
      'reserved-keyword',
      next,
      `\`${token}\` is a reserved keyword; to run a command of that name, put \`&\` before it`,
    ];
  }
  return undefined;
}

function opensQuote(name: string): boolean {
  const rest = name.replace(
    /['\u2018-\u201b][^'\u2018-\u201b]*['\u2018-\u201b]|["\u201c-\u201e][^"\u201c-\u201e]*["\u201c-\u201e]|`[^]/g,
    '',
  );
  return /['"\u2018-\u201e]/.test(rest) || rest.split('(').length > rest.split(')').length;
}

function isUnclosed(snapshot: Snapshot, node: Node): boolean {
  const { text } = snapshot;
  const last = node.children.at(-1);
  const endsWithOwn = (isQuote: (character?: string) => boolean): boolean =>
    node.end - node.start > 1 && isQuote(text[node.end - 1]) && last?.end !== node.end;
  switch (node.type) {
    case 'comment':
      return text[node.start] === '<' && !(node.end - node.start >= 4 && text.endsWith('#>'));
    case 'verbatim_string':
      return !endsWithOwn(isSingleQuote);
    case 'expandable_string':
      return !endsWithOwn(isDoubleQuote);
    case 'verbatim_here_string':
    case 'expandable_here_string':
      return last !== undefined && last.start === last.end;
    case 'command_name':
    case 'function_name':
      return opensQuote(snapshot.textOf(node));
    default:
      return false;
  }
}

/** In a string's `$( )`, `""` is one quote. Meant as an empty string, it opens one that swallows the `)`. */
export function explainRunawayString(snapshot: Snapshot): Explanation | undefined {
  const { text } = snapshot;
  const runaway = snapshot.nodes.find(
    ({ type, start, end }) =>
      type === 'expandable_string' &&
      end > start + 2 &&
      /^""[\s),;|}\]]/.test(text.slice(start, start + 3)),
  );
  return (
    runaway && [
      'unclosed-string',
      { start: runaway.start, end: runaway.start + 2 },
      "inside a string's `$( )`, `\"\"` is a single quote that opens a string; for an empty string write `''`",
    ]
  );
}

const INDENTED_FOOTER = new RegExp(
  `[\\r\\n][${BLANKS}]+([${SINGLE_QUOTES}${DOUBLE_QUOTES}]@)`,
  'g',
);

/** The string or comment that runs to the end of the script, if any. */
export function explainUnclosedText(snapshot: Snapshot): Explanation | undefined {
  const { text } = snapshot;
  const node = snapshot.nodes.findLast(
    (candidate) =>
      candidate.end === text.length &&
      candidate.start < candidate.end &&
      isUnclosed(snapshot, candidate),
  );
  if (!node) return undefined;

  const opened = `opened on line ${snapshot.lineOf(node.start)}`;
  const isHereString = node.type.endsWith('here_string');
  const opener = {
    start: node.start,
    end: node.start + (isHereString || node.type === 'comment' ? 2 : 1),
  };
  const mark = node.type.startsWith('verbatim') ? "'" : '"';
  if (node.type === 'comment')
    return ['unclosed-comment', opener, `missing \`#>\` for the comment ${opened}`];
  if (node.type.endsWith('_name'))
    return [
      'unclosed-string',
      opener,
      `the name ${quote(snapshot, node)} opens a quote or a \`$(\` that never closes`,
    ];
  if (!isHereString)
    return ['unclosed-string', opener, `missing \`${mark}\` for the string ${opened}`];

  const footer = [...snapshot.textOf(node).matchAll(INDENTED_FOOTER)].find(
    (match) => isSingleQuote(match[1]?.[0]) === (mark === "'"),
  );
  if (!footer)
    return [
      'unclosed-string',
      opener,
      `missing \`${mark}@\`, at the start of a line, for the here-string ${opened}`,
    ];
  const end = node.start + footer.index + footer[0].length;
  return [
    'invalid-here-string',
    { start: end - 2, end },
    `the \`${mark}@\` that ends the here-string ${opened} must not be indented`,
  ];
}
