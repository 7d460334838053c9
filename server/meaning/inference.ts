// The type of an expression, as far as declarations, literals and the facts tell.

import type { NodeOf, NodeType, Script, SyntaxNode } from 'tree-sitter-posh';
import { isSameName, type Member, named } from '../facts/model.js';
import { builtinVariables } from '../facts/tables.js';
import { elementOf, indexedOf } from '../facts/types.js';
import type { Project, Span } from '../project/project.js';
import { unquoted } from '../reading/place.js';
import { classAround, itemSourceAt } from '../reading/surroundings.js';
import { commandCalledBy } from './commands.js';
import { membersOf, type Shape, shapeOf, UNKNOWN } from './members.js';
import { isFilter, outputsOf, resultOfOperator } from './outputs.js';
import { holds, nodeAround, partsOf, typeNamedBy, variableName } from './tree.js';

/** A tree of a file's text from `offset` on: the file's own, or a fragment's. */
interface Site {
  project: Project;
  path: string;
  script: Script;
  offset: number;
  /** Bounds the depth of the recursion too, and ends it where assignments lead in a circle. */
  budget: { steps: number };
}

type Write = Span & { path: string };

type Origin = Pick<Site, 'project' | 'path' | 'budget'>;

const MOST_STEPS = 200;
const AFTER_TYPE = /[\w\]]\]\s*(?:\$(?:\w+:)?)?$/;
const CUSTOM_OBJECT = 'Management.Automation.PSCustomObject';

/** In 7, `PSVersion` is a `SemanticVersion`, which converts to `Version` and shares its first parts. */
const VERSION_KEYS = Object.entries({
  PSVersion: 'Version',
  PSEdition: 'String',
  GitCommitId: 'String',
  OS: 'String',
  Platform: 'String',
  PSCompatibleVersions: 'Version[]',
  PSRemotingProtocolVersion: 'Version',
  SerializationVersion: 'Version',
  WSManStackVersion: 'Version',
}).map(([name, type]): Member => ({ name, kind: 'property', type }));

const elementsOf = (shape: Shape): Shape => ({ ...shape, types: shape.types.map(elementOf) });

const lastPart = (site: Site, node: SyntaxNode): Shape => infer(site, partsOf(node).at(-1));

const RULES: { [Type in NodeType]?: (site: Site, node: NodeOf<Type>) => Shape } = {
  verbatim_string: () => shapeOf('String'),
  expandable_string: () => shapeOf('String'),
  verbatim_here_string: () => shapeOf('String'),
  expandable_here_string: () => shapeOf('String'),
  script_block: () => shapeOf('Management.Automation.ScriptBlock'),
  number: (_, { text }) => shapeOf(/^[^x]*[.e]/i.test(text) ? 'Double' : 'Int32'),
  type_literal: (_, node) => ({ ...shapeOf(typeNamedBy(node)), isType: true }),
  parenthesized_expression: lastPart,
  subexpression: lastPart,
  array_literal: (site, node) => arrayOf(infer(site, partsOf(node)[0])),
  array_expression: (site, node) => arrayOf(elementsOf(lastPart(site, node))),
  assignment: (site, node) => infer(site, node.rightNode),
  ternary_expression: (site, node) => infer(site, node.consequenceNode),
  variable: (site, node) => variableShape(site, node.text, site.offset + node.startIndex),
  member_expression: memberShape,
  method_call: memberShape,
  command: (site, node) => outputOf(site, [node]),
  pipeline: (site, node) => outputOf(site, partsOf(node)),

  hashtable(site, node) {
    const keys = partsOf(node).flatMap((entry): Member[] => {
      if (entry.type !== 'hash_entry' || !entry.keyNode) return [];
      const { keyNode: key, valueNode: value } = entry;
      const name = key.type === 'member_name' ? key.text : site.script.valueOf(key);
      if (name === undefined) return [];
      const { types, keys } = infer(site, value);
      return [{ name: String(name), kind: 'property', type: types[0], keys }];
    });
    return { ...shapeOf('Collections.Hashtable'), keys };
  },
  cast_expression(site, { typeNode, valueNode }) {
    const type = typeNamedBy(typeNode) ?? '';
    const keepsKeys = /(?:ordered|hashtable|ps(?:custom)?object)$/i.test(type);
    const keys = keepsKeys ? infer(site, valueNode).keys : undefined;
    return { ...shapeOf(/^pscustomobject$/i.test(type) ? CUSTOM_OBJECT : type), keys };
  },
  index_expression(site, { objectNode, indexNode }) {
    const { types, keys } = infer(site, objectNode);
    const key = named(keys ?? [], String(site.script.valueOf(indexNode)));
    if (key) return { ...shapeOf(key.type), keys: key.keys };
    return { ...shapeOf(...types.map(indexedOf)), keys: types[0]?.endsWith('[]') ? keys : [] };
  },
  binary_expression(site, { operatorNode, leftNode, rightNode }) {
    if (operatorNode?.type === '-as') return shapeOf(...infer(site, rightNode).types);
    const result = resultOfOperator(operatorNode?.type ?? '');
    if (result) return shapeOf(result);
    const left = infer(site, leftNode);
    const isDate = ({ types }: Shape): boolean => /datetime$/i.test(types[0] ?? '');
    const isDuration = operatorNode?.type === '-' && isDate(left) && isDate(infer(site, rightNode));
    return isDuration ? shapeOf('TimeSpan') : left;
  },
  unary_expression(site, { operatorNode, operandNode }) {
    const result = resultOfOperator(operatorNode?.type ?? '');
    return result ? shapeOf(result) : infer(site, operandNode);
  },
};

