// Strings and comments that never close.

import type { Node, Snapshot } from '../../syntax/snapshot.js';
import { Survey } from '../../syntax/survey.js';
import {
  BLANKS,
  DOUBLE_QUOTES,
  isDoubleQuote,
  isSingleQuote,
  SINGLE_QUOTES,
} from '../../text/characters.js';
import type { Span } from '../../text/ranges.js';
import { replace, safeFix, suggestion } from '../fixes.js';
import { type Explanation, quote } from '../report.js';

const quotedBy = (quotes: string): string => `[${quotes}][^${quotes}]*[${quotes}]`;
const QUOTED_OR_ESCAPED = new RegExp(
  [quotedBy(SINGLE_QUOTES), quotedBy(DOUBLE_QUOTES), '`[^]'].join('|'),
  'g',
);
const QUOTE = new RegExp(`[${SINGLE_QUOTES}${DOUBLE_QUOTES}]`);
const INDENTED_FOOTER = new RegExp(`[\\r\\n][${BLANKS}]+(${QUOTE.source})@`, 'g');

/** Gives nothing if the node, which runs to the end of the script, is closed. */
type Explainer = (snapshot: Snapshot, node: Node) => Explanation | undefined;

const openerOf = ({ start }: Node, length: number): Span => ({ start, end: start + length });
const markOf = ({ type }: Node): string => (type.startsWith('verbatim') ? "'" : '"');
const whereOpened = (snapshot: Snapshot, { start }: Node): string =>
  `opened on line ${snapshot.lineOf(start)}`;

const unclosedComment: Explainer = (snapshot, node) => {
  const text = snapshot.textOf(node);
  if (!text.startsWith('<') || text.slice(2).endsWith('#>')) return undefined;
  const message = `missing \`#>\` for the comment ${whereOpened(snapshot, node)}`;
  return ['unclosed-comment', openerOf(node, 2), message];
};

const unclosedString: Explainer = (snapshot, node) => {
  const mark = markOf(node);
  const isQuote = mark === "'" ? isSingleQuote : isDoubleQuote;
  const endsWithQuote = node.end - node.start > 1 && isQuote(snapshot.text[node.end - 1]);
  const isQuoteEscaped = node.children.at(-1)?.end === node.end;
  if (endsWithQuote && !isQuoteEscaped) return undefined;
  const message = `missing \`${mark}\` for the string ${whereOpened(snapshot, node)}`;
  return ['unclosed-string', openerOf(node, 1), message];
};

const unclosedHereString: Explainer = (snapshot, node) => {
  const last = node.children.at(-1);
  if (!last || last.start < last.end) return undefined;
  const mark = markOf(node);
  const subject = `the here-string ${whereOpened(snapshot, node)}`;
  const footers = [...snapshot.textOf(node).matchAll(INDENTED_FOOTER)];
  const footer = footers.find(([, found]) => isSingleQuote(found) === (mark === "'"));
  if (!footer) {
    const message = `missing \`${mark}@\`, at the start of a line, for ${subject}`;
    return ['unclosed-string', openerOf(node, 2), message];
  }
  const end = node.start + footer.index + footer[0].length;
  const message = `the \`${mark}@\` that ends ${subject} must not be indented`;
  const indent = { start: node.start + footer.index + 1, end: end - 2 };
  const fix = safeFix('Remove the indent', replace(indent, ''));
  return ['invalid-here-string', { start: end - 2, end }, message, fix];
};

const unclosedName: Explainer = (snapshot, node) => {
  const rest = snapshot.textOf(node).replace(QUOTED_OR_ESCAPED, '');
  const opensParenthesis = rest.split('(').length > rest.split(')').length;
  if (!QUOTE.test(rest) && !opensParenthesis) return undefined;
  const message = `the name ${quote(snapshot, node)} opens a quote or a \`$(\` that never closes`;
  return ['unclosed-string', openerOf(node, 1), message];
};

const EXPLAINERS: Partial<Record<string, Explainer>> = {
  comment: unclosedComment,
  verbatim_string: unclosedString,
  expandable_string: unclosedString,
  verbatim_here_string: unclosedHereString,
  expandable_here_string: unclosedHereString,
  command_name: unclosedName,
  function_name: unclosedName,
};

/** The innermost string or comment that runs to the end of the script, if any. */
export function explainUnclosedText(snapshot: Snapshot): Explanation | undefined {
  const { text } = snapshot;
  if (!text) return undefined;
  for (let node: Node | null = snapshot.nodeAt(text.length - 1); node; node = node.parent) {
    const explanation = node.end === text.length && EXPLAINERS[node.type]?.(snapshot, node);
    if (explanation) return explanation;
  }
  return undefined;
}

const EMPTY_STRING_AND_SEPARATOR = /^""[\s),;|}\]]/;

const RUNAWAY_STRINGS = new Survey({
  expandable_string(string: Node, { text }: Snapshot) {
    const start = text.slice(string.start, Math.min(string.end, string.start + 3));
    return EMPTY_STRING_AND_SEPARATOR.test(start) ? string : undefined;
  },
});

/**
 * In a string's `$( )`, `""` is one quote. Meant as an empty string, it opens one that swallows
 * the `)`.
 */
export function explainRunawayString(snapshot: Snapshot): Explanation | undefined {
  const [runaway] = RUNAWAY_STRINGS.of(snapshot);
  if (!runaway) return undefined;
  const fault = 'inside a string\'s `$( )`, `""` is a single quote that opens a string';
  const quotes = openerOf(runaway, 2);
  const fix = suggestion("Write ''", replace(quotes, "''"));
  return ['unclosed-string', quotes, `${fault}; for an empty string write \`''\``, fix];
}
