// Calls of commands and scripts, with their parameters.

import { resolveName, splitQualifiedName } from '../../builtins/aliases.js';
import { commandName } from '../../commands/commands.js';
import { parameterName, variableName } from '../../syntax/names.js';
import { argumentsOf, fieldOf, operatorOf } from '../../syntax/navigate.js';
import type { Node } from '../../syntax/snapshot.js';
import { memberNameOf, stringOf } from '../../syntax/values.js';
import { isScriptFile } from '../paths.js';
import { BLOCK_COMMANDS, blocksIn, runInvokedBlock } from './blocks.js';
import { spanOf } from './builder.js';
import { Call } from './call.js';
import { commandsBehind, readBlockArguments } from './callees.js';
import { FUNCTION_COMMANDS } from './functions.js';
import { LOAD_COMMANDS, loadPath } from './loads.js';
import { MEMBER_NAME_COMMANDS } from './member-names.js';
import { PARAMETER_NAME_COMMANDS } from './parameter-names.js';
import { PESTER_COMMANDS } from './pester.js';
import type { CommandRule, NodeRule, NodeRules, Reader } from './reader.js';
import { addTo, type CommandSite, type FileSite } from './sites.js';
import { sourceOf } from './sources.js';
import { splattedEntries } from './splats.js';
import { TYPE_COMMANDS } from './types.js';
import { inputOf } from './variable-values.js';
import { VARIABLE_COMMANDS, writeNamed } from './variables.js';

const KNOWN_COMMANDS = new Map<string, CommandRule[]>();
for (const rules of [
  VARIABLE_COMMANDS,
  FUNCTION_COMMANDS,
  PARAMETER_NAME_COMMANDS,
  TYPE_COMMANDS,
  MEMBER_NAME_COMMANDS,
  LOAD_COMMANDS,
  BLOCK_COMMANDS,
  PESTER_COMMANDS,
]) {
  for (const [name, rule] of Object.entries(rules)) addTo(KNOWN_COMMANDS, name, rule);
}

/** The common parameters that name a variable to fill: by alias, or by enough of their name. */
const FILLS_VARIABLE =
  /^(?:[oewip]v|(?:out|error|warning|information|pipeline|session)v[ariable]*)$/i;

const isParameter = (node: Node | undefined): boolean => node?.type.endsWith('_parameter') ?? false;

type Callee = CommandSite | FileSite;

function readSplat(reader: Reader, splat: Node, call: Callee): void {
  const { frame, snapshot } = reader.builder;
  const name = variableName(snapshot, splat).toLowerCase();
  if (name === 'psboundparameters') frame.callable?.forwardsTo.push(call);
  else if (name === 'args') frame.callable?.relaysTo.push(call);
  else reader.splats.push({ splat, call });
}

/** `$options = @{ ErrorVariable = 'failure' }` */
function writeSplatted(reader: Reader, splat: Node, index: number): void {
  const { builder } = reader;
  for (const entry of splattedEntries(reader, splat, 'variables')) {
    const key = stringOf(builder.snapshot, fieldOf(entry, 'key')) ?? '';
    if (FILLS_VARIABLE.test(key)) writeNamed(builder, fieldOf(entry, 'value'), index);
  }
}

function readArguments(reader: Reader, command: Node, given: Node[], calls: Callee[]): void {
  const { builder } = reader;
  const { snapshot } = builder;
  given.forEach((argument, place) => {
    if (argument.type === 'splat') {
      for (const call of calls) readSplat(reader, argument, call);
      writeSplatted(reader, argument, command.end);
    }
    if (!isParameter(argument)) return;
    const parameter = fieldOf(argument, 'name') ?? argument;
    const name = parameterName(snapshot, parameter);
    const next = given[place + 1];
    const value = fieldOf(argument, 'value') ?? (isParameter(next) ? undefined : next);
    if (FILLS_VARIABLE.test(name)) writeNamed(builder, value, command.end);
    for (const call of name === '-' ? [] : calls) {
      const mention = { name, start: parameter.start, end: parameter.start + 1 + name.length };
      const site = builder.addArgument(mention, call);
      if (value && !value.type.endsWith('string') && value.type !== 'bareword')
        builder.afterwards.push(() => (site.value = sourceOf(builder, value)));
    }
  });
}

