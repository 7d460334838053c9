// What commands and attributes add to a script's outline: aliases, and Pester's blocks.

import { commandKey, leadingArgument } from '../commands/commands.js';
import { typeKey } from '../syntax/names.js';
import { argumentsOf, childOf, fieldOf, partsOf } from '../syntax/navigate.js';
import type { Node, Snapshot } from '../syntax/snapshot.js';
import { Survey } from '../syntax/survey.js';
import { stringOf } from '../syntax/values.js';
import { labelOf, type OutlineEntry, type SymbolKind } from './outline-entry.js';

type Reader = (snapshot: Snapshot, command: Node) => OutlineEntry | undefined;

const alias: Reader = (snapshot, command) => {
  const switches = ['Force', 'PassThru', 'WhatIf', 'Confirm'];
  const nameSpan = leadingArgument(snapshot, command, ['Name'], switches);
  const name = stringOf(snapshot, nameSpan);
  return nameSpan && name !== undefined
    ? { kind: 'alias', name, span: command, nameSpan }
    : undefined;
};

const takesBlock = (command: Node): boolean =>
  argumentsOf(command).some(({ type }) => type === 'script_block');

function test(kind: SymbolKind): Reader {
  return (snapshot, command) => {
    const nameSpan = leadingArgument(snapshot, command, ['Name'], ['Skip', 'Pending', 'Focus']);
    if (!nameSpan || nameSpan.type === 'script_block' || !takesBlock(command)) return undefined;
    return { kind, name: labelOf(snapshot, nameSpan), span: command, nameSpan };
  };
}

const hook: Reader = (snapshot, command) => {
  const nameSpan = fieldOf(command, 'name');
  if (!nameSpan || !takesBlock(command)) return undefined;
  return { kind: 'hook', name: labelOf(snapshot, nameSpan), span: command, nameSpan };
};

const READERS = new Map<string, Reader>([
  ['set-alias', alias],
  ['new-alias', alias],
  ['describe', test('describe')],
  ['context', test('context')],
  ['it', test('it')],
  ['beforediscovery', hook],
  ['beforeall', hook],
  ['beforeeach', hook],
  ['aftereach', hook],
  ['afterall', hook],
]);

const DECLARATIONS = new Survey<OutlineEntry[]>({
  command(command, snapshot) {
    const entry = READERS.get(commandKey(snapshot, command))?.(snapshot, command);
    return entry && [entry];
  },

  // `[Alias('x')] param()` names the function. On a parameter it names only that parameter.
  attribute(attribute, snapshot) {
    const isAlias =
      attribute.parent?.type === 'param_block' && typeKey(snapshot, attribute) === 'alias';
    if (!isAlias) return undefined;
    return partsOf(childOf(attribute, 'argument_list')).flatMap((argument) => {
      const name = stringOf(snapshot, argument);
      return name === undefined
        ? []
        : [{ kind: 'alias', name, span: argument, nameSpan: argument }];
    });
  },
});

export function findDeclarations(snapshot: Snapshot): OutlineEntry[] {
  return DECLARATIONS.of(snapshot).flat();
}
