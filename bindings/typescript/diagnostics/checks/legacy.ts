// Syntax that Windows PowerShell 5.1 lacks or reads otherwise, and that which only it has.

import { isOneOf, nextOf, partsOf, previousOf } from '../../syntax/navigate.js';
import type { Node, Snapshot, SnapshotType } from '../../syntax/snapshot.js';
import { stringOf } from '../../syntax/values.js';
import { quote } from '../report.js';
import { type Check, forTypes, type Topic, topic } from '../topic.js';
import { followsNewline } from './leniency.js';

/** What follows "Windows PowerShell 5.1" in the message, if the node is one that it lacks. */
type Lack = (node: Node, snapshot: Snapshot) => string | false;

const operator: Lack = ({ type }) => `has no \`${type}\` operator`;

const NEW_ESCAPE = /^`[eu]/;
const NEW_ESCAPE_IN_NAME = /^\$\{(?:[^`]|`[^eu])*`[eu]/;
const BINARY_OR_NEW_SUFFIX = /^\W?0b[01]|[usyn]/i;

/** Whether 5.1 reads a word where 7.6 reads this number. */
export const isLegacyWord = (snapshot: Snapshot, number: Node): boolean =>
  BINARY_OR_NEW_SUFFIX.test(snapshot.textOf(number));

const holdsArguments = isOneOf('command', 'bound_parameter', 'argument_enclosure', 'redirection');

/** Among a command's arguments a word is as good as a number. */
export function isArgument({ parent }: Node): boolean {
  return holdsArguments(parent?.type === 'array_literal' ? parent.parent : parent);
}

function isLetter(snapshot: Snapshot, bound: Node | undefined): boolean {
  const inner = bound?.type === 'parenthesized_expression' ? partsOf(bound)[0] : bound;
  const text = inner?.type.endsWith('string') ? stringOf(snapshot, inner) : undefined;
  return text?.length === 1 && !/[\d\s]/.test(text);
}

const NEWER_SYNTAX: Partial<Record<SnapshotType, Lack>> = {
  '&&': operator,
  '||': operator,
  '??': operator,
  '??=': operator,
  '?.': operator,
  '?[': operator,
  '?': () => 'has no `? :` operator',
  '..': (node, snapshot) =>
    [previousOf(node), nextOf(node)].some((bound) => isLetter(snapshot, bound)) &&
    "has no ranges of characters; write `[char[]]([char]'a'..[char]'z')`",
  clean: () => 'has no `clean` block',
  type_arguments: () => 'takes no type arguments in a method call',
  '&': ({ parent }) => parent?.type === 'background_statement' && 'cannot start a job with `&`',
  ':': ({ parent }) => parent?.type === 'enum_definition' && 'takes no base type for an enum',
  '|': (node, snapshot) =>
    followsNewline(snapshot, node) &&
    'needs a `|` at the end of the line before, not at the start of this one',
  escape_sequence(node, snapshot) {
    const [escape] = NEW_ESCAPE.exec(snapshot.textOf(node)) ?? [];
    return escape !== undefined && `has no ${escape} escape, and reads it as a plain letter`;
  },
  variable: (node, snapshot) =>
    NEW_ESCAPE_IN_NAME.test(snapshot.textOf(node)) &&
    'has no `e or `u escape, and reads another name here',
  number: (node, snapshot) =>
    isLegacyWord(snapshot, node) &&
    !isArgument(node) &&
    `does not read ${quote(snapshot, node)} as a number`,
};

const checkNode: Check = (node, { snapshot }, report) => {
  const lack = NEWER_SYNTAX[node.type]?.(node, snapshot);
  if (lack) report('not-in-target', node, `Windows PowerShell 5.1 ${lack}`);
};

const checkNewerSyntax = topic({
  local: forTypes(Object.keys(NEWER_SYNTAX) as SnapshotType[], checkNode),
});

const checkWorkflows = topic({
  local: {
    workflow(keyword, _, report) {
      const advice = 'write a function, or check for the target 5.1';
      report('not-in-target', keyword, `only Windows PowerShell 5.1 has workflows; ${advice}`);
    },
  },
});

export const checkLegacy: Topic = (subject, report) =>
  (subject.isLegacy ? checkNewerSyntax : checkWorkflows)(subject, report);
