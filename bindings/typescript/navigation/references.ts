// Where a script uses a name.

import type { Range, Span } from '../text/ranges.js';
import { childOf, childrenOf, elementsOf, fieldOf, operatorOf } from '../syntax/navigate.js';
import type { Node, Snapshot } from '../syntax/snapshot.js';
import { commandKey, commandName, leadingArgument } from '../commands/commands.js';
import { abbreviates, variableName } from '../syntax/names.js';
import type { Directive } from '../syntax/requires.js';
import { stringOf } from '../syntax/values.js';

export type ReferenceKind = 'call' | 'method' | 'property' | 'type' | 'variable' | 'import';

/** The range is the name's. */
export interface Reference extends Range {
  kind: ReferenceKind;
  name: string;
}

type Add = (kind: ReferenceKind, name: string | null | undefined, span: Span) => void;

const IMPORT_MODULE_SWITCHES = [
  'Force',
  'Global',
  'PassThru',
  'DisableNameChecking',
  'NoClobber',
  'AsCustomObject',
  'SkipEditionCheck',
  'UseWindowsPowerShell',
  'Verbose',
  'Debug',
];

export function references(snapshot: Snapshot, directives: Directive[]): Reference[] {
  const found: Reference[] = [];
  const add: Add = (kind, name, span) => {
    if (typeof name === 'string' && span.end > span.start)
      found.push({ kind, name, ...snapshot.rangeOf(span) });
  };
  for (const node of snapshot.nodes) {
    const isDefinedName =
      node.field === 'name' &&
      (node.parent?.type === 'parameter' || node.parent?.type.endsWith('_definition'));
    if (isDefinedName) continue;
    if (node.type === 'variable' || node.type === 'splat')
      add('variable', variableName(snapshot, node), node);
    else if (node.type === 'type_name') add('type', snapshot.textOf(node), node);
    else if (node.field === 'member')
      add(
        node.parent?.type === 'method_call' ? 'method' : 'property',
        stringOf(snapshot, node),
        node,
      );
    else if (node.type === 'command') addCommand(snapshot, node, add);
    else if (node.type === 'using_statement' && childOf(node, 'module'))
      addModules(snapshot, fieldOf(node, 'name'), add);
  }
  for (const { fragment, requirements, locate } of directives) {
    for (const { parameter, value } of requirements) {
      if (parameter && abbreviates(fragment, parameter, 'Modules'))
        addModules(fragment, value, (kind, name, span) => {
          add(kind, name, locate(span));
        });
    }
  }
  return found.sort((a, b) => a.startIndex - b.startIndex);
}

function addCommand(snapshot: Snapshot, command: Node, add: Add): void {
  const name = fieldOf(command, 'name');
  if (!name) return;
  if (operatorOf(command) === '.') add('import', pathOf(snapshot, name), name);
  else add('call', commandName(snapshot, command), name);
  if (commandKey(snapshot, command) === 'import-module') {
    addModules(
      snapshot,
      leadingArgument(snapshot, command, ['Name', 'FullyQualifiedName'], IMPORT_MODULE_SWITCHES),
      add,
    );
  }
}

function addModules(snapshot: Snapshot, list: Node | undefined, add: Add): void {
  for (const module of list ? elementsOf(list) : []) {
    const entry = childrenOf(module, 'hash_entry').find(
      (candidate) => stringOf(snapshot, fieldOf(candidate, 'key'))?.toLowerCase() === 'modulename',
    );
    const name = fieldOf(entry, 'value') ?? module;
    add('import', pathOf(snapshot, name), name);
  }
}

const LONGEST_PATH = 1024;

/** A constant's value. A path that expands, such as `"$PSScriptRoot/lib.ps1"`, is given as written, without quotes. */
function pathOf(snapshot: Snapshot, node: Node): string | undefined {
  const constant = stringOf(snapshot, node);
  if (constant !== undefined || node.end - node.start > LONGEST_PATH) return constant;
  if (node.type === 'expandable_string') return snapshot.textOf(node).slice(1, -1);
  return node.type === 'bareword' || node.type === 'command_name'
    ? snapshot.textOf(node)
    : undefined;
}
