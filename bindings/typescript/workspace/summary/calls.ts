// Calls of commands and scripts, with their parameters.

import { resolveName, splitQualifiedName } from '../../builtins/aliases.js';
import { commandName } from '../../commands/commands.js';
import { parameterName, variableName } from '../../syntax/names.js';
import { argumentsOf, fieldOf, operatorOf } from '../../syntax/navigate.js';
import type { Node } from '../../syntax/snapshot.js';
import { stringOf } from '../../syntax/values.js';
import { isScriptFile } from '../paths.js';
import { BLOCK_COMMANDS, blocksIn, runInvokedBlock } from './blocks.js';
import { spanOf } from './builder.js';
import { Call } from './call.js';
import { FUNCTION_COMMANDS } from './functions.js';
import { LOAD_COMMANDS, loadPath } from './loads.js';
import { PESTER_COMMANDS } from './pester.js';
import type { NodeRule, NodeRules, Reader } from './reader.js';
import type { CommandSite, FileSite } from './sites.js';
import { sourceOf } from './sources.js';
import { TYPE_COMMANDS } from './types.js';
import { inputOf } from './variable-values.js';
import { VARIABLE_COMMANDS, writeNamed } from './variables.js';

const KNOWN_COMMANDS = new Map(
  Object.entries({
    ...VARIABLE_COMMANDS,
    ...FUNCTION_COMMANDS,
    ...TYPE_COMMANDS,
    ...LOAD_COMMANDS,
    ...BLOCK_COMMANDS,
    ...PESTER_COMMANDS,
  }),
);

/** The common parameters that name a variable to fill: by alias, or by enough of their name. */
const FILLS_VARIABLE =
  /^(?:[oewip]v|(?:out|error|warning|information|pipeline|session)v[ariable]*)$/i;

const isParameter = (node: Node | undefined): boolean => node?.type.endsWith('_parameter') ?? false;

function readArguments(
  reader: Reader,
  command: Node,
  call: CommandSite | FileSite | undefined,
): void {
  const { builder } = reader;
  const { snapshot } = builder;
  argumentsOf(command).forEach((argument, place, all) => {
    if (argument.type === 'splat' && call) {
      const isForwarding = variableName(snapshot, argument).toLowerCase() === 'psboundparameters';
      if (isForwarding) builder.frame.callable?.forwardsTo.push(call);
      else reader.splats.push({ splat: argument, call });
    }
    if (!isParameter(argument)) return;
    const parameter = fieldOf(argument, 'name') ?? argument;
    const name = parameterName(snapshot, parameter);
    const next = all[place + 1];
    const value = fieldOf(argument, 'value') ?? (isParameter(next) ? undefined : next);
    if (FILLS_VARIABLE.test(name)) writeNamed(builder, value, command.end);
    if (!call || name === '-') return;
    const site = builder.addArgument(
      { name, start: parameter.start, end: parameter.start + 1 + name.length },
      call,
    );
    if (value && !value.type.endsWith('string') && value.type !== 'bareword')
      builder.afterwards.push(() => (site.value = sourceOf(builder, value)));
  });
}

/** The site for what a command runs, unless that is only known at run time. */
function readCallee(
  reader: Reader,
  command: Node,
  nameNode: Node,
): CommandSite | FileSite | undefined {
  const { builder, paths } = reader;
  const name = commandName(builder.snapshot, command);
  const qualified = name === null ? undefined : splitQualifiedName(name);
  const isPath = name === null || isScriptFile(name) || (!qualified && /[\\/]/.test(name));
  if (!isPath) {
    const span = builder.mentionIn(nameNode) ?? nameNode;
    return builder.addCommand(span, qualified?.bare ?? name, true, qualified?.module);
  }
  if (operatorOf(command) === '.') return loadPath(reader, nameNode, 'dot');
  return paths.patternsOf(nameNode).some(isScriptFile)
    ? loadPath(reader, nameNode, 'call')
    : undefined;
}

const readCommand: NodeRule = (command, reader) => {
  const { builder } = reader;
  const nameNode = fieldOf(command, 'name');
  if (!nameNode) return;
  if (nameNode.type === 'script_block') return runInvokedBlock(builder, command, nameNode);
  const call = readCallee(reader, command, nameNode);
  readArguments(reader, command, call);
  if (call?.space !== 'command') return;

  const key = resolveName(call.key.slice(1), builder.platform).toLowerCase();
  if (key === 'invoke-expression') builder.summary.unread.push(spanOf(command));
  if (key !== 'foreach-object') builder.siteOf.set(command, call);
  const rule = KNOWN_COMMANDS.get(key);
  rule?.read(new Call(builder.snapshot, command, rule.shape), command, reader);
  for (const block of blocksIn(command)) {
    if (builder.frames.has(block)) continue;
    builder.openScope('block', block, { input: inputOf(command) }).links = { handedTo: call };
  }
};

export const CALL_RULES: NodeRules = {
  command: readCommand,

  // `[scriptblock]::Create('…')`
  method_call(node, { builder: { snapshot, summary } }) {
    const isCreate = stringOf(snapshot, fieldOf(node, 'member'))?.toLowerCase() === 'create';
    const type = isCreate ? fieldOf(node, 'object') : undefined;
    if (type?.type === 'type_literal' && /scriptblock\]$/i.test(snapshot.textOf(type)))
      summary.unread.push(spanOf(node));
  },

  skipped: (node, { builder }) => void builder.summary.unread.push(spanOf(node)),
};
