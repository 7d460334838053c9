// Failures in lists of parameters and of arguments, where a comma is easily forgotten.

import type { Node, Snapshot } from '../../syntax/snapshot.js';
import { insert, replace, safeFix, suggestion } from '../fixes.js';
import { quote } from '../report.js';
import { ownerOf } from './brackets.js';
import { enclosureOf, isInBodyOf } from './enclosure.js';
import { applyFirst, endOf, type FailureAfter, hasPrevious, type Rule } from './rules.js';
import { isClosedLater, tokenFrom } from './tokens.js';

interface List {
  /** What stands before the `(`. */
  head: RegExp;
  items: string;
  /** How the next item starts. */
  start: RegExp;
  /** Between a method's arguments, an operator may be what is missing. */
  isCertain: boolean;
}

const PARAMETERS = { items: 'parameters', start: /^(?:\$[\w{]|\[)/, isCertain: true };
const METHOD_PARAMETERS: List = { ...PARAMETERS, head: /\w\s*$/ };

const LISTS: List[] = [
  { ...PARAMETERS, head: /\b(?:param|(?:function|filter|workflow)\s+[\w:.-]+)\s*$/i },
  { head: /\[[\w.]+$/, items: 'arguments', start: /^[\w$'"]/, isCertain: true },
  {
    head: /(?:\.|::)\w+$/,
    items: 'arguments',
    start: /^(?:\$[\w{(]|[\d'"[]|@[({])/,
    isCertain: false,
  },
];

function listAround(snapshot: Snapshot, index: number): List | undefined {
  const enclosure = enclosureOf(snapshot, index);
  if (enclosure?.bracket !== '(') return undefined;
  const list = LISTS.find(({ head }) => head.test(enclosure.head));
  return list ?? (isInBodyOf('class', snapshot, enclosure.start) ? METHOD_PARAMETERS : undefined);
}

/** An index may end an item, but a type or an attribute does not. */
const ENDS_ITEM = /(?:[\w)}'"]|\$[\w:.]+\[[^[\]]*\])$/;

const missingComma: Rule<FailureAfter> = ({ snapshot, previous, next, token }) => {
  const { text } = snapshot;
  const tail = text.slice(Math.max(0, previous.end - 80), previous.end);
  const endsItem = ENDS_ITEM.test(tail) && previous.isNamed;
  const list = endsItem ? listAround(snapshot, previous.end) : undefined;
  const isSemicolon = token === ';';
  const following = isSemicolon ? snapshot.textOf(tokenFrom(text, next.end)) : token;
  const isSetOff = isSemicolon || previous.end < next.start;
  if (!list?.start.test(following) || !isSetOff || !isClosedLater(text, next.start))
    return undefined;

  const fix = list.isCertain ? safeFix : suggestion;
  const place = endOf(previous);
  if (isSemicolon) {
    const message = `${list.items} are set apart by \`,\`, not by \`;\``;
    return ['missing-separator', place, message, fix('Write ,', replace(next, ','))];
  }
  const line = snapshot.lineOf(next.start);
  const isOnLaterLine = line > snapshot.lineOf(previous.end);
  const where = isOnLaterLine ? `the one on line ${line}` : quote(snapshot, next);
  const message = `missing \`,\` between the ${list.items}, before ${where}`;
  return ['missing-separator', place, message, fix('Add ,', insert(previous.end, ','))];
};

export const PARAM_COMES_FIRST =
  '`param` must come first in a script or a function, with only `using` and comments above it';

/** After a statement, PowerShell reads `param( )` as a command with one argument. */
const lateParam: Rule<FailureAfter> = ({ snapshot, previous, brackets, next, token }) => {
  const isCommand = (bracket: Node): boolean => {
    const before = snapshot.text.slice(Math.max(0, bracket.start - 40), bracket.start);
    const isKeyword = ownerOf(bracket) === 'param';
    return bracket.type === '(' && !isKeyword && /(?:^|[\r\n;])[ \t]*param[ \t]*$/i.test(before);
  };
  const followsAttribute = /^param$/i.test(token) && snapshot.text[previous.end - 1] === ']';
  if (!followsAttribute && !brackets.some(isCommand)) return undefined;
  const isOnItsLine = snapshot.lineOf(previous.end) === snapshot.lineOf(next.start);
  return ['unexpected-token', isOnItsLine ? next : endOf(previous), PARAM_COMES_FIRST];
};

export const explainInParameters: Rule = (failure) =>
  hasPrevious(failure) ? applyFirst([lateParam, missingComma], failure) : undefined;
