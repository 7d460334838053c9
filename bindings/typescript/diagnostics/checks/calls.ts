// What several checks ask about commands, and about the place of an expression.

import { Inherited } from '../../syntax/inherited.js';
import { nameKey } from '../../syntax/names.js';
import {
  fieldOf,
  isOneOf,
  nextOf,
  operatorOf,
  parametersOf,
  previousOf,
} from '../../syntax/navigate.js';
import type { Node, Snapshot } from '../../syntax/snapshot.js';
import { Survey } from '../../syntax/survey.js';

/** A command's name as it is written, in lower case; empty after `&` or `.`. */
export function plainNameOf(snapshot: Snapshot, command: Node | null | undefined): string {
  const name = command?.type === 'command' ? command.children[0] : undefined;
  return name?.type === 'command_name' ? snapshot.textOf(name).toLowerCase() : '';
}

/** The name of a cmdlet or a function, and hardly ever of a program. */
export const VERB_AND_NOUN = /^[a-z]+-[a-z]\w*$/;

const FILTERS = new Set(['where-object', 'where', '?']);

export const isFilter = (snapshot: Snapshot, command: Node | null): boolean =>
  FILTERS.has(plainNameOf(snapshot, command));

const LOGICAL_OPERATORS = new Set<string | undefined>(['-and', '-or', '-xor', '-not', '!']);
const passesValueOn = isOneOf('parenthesized_expression', 'pipeline_chain');

const passesTestOn = (node: Node): boolean =>
  passesValueOn(node) ||
  (node.type.endsWith('ary_expression') && LOGICAL_OPERATORS.has(operatorOf(node)));

/** The outermost of the parentheses and logical operators right around a node. */
const WHOLE_TEST = new Inherited<Node | undefined>(undefined, (node, outer) =>
  passesTestOn(node) ? (outer ?? node) : undefined,
);

/** Whether a node's value decides a condition, or is all that a `Where-Object` block gives. */
export function isTested(snapshot: Snapshot, node: Node): boolean {
  const isOperand = node.parent !== null && passesTestOn(node.parent);
  const whole = (isOperand && WHOLE_TEST.at(snapshot, node)) || node;
  if (whole.field === 'condition') return true;
  const block = whole.parent;
  if (block?.type !== 'script_block') return false;
  const isAlone = previousOf(whole)?.type === '{' && nextOf(whole)?.type === '}';
  return isAlone && isFilter(snapshot, block.parent);
}

export interface DefinedFunction {
  name: string;
  parameters: Node[];
}

const FUNCTIONS = new Survey({
  function_definition(definition: Node, snapshot: Snapshot): DefinedFunction | undefined {
    const name = fieldOf(definition, 'name');
    return name && { name: nameKey(snapshot.textOf(name)), parameters: parametersOf(definition) };
  },
});

const functionsBySnapshot = new WeakMap<Snapshot, Map<string, DefinedFunction>>();

/** The script's last function of a name, which must be in lower case. */
export function functionNamed(snapshot: Snapshot, name: string): DefinedFunction | undefined {
  const functions =
    functionsBySnapshot.get(snapshot) ??
    new Map(FUNCTIONS.of(snapshot).map((defined) => [defined.name, defined]));
  functionsBySnapshot.set(snapshot, functions);
  return functions.get(name);
}
