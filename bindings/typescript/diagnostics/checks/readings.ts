// Text that PowerShell reads twice, and in two ways.

import { Inherited } from '../../syntax/inherited.js';
import { isOneOf } from '../../syntax/navigate.js';
import { STATEMENT_LISTS } from '../../syntax/node.js';
import type { Node, Snapshot } from '../../syntax/snapshot.js';
import { BLANKS, DOUBLE_QUOTES, SINGLE_QUOTES } from '../../text/characters.js';
import { explainEscapesIn } from '../escapes.js';
import { type Check, type Topic, topic } from '../topic.js';

/** How far a word is followed back to its start. */
const LONGEST_WORD = 200;

const WORD_CHARACTER = `[^${BLANKS}\\r\\n&(),;{}|\`${SINGLE_QUOTES}${DOUBLE_QUOTES}]`;
/** In command mode these go on as one word: a type, a number, or a variable before a sign. */
const WORD_START = `(?:\\[|\\d|\\$\\w+(?![\\w.[=:?]))`;
const START_OF_WORD = new RegExp(`^${WORD_START}${WORD_CHARACTER}*$`);

const startsStatement = ({ parent, field }: Node): boolean =>
  STATEMENT_LISTS.has(parent?.type) ||
  (parent?.type === 'assignment' && field === 'right') ||
  (parent?.type === 'hash_entry' && field === 'value');

/**
 * PowerShell first reads the start of a statement in command mode, in search of a keyword, and
 * keeps the errors of that attempt. Whether an index lies in the word that it then finds.
 */
function isInFirstWord({ text }: Snapshot, from: Node | undefined, index: number): boolean {
  let node: Node | null | undefined = from;
  for (let steps = 0; node && steps < LONGEST_WORD; node = node.parent, steps++) {
    if (index - node.start > LONGEST_WORD) return false;
    if (startsStatement(node)) return START_OF_WORD.test(text.slice(node.start, index));
  }
  return false;
}

const checkEscapeInType: Check = (name, { snapshot }, report) => {
  const backtick = snapshot.textOf(name).indexOf('`');
  if (backtick < 0 || !isInFirstWord(snapshot, name, name.start + backtick)) return;
  const explanation = explainEscapesIn(snapshot, name);
  if (explanation) report(...explanation);
};

const QUOTE_IN_WORD = new RegExp(`^${WORD_CHARACTER}*([${SINGLE_QUOTES}${DOUBLE_QUOTES}])`);

/** `1#it's` is a word with an open quote, before it is a number and a comment. */
const checkQuoteInComment: Check = (comment, { snapshot }, report) => {
  const { text } = snapshot;
  const before = comment.parent?.children[comment.place - 1];
  if (before?.end !== comment.start || !isInFirstWord(snapshot, before, comment.start)) return;
  const [word, quote] = QUOTE_IN_WORD.exec(snapshot.textOf(comment)) ?? [];
  if (!word || !quote) return;
  const end = comment.start + word.length;
  const closers = SINGLE_QUOTES.includes(quote) ? SINGLE_QUOTES : DOUBLE_QUOTES;
  const closer = new RegExp(`[${closers}]`, 'g');
  closer.lastIndex = end;
  if (closer.test(text)) return;
  const problem = 'PowerShell first reads this comment as part of a word, whose quote never closes';
  report('unclosed-string', { start: end - 1, end }, `${problem}; put a blank before the comment`);
};

const halvesQuotes = isOneOf('expandable_string', 'bareword', 'command_name');

/** In how many strings' `$( )` a node stands. Each halves a doubled or backticked quote. */
const DEPTH = new Inherited(0, (node, outer) =>
  node.type === 'subexpression' && halvesQuotes(node.parent) ? outer + 1 : outer,
);

const BACKTICKED_QUOTE = `\`[${DOUBLE_QUOTES}]`;
/** Those that the scanner does not follow: in a here-string's marks, and after a lone dot. */
const ODD_QUOTE = new RegExp(`[@.]${BACKTICKED_QUOTE}|[\\r\\n]${BACKTICKED_QUOTE}`);
const ANY_BACKTICKED_QUOTE = new RegExp(BACKTICKED_QUOTE);

/** The two outermost levels hold the text of all others. */
const checkBacktickedQuotes: Check = (node, { snapshot }, report) => {
  const depth = halvesQuotes(node.parent) ? DEPTH.at(snapshot, node) + 1 : 0;
  if (depth !== 1 && depth !== 2) return;
  const found = (depth === 1 ? ODD_QUOTE : ANY_BACKTICKED_QUOTE).exec(snapshot.textOf(node));
  if (!found) return;
  const end = node.start + found.index + found[0].length;
  const problem =
    "in a string's `$( )` PowerShell drops this backtick, and may then read otherwise";
  report('read-otherwise', { start: end - 2, end }, `${problem}; use a variable`);
};

export const checkReadings: Topic = topic({
  local: { type_name: checkEscapeInType, subexpression: checkBacktickedQuotes },
  wide: { comment: checkQuoteInComment },
});
