// Failures where entries have several parts: in the body of a hashtable, a switch, a class or an
// enum, and in the header of a `foreach`.

import { childOf, previousOf } from '../../syntax/navigate.js';
import { quote } from '../report.js';
import { endsEntry, isKeyword, ownerOf } from './brackets.js';
import type { Failure } from './failures.js';
import { BLOCK } from './in-statement.js';
import { applyFirst, endOf, type FailureAfter, hasPrevious, type Rule } from './rules.js';

type List = 'hashtable' | 'switch' | 'class' | 'enum' | 'foreach';

/** By an open bracket with its keyword, or else by the node that holds the failure. */
const LISTS: Partial<Record<string, List>> = {
  hashtable: 'hashtable',
  'switch{': 'switch',
  switch_body: 'switch',
  'class{': 'class',
  class_body: 'class',
  'enum{': 'enum',
  enum_body: 'enum',
  'foreach(': 'foreach',
};

function listAround({ bracket, node }: Failure): List | undefined {
  if (!bracket) return LISTS[node.parent?.type ?? ''];
  return bracket.type === '@{' ? 'hashtable' : LISTS[`${ownerOf(bracket) ?? ''}${bracket.type}`];
}

interface InList extends FailureAfter {
  list: List | undefined;
}

const isInsideEntry = ({ previous }: InList): boolean => previous.isNamed && !endsEntry(previous);
const isAfterEntry = ({ previous, endsLine }: InList): boolean => endsEntry(previous) && endsLine;
const isInValue = ({ previous }: InList): boolean => previousOf(previous)?.type === '=';

const foreachHeader: Rule<InList> = ({ snapshot, list, previous, bracket }) => {
  if (list !== 'foreach') return undefined;
  if (previous === bracket) {
    return ['missing-name', previous, 'missing a loop variable after `foreach (`'];
  }
  if (previousOf(previous) !== bracket) return undefined;
  return ['missing-part', previous, `missing \`in\` after ${quote(snapshot, previous)}`];
};

/** A bare word is read as a key only if an `=` follows. */
const unreadKey: Rule<InList> = (failure) => {
  const { snapshot, list, previous, next, token } = failure;
  const isAtKey = previous.type === '@{' || isAfterEntry(failure);
  if (list !== 'hashtable' || !isAtKey || !/^[\w\p{L}]/u.test(token)) return undefined;
  return ['missing-part', next, `missing \`=\` after the key ${quote(snapshot, next)}`];
};

/** The `=` must be on the line of its key. */
const keyBeforeLineEnd: Rule<InList> = ({ snapshot, list, previous, token, endsLine }) => {
  const isBareKey = previous.type === 'hash_entry' && !childOf(previous, '=');
  const key = isBareKey ? previous.children[0] : previous;
  const isKey = isBareKey || previous.type === 'member_name' || isKeyword(previous);
  if (list !== 'hashtable' || !key || !isKey || !endsLine || token !== '=') return undefined;
  const message = `missing \`=\` on the line of the key ${quote(snapshot, key)}`;
  return ['missing-part', endOf(key), message];
};

const emptySwitch: Rule<InList> = ({ list, previous, bracket, token }) => {
  if (list !== 'switch' || previous !== bracket || token === '') return undefined;
  return ['missing-part', previous, 'a `switch` needs at least one clause'];
};

const typeArgumentsAlone: Rule<InList> = ({ previous }) => {
  if (previous.type !== 'type_arguments') return undefined;
  return ['missing-part', endOf(previous), 'missing `(` directly after the type arguments'];
};

const CANNOT_START_KEY = /^[^\w$'"}]/;

const unclosedEntries: Rule<InList> = (failure) => {
  const { snapshot, list, bracket, node, next, token } = failure;
  const hasKeys = list === 'hashtable' || list === 'enum';
  const isStranger = hasKeys ? CANNOT_START_KEY.test(token) : list === 'class' && token === '=';
  if (!isStranger || !isAfterEntry(failure)) return undefined;
  const opener = bracket ?? node.parent?.children[0] ?? next;
  const fault = `missing \`}\` for the ${list} opened on line ${snapshot.lineOf(opener.start)}`;
  const stranger = `${quote(snapshot, next)} on line ${snapshot.lineOf(next.start)}`;
  return ['unclosed-bracket', opener, `${fault}: ${stranger} cannot start an entry`];
};

const keyAlone: Rule<InList> = (failure) => {
  const { snapshot, list, previous } = failure;
  const isAfterKey =
    isInsideEntry(failure) && !isInValue(failure) && previous.parent?.type !== 'hashtable';
  if (list !== 'hashtable' || !isAfterKey) return undefined;
  const message = `missing \`=\` after the key ${quote(snapshot, previous)}`;
  return ['missing-part', endOf(previous), message];
};

const patternAlone: Rule<InList> = (failure) => {
  const { snapshot, list, previous } = failure;
  if (list !== 'switch' || !isInsideEntry(failure)) return undefined;
  const message = `missing ${BLOCK} after the pattern ${quote(snapshot, previous)}`;
  return ['missing-part', endOf(previous), message];
};

const WANTED_IN_MEMBER: Partial<Record<string, string>> = {
  member_name: 'a parameter list',
  parameter_list: BLOCK,
  base_call: BLOCK,
};

const unfinishedMember: Rule<InList> = (failure) => {
  const { snapshot, list, previous } = failure;
  const isWholeProperty = previous.type === 'variable' || isInValue(failure);
  if (list !== 'class' || !isInsideEntry(failure) || isWholeProperty) return undefined;
  const wanted = WANTED_IN_MEMBER[previous.type] ?? 'a property or a method';
  return ['missing-part', endOf(previous), `missing ${wanted} after ${quote(snapshot, previous)}`];
};

const RULES = [
  foreachHeader,
  unreadKey,
  keyBeforeLineEnd,
  emptySwitch,
  typeArgumentsAlone,
  unclosedEntries,
  keyAlone,
  patternAlone,
  unfinishedMember,
];

export const explainInList: Rule = (failure) =>
  hasPrevious(failure) ? applyFirst(RULES, { ...failure, list: listAround(failure) }) : undefined;
