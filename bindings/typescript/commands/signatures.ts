// Reads what a function, a script block or a script takes.

import {
  type CommonGroup,
  EVERY_SET,
  type Membership,
  type Parameter,
  type Signature,
} from '../builtins/signature.js';
import { shortTypeName } from '../builtins/types.js';
import { variableName } from '../syntax/names.js';
import { childOf, childrenOf, fieldOf, partsOf } from '../syntax/navigate.js';
import type { Node, Snapshot } from '../syntax/snapshot.js';
import { stringOf, valueOf } from '../syntax/values.js';

const GROUP_SWITCHES: [argument: string, group: CommonGroup][] = [
  ['supportsshouldprocess', 'shouldProcess'],
  ['supportspaging', 'paging'],
  ['supportstransactions', 'transactions'],
];

/** `parameter` for `[Parameter()]` and `[System.Management.Automation.ParameterAttribute()]`. */
export function attributeType(snapshot: Snapshot, attribute: Node): string {
  const name = fieldOf(attribute, 'name');
  return name ? shortTypeName(snapshot.textOf(name)).replace(/attribute$/, '') : '';
}

const attributesNamed = (snapshot: Snapshot, holder: Node | undefined, key: string): Node[] =>
  childrenOf(holder, 'attribute').filter((node) => attributeType(snapshot, node) === key);

function namedArgument(snapshot: Snapshot, attribute: Node | undefined, key: string) {
  return childrenOf(fieldOf(attribute, 'arguments'), 'named_argument').find(
    (argument) => stringOf(snapshot, fieldOf(argument, 'name'))?.toLowerCase() === key,
  );
}

function textArgument(snapshot: Snapshot, attribute: Node | undefined, key: string) {
  const value = fieldOf(namedArgument(snapshot, attribute, key), 'value');
  return valueOf(snapshot, value)?.toString().toLowerCase();
}

/** Undefined if it is absent. A name alone, as in `[Parameter(Mandatory)]`, is true. */
function flagArgument(snapshot: Snapshot, attribute: Node | undefined, key: string) {
  const argument = namedArgument(snapshot, attribute, key);
  if (!argument) return undefined;
  const value = fieldOf(argument, 'value');
  return !value || !/^(?:\$false|\$null|0|''|"")$/i.test(snapshot.textOf(value));
}

/** The unnamed arguments of all attributes of one kind; undefined for each that is no constant. */
function listedIn(snapshot: Snapshot, holder: Node | undefined, key: string) {
  return attributesNamed(snapshot, holder, key)
    .flatMap((attribute) => partsOf(fieldOf(attribute, 'arguments')))
    .filter(({ type }) => type !== 'named_argument')
    .map((argument) => valueOf(snapshot, argument)?.toString());
}

/** The names in the `[Alias()]` attributes of a parameter or a `param` block. */
export const aliasesOn = (snapshot: Snapshot, holder: Node | undefined): string[] =>
  listedIn(snapshot, holder, 'alias').filter((alias) => alias !== undefined);

function membershipOf(snapshot: Snapshot, attribute: Node | undefined): Membership {
  const set = textArgument(snapshot, attribute, 'parametersetname');
  const position = Number(textArgument(snapshot, attribute, 'position'));
  return {
    set: !set || set === '__allparametersets' ? EVERY_SET : set,
    position: Number.isFinite(position) ? position : null,
    isMandatory: flagArgument(snapshot, attribute, 'mandatory') ?? false,
    takesRemaining: flagArgument(snapshot, attribute, 'valuefromremainingarguments') ?? false,
  };
}

function parameterOf(snapshot: Snapshot, node: Node): Parameter {
  const name = fieldOf(node, 'name');
  const [written] = partsOf(fieldOf(node, 'type'));
  const type = written ? shortTypeName(snapshot.textOf(written)) : 'object';
  const attributes = attributesNamed(snapshot, node, 'parameter');
  const values = listedIn(snapshot, node, 'validateset');
  const areKnown = values.length > 0 && values.every((value) => value !== undefined);
  return {
    name: name ? variableName(snapshot, name) : '',
    aliases: aliasesOn(snapshot, node),
    type,
    isSwitch: type === 'switchparameter',
    sets: (attributes.length ? attributes : [undefined]).map((one) => membershipOf(snapshot, one)),
    ...(areKnown && { values }),
  };
}

/** One `Position` or set name anywhere turns the automatic positions off. */
function numberInOrder(parameters: Parameter[]): void {
  const isCustom = ({ set, position }: Membership) => set !== EVERY_SET || position !== null;
  if (parameters.some(({ sets }) => sets.some(isCustom))) return;
  parameters
    .filter(({ isSwitch }) => !isSwitch)
    .forEach(({ sets: [first] }, position) => first && (first.position = position));
}

function readSignature(snapshot: Snapshot, owner: Node): Signature {
  const isFunction = owner.type === 'function_definition';
  const body = isFunction ? fieldOf(owner, 'body') : owner;
  const paramBlock = childOf(body, 'param_block');
  const list = fieldOf(paramBlock, 'parameters') ?? fieldOf(owner, 'parameters');
  const nodes = childrenOf(list, 'parameter');
  const parameters = nodes.map((node) => parameterOf(snapshot, node));

  const [binding] = attributesNamed(snapshot, paramBlock, 'cmdletbinding');
  if (flagArgument(snapshot, binding, 'positionalbinding') ?? true) numberInOrder(parameters);
  const isAdvanced =
    binding !== undefined ||
    nodes.some((node) => attributesNamed(snapshot, node, 'parameter').length > 0);
  const groups = GROUP_SWITCHES.filter(([key]) => flagArgument(snapshot, binding, key));
  // A workflow gains dozens of parameters of its own.
  const isWorkflow = isFunction && childOf(owner, 'workflow') !== undefined;
  return {
    parameters,
    isAdvanced,
    isOpen:
      isWorkflow || childrenOf(body, 'named_block').some((one) => childOf(one, 'dynamicparam')),
    commonGroups: isAdvanced ? ['common', ...groups.map(([, group]) => group)] : [],
    defaultSet: textArgument(snapshot, binding, 'defaultparametersetname') ?? null,
  };
}

/** An edit inside a node replaces it, so a node's signature never changes. */
const signatures = new WeakMap<Node, Signature>();

/** @param owner A `function_definition`, a `script_block` or the `program`. */
export function signatureOf(snapshot: Snapshot, owner: Node): Signature {
  let signature = signatures.get(owner);
  if (!signature) signatures.set(owner, (signature = readSignature(snapshot, owner)));
  return signature;
}
