// The functions, types, members, parameters and variables in a script's outline.

import { commentAbove, type Help, helpInside, helpOf, plainHelp } from '../syntax/help.js';
import { Inherited } from '../syntax/inherited.js';
import { isConstructor, nameKey, variableName } from '../syntax/names.js';
import { assignedVariables, fieldOf, isBody, isOneOf, parametersOf } from '../syntax/navigate.js';
import type { Node, Snapshot } from '../syntax/snapshot.js';
import { Survey, type Visitor } from '../syntax/survey.js';
import { commandKey } from '../commands/commands.js';
import { stringOf } from '../syntax/values.js';
import { Call, type Shape } from '../workspace/summary/call.js';
import { labelOf, type OutlineEntry, type SymbolKind } from './outline-entry.js';

function parameterEntries(snapshot: Snapshot, parameters: Node[], help?: Help): OutlineEntry[] {
  const texts = new Map(
    Object.entries(help?.parameters ?? {}).map(([name, text]) => [name.toLowerCase(), text]),
  );
  return parameters.map((parameter) => {
    const nameSpan = fieldOf(parameter, 'name') ?? parameter;
    const name = variableName(snapshot, nameSpan);
    const text = texts.get(name.toLowerCase()) ?? commentAbove(snapshot, parameter);
    return { kind: 'parameter', name, span: parameter, nameSpan, help: plainHelp(text) };
  });
}

/** A definition, and then its parameters. Without a kind, the keyword is the kind. */
function definition(kind?: SymbolKind): Visitor<OutlineEntry[], Snapshot> {
  return (node, snapshot) => {
    const nameSpan = fieldOf(node, 'name');
    if (!nameSpan) return undefined;
    const name =
      kind === 'property' ? variableName(snapshot, nameSpan) : labelOf(snapshot, nameSpan);
    const body = fieldOf(node, 'body');
    const hasCode = body?.type === 'script_block';
    const help = helpOf(snapshot, node);
    return [
      { kind: kind ?? (node.children[0]?.type as SymbolKind), name, span: node, nameSpan, help },
      ...(hasCode ? parameterEntries(snapshot, parametersOf(node), help) : []),
    ];
  };
}

const hasScope = isOneOf('function_definition', 'method_definition', 'configuration_definition');
const isBlockValue = (node: Node): boolean => node.type === 'script_block' && !isBody(node);

const IS_IN_BLOCK_VALUE = new Inherited(
  false,
  (node, outer) => isBlockValue(node) || (outer && !hasScope(node)),
);

const holdsParameters = isOneOf('parameter_list', 'param_block');

/** A parameter of something half typed. */
function strayParameter(parameter: Node, snapshot: Snapshot): OutlineEntry[] | undefined {
  let owner = parameter.parent;
  while (owner && holdsParameters(owner)) owner = owner.parent;
  const isStray = owner?.type === 'ERROR' && !IS_IN_BLOCK_VALUE.at(snapshot, parameter);
  return isStray ? parameterEntries(snapshot, [parameter]) : undefined;
}

const DEFINITIONS = new Survey({
  parameter: strayParameter,
  function_definition: definition(),
  configuration_definition: definition('configuration'),
  class_definition: definition('class'),
  enum_definition: definition('enum'),
  enum_member: definition('enum_member'),
  property_definition: definition('property'),
  method_definition: definition('method'),
});

const IS_SCRIPT_LEVEL = new Inherited(
  true,
  (node, outer) => outer && !hasScope(node) && !isBlockValue(node),
);

const SET_VARIABLE: Shape = { positional: ['name', 'value'], named: ['scope'] };

const SCRIPT_VARIABLES = new Survey({
  command(command: Node, snapshot: Snapshot) {
    if (!/^(?:set|new)-variable$/.test(commandKey(snapshot, command))) return undefined;
    const call = new Call(snapshot, command, SET_VARIABLE);
    const nameSpan = call.get('name');
    const name = stringOf(snapshot, nameSpan);
    const reachesOut = /^(?:script|global)$/i.test(stringOf(snapshot, call.get('scope')) ?? '');
    if (!nameSpan || !name || !(reachesOut || IS_SCRIPT_LEVEL.at(snapshot, command)))
      return undefined;
    const entry: OutlineEntry = { kind: 'variable', name, span: command, nameSpan };
    return [{ key: nameKey(name), entry }];
  },

  assignment(assignment: Node, snapshot: Snapshot) {
    const variables = assignedVariables(assignment);
    const found = variables.flatMap((variable) => {
      const name = variableName(snapshot, variable);
      const key = nameKey(name);
      const isPlain = !key.includes(':') && IS_SCRIPT_LEVEL.at(snapshot, assignment);
      if (!isPlain && !/^(?:script|global):/i.test(name)) return [];
      const span = variables.length > 1 ? variable : assignment;
      const entry: OutlineEntry = { kind: 'variable', name, span, nameSpan: variable };
      return [{ key, entry }];
    });
    return found.length ? found : undefined;
  },
});

export function findDefinitions(snapshot: Snapshot): OutlineEntry[] {
  const { root } = snapshot;
  const parameters = root.type === 'program' ? parametersOf(root) : [];
  const entries = parameterEntries(snapshot, parameters, helpInside(snapshot, root));

  const listed = new Set(['null', ...entries.map(({ name }) => nameKey(name))]);
  for (const variables of SCRIPT_VARIABLES.of(snapshot)) {
    for (const { key, entry } of variables) {
      if (!listed.has(key)) entries.push(entry);
      listed.add(key);
    }
  }

  for (const found of DEFINITIONS.of(snapshot)) {
    for (const entry of found) {
      // Not remembered, since it depends on the name of the class.
      const constructs = entry.kind === 'method' && isConstructor(snapshot, entry.span as Node);
      entries.push(constructs ? { ...entry, kind: 'constructor' } : entry);
    }
  }
  return entries;
}