/** The sites for what a command may run, as far as the file shows it. */
function readCallees(reader: Reader, command: Node, nameNode: Node): Callee[] {
  const { builder, paths } = reader;
  const name = commandName(builder.snapshot, command);
  const qualified = name === null ? undefined : splitQualifiedName(name);
  const isPath = name === null || isScriptFile(name) || (!qualified && /[\\/]/.test(name));
  if (!isPath) {
    const span = builder.mentionIn(nameNode) ?? nameNode;
    return [builder.addCommand(span, qualified?.bare ?? name, true, qualified?.module)];
  }
  if (operatorOf(command) === '.') return [loadPath(reader, nameNode, 'dot')];
  if (paths.patternsOf(nameNode).some(isScriptFile)) return [loadPath(reader, nameNode, 'call')];
  const names = name === null ? commandsBehind(reader, nameNode) : [];
  const calls = names.map((mention) => builder.addCommand(mention, mention.name, true));
  if (calls.some(({ key }) => key !== calls[0]?.key))
    for (const call of calls) call.isOneOfSeveral = true;
  return calls;
}

const SHELL = /^(?:pwsh|powershell)(?:\.exe)?$/;

/** In `pwsh -File a.ps1 -Name x`, what follows the path is for the script. */
function readAllArguments(reader: Reader, command: Node, calls: Callee[]): void {
  const given = argumentsOf(command);
  const isScript = (each: Node): boolean =>
    !isParameter(each) && reader.paths.patternsOf(each).some(isScriptFile);
  const path = SHELL.test(calls[0]?.key.slice(1) ?? '') ? given.find(isScript) : undefined;
  if (!path) return readArguments(reader, command, given, calls);
  const place = given.indexOf(path);
  readArguments(reader, command, given.slice(0, place), calls);
  readArguments(reader, command, given.slice(place + 1), [loadPath(reader, path, 'call')]);
}

const readCommand: NodeRule = (command, reader) => {
  const { builder } = reader;
  const nameNode = fieldOf(command, 'name');
  if (!nameNode) return;
  if (nameNode.type !== 'command_name') readBlockArguments(reader, command, nameNode);
  if (nameNode.type === 'script_block') return runInvokedBlock(builder, command, nameNode);
  const calls = readCallees(reader, command, nameNode);
  readAllArguments(reader, command, calls);
  const [call] = calls;
  if (call?.space !== 'command') return;

  const key = resolveName(call.key.slice(1), builder.platform).toLowerCase();
  if (key === 'invoke-expression') builder.summary.unread.push(spanOf(command));
  if (key !== 'foreach-object') builder.siteOf.set(command, call);
  KNOWN_COMMANDS.get(key)?.forEach((rule, place) => {
    const entriesOf = (splat: Node): Node[] => splattedEntries(reader, splat, `${key} ${place}`);
    rule.read(new Call(builder.snapshot, command, rule.shape, entriesOf), command, reader);
  });
  for (const block of blocksIn(command)) {
    if (builder.frames.has(block)) continue;
    builder.openScope('block', block, { input: inputOf(command) }).links = { handedTo: call };
  }
};

export const CALL_RULES: NodeRules = {
  command: readCommand,

  // `[scriptblock]::Create('…')`
  method_call(node, { builder: { snapshot, summary } }) {
    const isCreate = memberNameOf(snapshot, node) === 'create';
    const type = isCreate ? fieldOf(node, 'object') : undefined;
    if (type?.type === 'type_literal' && /scriptblock\]$/i.test(snapshot.textOf(type)))
      summary.unread.push(spanOf(node));
  },

  skipped: (node, { builder }) => void builder.summary.unread.push(spanOf(node)),
};