const arrayOf = ({ types, keys }: Shape): Shape => ({
  types: (types.length ? types : ['Object']).map((type) => `${type}[]`),
  keys,
});

function infer(site: Site, node: SyntaxNode | null | undefined): Shape {
  if (!node || site.budget.steps-- <= 0 || !Object.hasOwn(RULES, node.type)) return UNKNOWN;
  return (RULES[node.type] as (site: Site, node: SyntaxNode) => Shape)(site, node);
}

function memberShape(site: Site, node: NodeOf<'member_expression' | 'method_call'>): Shape {
  const owner = infer(site, node.objectNode);
  const name = unquoted(node.memberNode?.text ?? '');
  const isStatic = node.operatorNode?.type === '::';
  if (isStatic && isSameName(name, 'new')) return shapeOf(...owner.types);
  if (isSameName(name, 'where')) return owner;

  const members = membersOf(site.project, site.path, owner, isStatic);
  const member = named(members, named(members, name)?.target ?? name);
  if (node.type === 'member_expression') return { ...shapeOf(member?.type), keys: member?.keys };
  const count = partsOf(node.argumentsNode).length;
  const overloads = member?.overloads ?? [];
  const overload = overloads.find(({ parameters = [] }) => parameters.length === count);
  return shapeOf((overload ?? overloads[0])?.returns);
}

function outputOf(site: Site, elements: SyntaxNode[]): Shape {
  const last = elements.at(-1);
  if (last?.type !== 'command') return infer(site, last);
  if (!last.nameNode || site.budget.steps-- <= 0) return UNKNOWN;
  const { text, startIndex, endIndex } = last.nameNode;
  const word = { text, startIndex: site.offset + startIndex, endIndex: site.offset + endIndex };
  const command = commandCalledBy(site.project, site.path, word);
  if (!command) return UNKNOWN;

  const values = last.argumentNodes.filter(({ type }) => type !== 'command_parameter');
  if (command.name === 'New-Object') {
    const isCom = /\s-com/i.test(last.text);
    const keys = infer(
      site,
      values.find(({ type }) => type === 'hashtable'),
    ).keys;
    return isCom ? UNKNOWN : { ...shapeOf(unquoted(values[0]?.text ?? '')), keys };
  }
  if (!isFilter(command) || /\s-exp/i.test(last.text)) return shapeOf(...outputsOf(command));
  return elementsOf(outputOf(site, elements.slice(0, -1)));
}

