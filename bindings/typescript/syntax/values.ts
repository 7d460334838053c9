// The values of constants: strings, words and numbers.

import { DOUBLE_QUOTES } from '../text/characters.js';
import type { Span } from '../text/ranges.js';
import { Inherited } from './inherited.js';
import { fieldOf, isOneOf } from './navigate.js';
import type { Node, SnapshotType } from './node.js';
import { numberValue } from './numbers.js';
import type { Snapshot } from './snapshot.js';
import { decodeWord, unescape } from './words.js';

export { unescape };

export type Value = string | number | bigint;

type Decoder = (snapshot: Snapshot, node: Node) => string | undefined;

const asWritten: Decoder = (snapshot, node) => snapshot.textOf(node);

const asWord: Decoder = (snapshot, node) =>
  expands(node) ? undefined : decodeWord(sourceOf(snapshot, node));

const DECODERS = new Map<string, Decoder>([
  ['member_name', asWritten],
  ['verbatim_argument', asWritten],
  ['bareword', asWord],
  ['command_name', asWord],
  ['function_name', asWord],
  ['verbatim_string', asWord],
  ['expandable_string', asWord],
  ['verbatim_here_string', hereText],
  ['expandable_here_string', expandableHereText],
  ['escape_sequence', escapedCharacter],
] satisfies [SnapshotType, Decoder][]);

export function valueOf(snapshot: Snapshot, node: Node | undefined): Value | undefined {
  if (node?.type === 'number') return numberValue(snapshot.textOf(node));
  return stringOf(snapshot, node);
}

/** The value of a string or a word, if nothing in it expands. */
export function stringOf(snapshot: Snapshot, node: Node | undefined): string | undefined {
  return node && !node.isMissing ? DECODERS.get(node.type)?.(snapshot, node) : undefined;
}

/** The name in `$a.Name` or `$a.Name()`, in lower case. Empty where it is no constant. */
export function memberNameOf(snapshot: Snapshot, access: Node | null | undefined): string {
  return stringOf(snapshot, fieldOf(access, 'member'))?.toLowerCase() ?? '';
}

/** The value of the node that has this type and span. */
export function valueAt(snapshot: Snapshot, type: string, { start, end }: Span): Value | undefined {
  if (type !== 'number' && !DECODERS.has(type)) return undefined;
  let node: Node | null = snapshot.nodeAt(start);
  for (; node?.start === start; node = node.parent) {
    if (node.type === type && node.end === end) return valueOf(snapshot, node);
  }
  return undefined;
}

export const isExpansion = isOneOf('variable', 'subexpression');

/** A word's quoted parts have expansions of their own. */
function expands({ children }: Node): boolean {
  return children.some(
    (child) => isExpansion(child) || child.type === 'ERROR' || child.children.some(isExpansion),
  );
}

function escapedCharacter(snapshot: Snapshot, node: Node): string {
  const text = snapshot.textOf(node);
  const isDoubledQuote = text.length === 2 && !text.startsWith('`');
  return isDoubledQuote ? text.charAt(1) : unescape(text);
}

function hereText(snapshot: Snapshot, node: Node): string {
  const [head, tail] = [node.children[0], node.children.at(-1)];
  return head && tail ? sourceOf(snapshot, node, head.end, tail.start) : '';
}

function expandableHereText(snapshot: Snapshot, node: Node): string | undefined {
  return expands(node) ? undefined : unescape(hereText(snapshot, node));
}

const DOUBLED_DOUBLE_QUOTE = new RegExp(`[\`${DOUBLE_QUOTES}]([${DOUBLE_QUOTES}])`, 'g');

/** Beyond this, a quote would have to be written tens of thousands of times. */
const DEEPEST_INTERPOLATION = 16;

const halvesQuotes = isOneOf('expandable_string', 'bareword', 'command_name');

/** How many `"$( )"` enclose a node. */
const INTERPOLATION_DEPTH = new Inherited(0, ({ type, parent }, depth) =>
  type === 'subexpression' && halvesQuotes(parent)
    ? Math.min(DEEPEST_INTERPOLATION, depth + 1)
    : depth,
);

/**
 * A node's text as PowerShell reads it: each enclosing `"$( )"` has made one quote of each doubled
 * or backticked one.
 */
function sourceOf(snapshot: Snapshot, node: Node, start = node.start, end = node.end): string {
  let text = snapshot.text.slice(start, end);
  if (text.search(DOUBLED_DOUBLE_QUOTE) < 0) return text;
  for (let depth = INTERPOLATION_DEPTH.at(snapshot, node); depth > 0; depth--) {
    text = text.replace(DOUBLED_DOUBLE_QUOTE, '$1');
  }
  return text;
}
