// A script's outline.

import { startsLine } from '../text/characters.js';
import type { Range, Span } from '../text/ranges.js';
import { argumentsOf, assignedVariables, childOf, fieldOf, partsOf } from '../syntax/navigate.js';
import type { Node, Snapshot } from '../syntax/snapshot.js';
import { commandKey, leadingArgument } from '../commands/commands.js';
import { commentAbove, type Help, helpAbove, helpInside, plainHelp } from '../syntax/help.js';
import { nameKey, typeKey, variableName } from '../syntax/names.js';
import { stringOf } from '../syntax/values.js';

export type SymbolKind =
  | 'function'
  | 'filter'
  | 'workflow'
  | 'configuration'
  | 'class'
  | 'enum'
  | 'property'
  | 'method'
  | 'constructor'
  | 'enum_member'
  | 'parameter'
  | 'variable'
  | 'alias'
  | 'region'
  | 'describe'
  | 'context'
  | 'it';

export interface ScriptSymbol extends Range {
  kind: SymbolKind;
  /** A variable's, parameter's or property's is without the `$`. */
  name: string;
  nameRange: Range;
  help?: Help;
  children: ScriptSymbol[];
}

interface Draft {
  kind: SymbolKind;
  name: string;
  span: Span;
  nameSpan: Span;
  help?: Help | undefined;
}

/** What a script block means for the nodes inside it. */
interface Scope {
  end: number;
  /** Whether its parameters belong in the outline. */
  isDefinition: boolean;
  parameterHelp: Map<string, string>;
}

export function symbols(snapshot: Snapshot): ScriptSymbol[] {
  const drafts = [...findDefinitions(snapshot), ...findRegions(snapshot)];
  drafts.sort((a, b) => a.span.start - b.span.start || b.span.end - a.span.end);

  const top: ScriptSymbol[] = [];
  const open: ScriptSymbol[] = [];
  for (const { kind, name, span, nameSpan, help } of drafts) {
    const symbol = {
      kind,
      name,
      ...snapshot.rangeOf(span),
      nameRange: snapshot.rangeOf(nameSpan),
      ...(help && { help }),
      children: [],
    };
    while ((open.at(-1)?.endIndex ?? Infinity) < span.end) open.pop();
    (open.at(-1)?.children ?? top).push(symbol);
    open.push(symbol);
  }
  return top;
}

const scopeOf = (end: number, isDefinition: boolean, help?: Help): Scope => ({
  end,
  isDefinition,
  parameterHelp: new Map(
    Object.entries(help?.parameters ?? {}).map(([name, text]) => [name.toLowerCase(), text]),
  ),
});

function findDefinitions(snapshot: Snapshot): Draft[] {
  const drafts: Draft[] = [];
  const scriptScope = scopeOf(Infinity, true, helpInside(snapshot, snapshot.root));
  const scopes = [scriptScope];
  const seenVariables = new Set(['null']);

  for (const node of snapshot.nodes) {
    while ((scopes.at(-1)?.end ?? Infinity) <= node.start) scopes.pop();
    const scope = scopes.at(-1) ?? scriptScope;
    const definition = definitionAt(snapshot, node);
    if (definition) {
      drafts.push(definition);
      if (fieldOf(node, 'body')?.type === 'script_block')
        scopes.push(scopeOf(node.end, true, definition.help));
    } else if (node.type === 'script_block' && node.field !== 'body') {
      scopes.push(scopeOf(node.end, false));
    } else if (node.type === 'parameter' && scope.isDefinition) {
      const nameSpan = fieldOf(node, 'name') ?? node;
      const name = variableName(snapshot, nameSpan);
      const help = plainHelp(
        scope.parameterHelp.get(name.toLowerCase()) ?? commentAbove(snapshot, node),
      );
      drafts.push({ kind: 'parameter', name, span: node, nameSpan, help });
      if (scope === scriptScope) seenVariables.add(nameKey(name));
    } else if (node.type === 'assignment') {
      const variables = assignedVariables(node);
      for (const variable of variables) {
        const name = variableName(snapshot, variable);
        const isScriptLevel =
          /^(?:script|global):/i.test(name) ||
          (scope === scriptScope && !nameKey(name).includes(':'));
        if (!isScriptLevel || seenVariables.has(nameKey(name))) continue;
        seenVariables.add(nameKey(name));
        drafts.push({
          kind: 'variable',
          name,
          span: variables.length > 1 ? variable : node,
          nameSpan: variable,
        });
      }
    } else if (node.type === 'command' || node.type === 'attribute') {
      for (const draft of node.type === 'command'
        ? definedByCommand(snapshot, node)
        : aliasesInAttribute(snapshot, node))
        drafts.push(draft);
    }
  }
  return drafts.filter(({ nameSpan }) => nameSpan.end > nameSpan.start);
}

