// Reads a function's or a script's parameters from its tree.

import type { Help, NodeOf, Script, SyntaxNode } from 'tree-sitter-posh';
import { commonParameters } from '../facts/commands.js';
import {
  type Command,
  isSameName,
  isSwitch,
  type Membership,
  type Parameter,
  type Platform,
} from '../facts/model.js';
import { partsOf, symbolsAround, typeNamedBy, variableName } from './tree.js';

interface Attribute {
  /** In lower case, without a namespace or the ending `Attribute`. */
  name: string;
  positional: string[];
  /** By each name in lower case. One without a value is `$true`. */
  named: Map<string, string>;
}

function attributesOf(script: Script, owner: SyntaxNode | undefined): Attribute[] {
  const textOf = (node: SyntaxNode): string =>
    String((node.type === 'type_literal' ? typeNamedBy(node) : script.valueOf(node)) ?? node.text);
  return partsOf(owner ?? null).flatMap((node) => {
    if (node.type !== 'attribute') return [];
    const name = (node.nameNode?.text ?? '').toLowerCase().replace(/^.*\.|attribute$/g, '');
    const attribute: Attribute = { name, positional: [], named: new Map() };
    for (const argument of partsOf(node.argumentsNode)) {
      if (argument.type === 'named_argument') {
        const value = argument.valueNode ? textOf(argument.valueNode) : '$true';
        attribute.named.set(argument.nameNode?.text.toLowerCase() ?? '', value);
      } else if (name !== 'validateset' || argument.type !== 'type_literal') {
        attribute.positional.push(textOf(argument));
      }
    }
    return [attribute];
  });
}

const isOn = (value: string | undefined): boolean => !/^(?:\$false|0)$/i.test(value ?? '0');

function setsFrom(attributes: Attribute[]): Record<string, Membership> {
  const sets = attributes.map(({ named }): [string, Membership] => [
    named.get('parametersetname')?.replace(/^__AllParameterSets$/i, '*') ?? '*',
    {
      mandatory: isOn(named.get('mandatory')),
      remaining: isOn(named.get('valuefromremainingarguments')),
      position: named.has('position') ? Number(named.get('position')) : undefined,
    },
  ]);
  return Object.fromEntries(sets.length ? sets : [['*', {}]]);
}

/** A comment just before a parameter, or among its attributes, is its help. */
function commentOn(node: NodeOf<'parameter'>): string | undefined {
  const comments = node.namedChildren.filter(({ type }) => type === 'comment');
  let row = node.startPosition.row;
  for (let at = node.previousSibling; at?.type === 'comment'; at = at.previousSibling) {
    const trailsCode = at.previousSibling?.endPosition.row === at.startPosition.row;
    if (at.endPosition.row < row - 1 || (trailsCode && at.previousSibling?.type !== '(')) break;
    comments.unshift(at);
    row = at.startPosition.row;
  }
  const lines = comments.map(({ text }) => text.replace(/^<?#|#>$/g, '').trim());
  return lines.join('\n') || undefined;
}

export function readParameter(script: Script, node: NodeOf<'parameter'>, help?: Help): Parameter {
  const attributes = attributesOf(script, node);
  const all = (name: string): Attribute[] => attributes.filter((each) => each.name === name);
  const listIn = (name: string): string[] => all(name).flatMap(({ positional }) => positional);
  const name = variableName(node.nameNode?.text ?? '');
  const documented = Object.entries(help?.parameters ?? {}).find(([key]) => isSameName(key, name));
  const messages = all('parameter').flatMap(({ named }) => named.get('helpmessage') ?? []);
  return {
    name,
    type: typeNamedBy(node.typeNodes.at(-1)),
    aliases: listIn('alias'),
    values: listIn('validateset'),
    suggestions: listIn('argumentcompletions'),
    sets: setsFrom(all('parameter')),
    default: node.defaultNode?.text,
    help: documented?.[1] ?? commentOn(node) ?? messages[0],
  };
}

export const parameterNodesOf = (list: SyntaxNode | null | undefined): NodeOf<'parameter'>[] =>
  partsOf(list ?? null).filter((node) => node.type === 'parameter');

/** The help of the function around an index, or else the script's. */
export function helpAround(script: Script, index: number): Help | undefined {
  const isFunction = /^(?:function|filter|workflow|configuration)$/;
  const owner = symbolsAround(script, index).find(({ kind }) => isFunction.test(kind));
  return owner ? owner.help : script.help();
}

/** Where no parameter has a position or a set, all but switches take one in their order. */
function numberPositions(parameters: Parameter[]): void {
  const memberships = parameters.flatMap(({ sets = {} }) => Object.entries(sets));
  if (memberships.some(([set, { position }]) => set !== '*' || position !== undefined)) return;
  parameters
    .filter((parameter) => !isSwitch(parameter))
    .forEach(({ sets }, position) => Object.assign(sets?.['*'] ?? {}, { position }));
}

/** Without a definition, the script's own signature. */
export function readCommand(
  platform: Platform,
  script: Script,
  name: string,
  definition?: NodeOf<'function_definition' | 'configuration_definition'>,
): Command {
  const body = definition ? definition.bodyNode : script.root;
  const block = body?.namedChildren.find((node) => node.type === 'param_block');
  const inHead = definition?.type === 'function_definition' ? definition.parametersNode : null;
  const nodes = parameterNodesOf(inHead ?? block?.parametersNode);
  const help = definition ? helpAround(script, definition.startIndex + 1) : script.help();
  const parameters = nodes.map((node) => readParameter(script, node, help));

  const attributes = attributesOf(script, block);
  const binding = attributes.find((each) => each.name === 'cmdletbinding')?.named;
  if (isOn(binding?.get('positionalbinding') ?? '$true')) numberPositions(parameters);
  const hasParameterAttribute = (node: SyntaxNode): boolean =>
    attributesOf(script, node).some((each) => each.name === 'parameter');
  return {
    name,
    parameters,
    commonParameters: commonParameters(platform, {
      common: binding ?? nodes.some(hasParameterAttribute),
      shouldProcess: isOn(binding?.get('supportsshouldprocess')),
      paging: isOn(binding?.get('supportspaging')),
    }),
    defaultSet: binding?.get('defaultparametersetname'),
    outputs: attributes.flatMap((each) => (each.name === 'outputtype' ? each.positional : [])),
    help,
  };
}
