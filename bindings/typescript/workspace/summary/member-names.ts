// Classes and their members where a string or an argument names them.

import {
  childrenOf,
  elementsOf,
  fieldOf,
  isOneOf,
  operatorOf,
  partsOf,
} from '../../syntax/navigate.js';
import type { Node } from '../../syntax/snapshot.js';
import { memberNameOf } from '../../syntax/values.js';
import type { Builder, Mention } from './builder.js';
import type { Shape } from './call.js';
import type { CommandRule, CommandRules, NodeRules } from './reader.js';
import type { Source } from './sites.js';
import { sourceOf, sourceOfInput } from './sources.js';
import { inputOf } from './variable-values.js';

const IDENTIFIER = /^[\p{L}_][\p{L}\p{Nd}_]*$/u;

function identifiersIn(builder: Builder, list: Node | undefined): Mention[] {
  if (!list || list.type === 'variable') return [];
  const mentions = elementsOf(list).flatMap((each) => builder.mentionIn(each) ?? []);
  return mentions.filter(({ name }) => IDENTIFIER.test(name));
}

/** Such text mostly names no member of a class, so it counts only by its receiver's type. */
function mentionMembers(
  builder: Builder,
  list: Node | undefined,
  of: 'class' | 'enum',
  receiver: () => Source | undefined,
): void {
  for (const name of identifiersIn(builder, list)) {
    const site = builder.addMember(name, undefined, of === 'enum');
    site.onlyOf = of;
    builder.afterwards.push(() => (site.receiver = receiver()));
  }
}

const mayHoldEnum = isOneOf('variable', 'member_expression', 'method_call');

/** A string that is compared with a value of an enum, or assigned to one, is converted. */
function mentionEnumMembers(
  builder: Builder,
  list: Node | undefined,
  value: Node | undefined,
): void {
  if (mayHoldEnum(value)) mentionMembers(builder, list, 'enum', () => sourceOf(builder, value));
}

function mentionTypes(builder: Builder, list: Node | undefined): void {
  for (const name of identifiersIn(builder, list)) builder.addType(name, name.name);
}

/** `$value.GetType().Name` */
const isTypeName = (builder: Builder, node: Node | undefined): boolean =>
  node?.type === 'member_expression' &&
  /^(?:full)?name$/.test(memberNameOf(builder.snapshot, node)) &&
  memberNameOf(builder.snapshot, fieldOf(node, 'object')) === 'gettype';

/** The constants that a value is compared with. */
export function readComparison(
  builder: Builder,
  value: Node | undefined,
  list: Node | undefined,
): void {
  if (isTypeName(builder, value)) mentionTypes(builder, list);
  else mentionEnumMembers(builder, list, value);
}

const TAKES_TYPE = /^-(?:is|isnot|as)$/;
const COMPARES = /^-[ci]?(?:eq|ne|gt|ge|lt|le|in|notin)$/;

export const MEMBER_NAME_RULES: NodeRules = {
  binary_expression(node, { builder }) {
    const operator = operatorOf(node) ?? '';
    if (TAKES_TYPE.test(operator)) mentionTypes(builder, fieldOf(node, 'right'));
    else if (COMPARES.test(operator))
      readComparison(builder, fieldOf(node, 'left'), fieldOf(node, 'right'));
  },

  assignment(node, { builder }) {
    const [left, right] = [fieldOf(node, 'left'), fieldOf(node, 'right')];
    if (left?.type === 'member_expression') mentionEnumMembers(builder, right, left);
  },

  switch_statement(node, { builder }) {
    const value = fieldOf(node, 'value');
    for (const clause of childrenOf(fieldOf(node, 'body'), 'switch_clause'))
      readComparison(builder, value, fieldOf(clause, 'pattern'));
  },

  // `$list.ForEach('Name')`
  method_call(node, { builder }) {
    if (memberNameOf(builder.snapshot, node) !== 'foreach') return;
    const [name] = partsOf(fieldOf(node, 'arguments'));
    mentionMembers(builder, name, 'class', () => sourceOfInput(builder, inputOf(node) ?? []));
  },
};

/** A command whose parameters name properties of what is piped to it. */
function takingProperties(switches: string, named: string[] = []): CommandRule {
  const shape: Shape = {
    positional: ['property|membername'],
    named,
    switches: switches.split(' '),
  };
  return {
    shape,
    read(call, command, { builder }) {
      const input = inputOf(command);
      if (!input) return;
      for (const parameter of ['property', ...named])
        mentionMembers(builder, call.get(parameter), 'class', () => sourceOfInput(builder, input));
    },
  };
}

export const MEMBER_NAME_COMMANDS: CommandRules = {
  'select-object': takingProperties('unique wait', ['expandproperty', 'excludeproperty']),
  'sort-object': takingProperties('descending unique stable casesensitive'),
  'group-object': takingProperties('noelement ashashtable asstring casesensitive'),
  'measure-object': takingProperties('sum average minimum maximum allstats'),
  'format-table': takingProperties('autosize wrap hidetableheaders', ['groupby']),
  'format-list': takingProperties('displayerror', ['groupby']),
  'where-object': takingProperties('not'),
  'foreach-object': takingProperties('asjob'),
};