function kindOf(snapshot: Snapshot, node: Node): SymbolKind | undefined {
  switch (node.type) {
    case 'function_definition':
      return node.children[0]?.type as SymbolKind;
    case 'configuration_definition':
      return 'configuration';
    case 'class_definition':
      return 'class';
    case 'enum_definition':
      return 'enum';
    case 'enum_member':
      return 'enum_member';
    case 'property_definition':
      return 'property';
    case 'method_definition':
      return isConstructor(snapshot, node) ? 'constructor' : 'method';
    default:
      return undefined;
  }
}

export function isConstructor(snapshot: Snapshot, method: Node): boolean {
  const [name, className] = [
    fieldOf(method, 'name'),
    fieldOf(method.parent?.parent ?? undefined, 'name'),
  ];
  return Boolean(
    name &&
    className &&
    snapshot.textOf(name).toLowerCase() === snapshot.textOf(className).toLowerCase(),
  );
}

function definitionAt(snapshot: Snapshot, node: Node): Draft | undefined {
  const kind = kindOf(snapshot, node);
  const nameSpan = kind && fieldOf(node, 'name');
  if (!kind || !nameSpan) return undefined;
  const name = kind === 'property' ? variableName(snapshot, nameSpan) : nameOf(snapshot, nameSpan);
  const body = fieldOf(node, 'body');
  const help =
    (body?.type === 'script_block' ? helpInside(snapshot, body) : undefined) ??
    helpAbove(snapshot, node);
  return { kind, name, span: node, nameSpan, help };
}

const LONGEST_NAME = 200;

/** A constant's value, or else its text without quotes. */
function nameOf(snapshot: Snapshot, node: Node): string {
  const margin = node.type === 'expandable_string' ? 1 : 0;
  return (
    stringOf(snapshot, node) ??
    snapshot.text.slice(node.start + margin, Math.min(node.end - margin, node.start + LONGEST_NAME))
  );
}

function definedByCommand(snapshot: Snapshot, command: Node): Draft[] {
  const key = commandKey(snapshot, command);
  if (key === 'set-alias' || key === 'new-alias') {
    const nameSpan = leadingArgument(
      snapshot,
      command,
      ['Name'],
      ['Force', 'PassThru', 'WhatIf', 'Confirm'],
    );
    const name = stringOf(snapshot, nameSpan);
    return nameSpan && name !== undefined ? [{ kind: 'alias', name, span: command, nameSpan }] : [];
  }
  if (key !== 'describe' && key !== 'context' && key !== 'it') return [];
  const nameSpan = leadingArgument(snapshot, command, ['Name'], ['Skip', 'Pending', 'Focus']);
  const isTest =
    nameSpan &&
    nameSpan.type !== 'script_block' &&
    argumentsOf(command).some(({ type }) => type === 'script_block');
  return isTest ? [{ kind: key, name: nameOf(snapshot, nameSpan), span: command, nameSpan }] : [];
}

/** `[Alias('x')] param()` names the function. On a parameter it names only that parameter. */
function aliasesInAttribute(snapshot: Snapshot, attribute: Node): Draft[] {
  if (attribute.parent?.type !== 'param_block' || typeKey(snapshot, attribute) !== 'alias')
    return [];
  return partsOf(childOf(attribute, 'argument_list')).flatMap((argument) => {
    const name = stringOf(snapshot, argument);
    return name === undefined
      ? []
      : [{ kind: 'alias' as const, name, span: argument, nameSpan: argument }];
  });
}

/** A region counts if it ends in the list that it starts in, so that the outline nests. */
function findRegions(snapshot: Snapshot): Draft[] {
  const drafts: Draft[] = [];
  const open = new Map<Node | null, Omit<Draft, 'kind'>[]>();
  for (const node of snapshot.nodes) {
    const match =
      node.type === 'comment' ? /^#\s*(end)?region\b\s*/i.exec(snapshot.textOf(node)) : null;
    if (!match || !startsLine(snapshot.text, node.start)) continue;
    const starts = open.get(node.parent) ?? [];
    open.set(node.parent, starts);
    if (match[1]) {
      const first = starts.pop();
      if (first)
        drafts.push({ ...first, kind: 'region', span: { start: first.span.start, end: node.end } });
      continue;
    }
    const name = snapshot.textOf(node).slice(match[0].length).trimEnd();
    const start = node.start + match[0].length;
    starts.push({
      name: name || 'region',
      span: node,
      nameSpan: name ? { start, end: start + name.length } : node,
    });
  }
  return drafts;
}

/** Each symbol before its children, with its depth. */
export function* flatten(
  outline: ScriptSymbol[],
): Generator<[symbol: ScriptSymbol, depth: number]> {
  const pending = outline.map((symbol): [ScriptSymbol, number] => [symbol, 0]).reverse();
  for (let next; (next = pending.pop());) {
    yield next;
    for (const child of next[0].children.toReversed()) pending.push([child, next[1] + 1]);
  }
}