function variableShape(origin: Origin, text: string, index: number): Shape {
  const name = variableName(text).toLowerCase();
  if (name === '_' || name === 'psitem') return pipelineItemAt(origin, index);
  if (name === 'this') return shapeOf(classAround(origin.project.textOf(origin.path), index));
  if (name.startsWith('env:')) return shapeOf('String');
  const builtin = named(builtinVariables(origin.project.settings), name);
  if (builtin && name === 'psversiontable') return { ...shapeOf(builtin.type), keys: VERSION_KEYS };
  if (builtin) return shapeOf(builtin.type === 'Object' ? undefined : builtin.type);

  const writes = writesBefore(origin, name, index);
  // A type on a variable holds for all later assignments.
  const isTyped = ({ path, startIndex }: Write): boolean =>
    AFTER_TYPE.test(origin.project.textOf(path).slice(Math.max(0, startIndex - 40), startIndex));
  for (const write of [...writes.filter(isTyped).slice(0, 1), ...writes]) {
    if (origin.budget.steps-- <= 0) break;
    const shape = origin.project.withScript(write.path, (script) => {
      const site = { ...origin, path: write.path, script, offset: 0 };
      return writtenShape(site, write, write.path === origin.path ? index : -1);
    });
    if (shape.types.length) return shape;
  }
  return UNKNOWN;
}

/** The latest first, and then those that stand elsewhere. */
function writesBefore({ project, path }: Origin, name: string, index: number): Write[] {
  const { workspace } = project;
  const uses = workspace.references(path, index + 1).filter(({ role }) => role === 'definition');
  const writes: Write[] = uses.length
    ? uses
    : workspace.visibleAt(path, index).filter((each) => isSameName(each.name, name));
  const isBefore = (write: Write): boolean => write.path === path && write.startIndex <= index + 1;
  return [...writes.filter(isBefore).reverse(), ...writes.filter((write) => !isBefore(write))];
}

/** What a parameter, a `foreach` or an assignment puts in a variable that is read at `readAt`. */
function writtenShape(site: Site, write: Span, readAt: number): Shape {
  const parent = nodeAround(site.script, write, ['variable'])?.parent;
  if (parent?.type === 'foreach_statement') return elementsOf(infer(site, parent.collectionNode));
  if (parent?.type === 'parameter') {
    const type = typeNamedBy(parent.typeNodes.at(-1));
    return type ? shapeOf(type) : infer(site, parent.defaultNode);
  }
  const assignment = parent?.type === 'cast_expression' ? parent.parent : parent;
  const value = assignment?.type === 'assignment' ? assignment.rightNode : null;
  const isReadInValue = value !== null && holds(value, readAt);
  if (parent?.type === 'cast_expression') {
    const keys = isReadInValue ? undefined : infer(site, value).keys;
    return { ...shapeOf(typeNamedBy(parent.typeNode)), keys };
  }
  const replaces = assignment?.type === 'assignment' && assignment.operatorNode?.type === '=';
  return replaces && !isReadInValue ? infer(site, value) : UNKNOWN;
}

function pipelineItemAt(origin: Origin, index: number): Shape {
  const source = itemSourceAt(origin.project.textOf(origin.path), index);
  if (source === 'error') return shapeOf('Management.Automation.ErrorRecord');
  return source ? elementsOf(inferSpan(origin, source)) : UNKNOWN;
}

function inferSpan(origin: Origin, { startIndex, endIndex }: Span): Shape {
  if (origin.budget.steps-- <= 0) return UNKNOWN;
  const text = origin.project.textOf(origin.path).slice(startIndex, endIndex);
  return origin.project.withFragment(text, (script) =>
    lastPart({ ...origin, script, offset: startIndex }, script.root),
  );
}

/** The span is parsed by itself, so the text around it may be broken. */
export const shapeOfSpan = (project: Project, path: string, span: Span): Shape =>
  inferSpan({ project, path, budget: { steps: MOST_STEPS } }, span);

/** What a pipeline hands to its next command. */
export const itemOfSpan = (project: Project, path: string, span: Span): Shape =>
  elementsOf(shapeOfSpan(project, path, span));
