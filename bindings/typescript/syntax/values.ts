// The values of constants: strings, words and numbers.

import {
  DASHES,
  DOUBLE_QUOTES,
  isDoubleQuote,
  isSingleQuote,
  SINGLE_QUOTES,
} from '../text/characters.js';
import type { Span } from '../text/ranges.js';
import type { Node, Snapshot } from './snapshot.js';
import { numberValue } from './numbers.js';

export type Value = string | number | bigint;

const ESCAPES: Record<string, string> = {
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
const ESCAPE = /`(?:u\{([\da-fA-F]{1,6})\}|([^\0]))/g;
const DOUBLED_SINGLE_QUOTE = new RegExp(`[${SINGLE_QUOTES}]([${SINGLE_QUOTES}])`, 'g');
const DOUBLED_DOUBLE_QUOTE = new RegExp(`[\`${DOUBLE_QUOTES}]([${DOUBLE_QUOTES}])`, 'g');
const NEEDS_DECODING = new RegExp(`[\`${SINGLE_QUOTES}${DOUBLE_QUOTES}]`);

/** The start of a word that PowerShell first read as a parameter or a label, and so takes as it stands. */
const LITERAL_START = new RegExp(
  `^(?:[${DASHES}][\\p{L}_?][^${SINGLE_QUOTES}${DOUBLE_QUOTES}]*|:[\\p{L}_][\\p{L}\\p{Nd}_]*[^]?)`,
  'u',
);

function escaped(sequence: string, digits: string | undefined, character = ''): string {
  if (digits === undefined) return ESCAPES[character] ?? character;
  const point = parseInt(digits, 16);
  return point > 0x10ffff ? sequence : String.fromCodePoint(point);
}

export const unescape = (text: string): string => text.replace(ESCAPE, escaped);

export function valueOf(snapshot: Snapshot, node: Node | undefined): Value | undefined {
  if (node?.type === 'number') return numberValue(snapshot.textOf(node));
  return stringOf(snapshot, node);
}

/** The value of the node that has this type and span. */
export function valueAt(snapshot: Snapshot, type: string, { start, end }: Span): Value | undefined {
  if (!/string$|_name$|^(?:number|bareword|escape_sequence|verbatim_argument)$/.test(type))
    return undefined;
  let node: Node | null = snapshot.nodeAt(start);
  while (node?.start === start && !(node.type === type && node.end === end)) node = node.parent;
  return node?.start === start ? valueOf(snapshot, node) : undefined;
}

/** The value of a string or a word, if nothing in it expands. */
export function stringOf(snapshot: Snapshot, node: Node | undefined): string | undefined {
  if (!node || node.isMissing) return undefined;
  switch (node.type) {
    case 'member_name':
    case 'verbatim_argument':
      return snapshot.textOf(node);
    case 'escape_sequence':
      return node.end - node.start === 2 && snapshot.text[node.start] !== '`'
        ? snapshot.text[node.start + 1]
        : unescape(snapshot.textOf(node));
    case 'verbatim_here_string':
      return hereText(snapshot, node);
    case 'expandable_here_string':
      return expands(node) ? undefined : unescape(hereText(snapshot, node));
    case 'verbatim_string':
    case 'expandable_string':
    case 'bareword':
    case 'command_name':
    case 'function_name':
      return expands(node) ? undefined : decodeWord(sourceOf(snapshot, node));
    default:
      return undefined;
  }
}

const expands = (node: Node): boolean =>
  node.children.some(
    ({ type, children }) =>
      type === 'variable' ||
      type === 'subexpression' ||
      type === 'ERROR' ||
      children.some((part) => part.type === 'variable' || part.type === 'subexpression'),
  );

function hereText(snapshot: Snapshot, node: Node): string {
  const [head, tail] = [node.children[0], node.children.at(-1)];
  return head && tail ? sourceOf(snapshot, node, head.end, tail.start) : '';
}

const depths = new WeakMap<Snapshot, Uint8Array>();

/** For each node, how many `"$( )"` enclose it. */
function interpolationDepths(snapshot: Snapshot): Uint8Array {
  let found = depths.get(snapshot);
  if (!found) {
    depths.set(snapshot, (found = new Uint8Array(snapshot.nodes.length)));
    for (const { type, index, parent } of snapshot.nodes) {
      const opens =
        type === 'subexpression' &&
        (parent?.type === 'expandable_string' ||
          parent?.type === 'bareword' ||
          parent?.type === 'command_name');
      found[index] = Math.min(16, (found[parent?.index ?? 0] ?? 0) + Number(opens));
    }
  }
  return found;
}

/** A node's text as PowerShell reads it: each enclosing `"$( )"` has made one quote of each doubled or backticked one. */
function sourceOf(snapshot: Snapshot, node: Node, start = node.start, end = node.end): string {
  let text = snapshot.text.slice(start, end);
  if (text.search(DOUBLED_DOUBLE_QUOTE) < 0) return text;
  for (let depth = interpolationDepths(snapshot)[node.index] ?? 0; depth > 0; depth--)
    text = text.replace(DOUBLED_DOUBLE_QUOTE, '$1');
  return text;
}

/** A string is a word of one quoted part. In a command's name, `$( )` and `${ }` stay as they are written. */
function decodeWord(text: string): string {
  if (!NEEDS_DECODING.test(text)) return text;
  let value = LITERAL_START.exec(text)?.[0] ?? '';
  let isQuoted = false;
  for (let at = value.length; at < text.length;) {
    const character = text.charAt(at);
    let end = at + 1;
    if (character === '$') {
      end = endOfExpansion(text, at);
      value += text.slice(at, end);
    } else if (character === '`') {
      end =
        at + (/^`(?:u\{[\da-fA-F]{1,6}\}|[^\0])?/.exec(text.slice(at, at + 10))?.[0].length ?? 1);
      value += unescape(text.slice(at, end));
    } else if (isDoubleQuote(character)) {
      if (isQuoted && isDoubleQuote(text[end])) value += text.charAt(end++);
      else isQuoted = !isQuoted;
    } else if (isSingleQuote(character) && !isQuoted) {
      while (end < text.length && !(isSingleQuote(text[end]) && !isSingleQuote(text[end + 1])))
        end += isSingleQuote(text[end]) ? 2 : 1;
      value += text.slice(at + 1, end++).replace(DOUBLED_SINGLE_QUOTE, '$1');
    } else {
      value += character;
    }
    at = end;
  }
  return value;
}

function endOfExpansion(text: string, dollar: number): number {
  const opener = text[dollar + 1];
  if (opener === '$') return dollar + 2;
  if (opener !== '(' && opener !== '{') return dollar + 1;
  let [at, depth] = [dollar + 2, 1];
  for (; at < text.length && depth > 0; at++) {
    if (opener === '{' && text[at] === '`') at++;
    else if (text[at] === opener) depth++;
    else if (text[at] === (opener === '(' ? ')' : '}')) depth--;
  }
  return at;
}
