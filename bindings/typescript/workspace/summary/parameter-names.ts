// Parameters that are named in a string or an argument, away from any call.

import { variableName } from '../../syntax/names.js';
import { fieldOf } from '../../syntax/navigate.js';
import type { Node } from '../../syntax/snapshot.js';
import { memberNameOf } from '../../syntax/values.js';
import { type Builder, type Mention, partOf } from './builder.js';
import { commandsBehind } from './callees.js';
import { mentionCommands } from './functions.js';
import { keyUsedOn } from './keys.js';
import type { CommandRule, CommandRules, NodeRules, Reader } from './reader.js';
import { keysOf } from './types.js';
import { inputOf } from './variable-values.js';

/** The parameter of the commands that an expression gives, such as `(Get-Command Name)`. */
function mentionParameter(reader: Reader, holder: Node | undefined, name: Mention): void {
  const { builder } = reader;
  for (const command of commandsBehind(reader, holder))
    builder.addArgument(name, builder.addCommand(command, command.name));
}

/** `Get-Command Name | Should -HaveParameter Path` */
export function readHaveParameter(reader: Reader, should: Node, name: Node | undefined): void {
  const mention = reader.builder.mentionIn(name);
  if (mention) mentionParameter(reader, inputOf(should)?.at(-1), mention);
}

/** The key `Command:Parameter`. */
function readDefaultKey(builder: Builder, key: Mention): void {
  const colon = key.name.indexOf(':');
  if (colon < 1) return;
  const command = partOf(key, 0, colon);
  builder.addArgument(partOf(key, colon + 1), builder.addCommand(command, command.name));
}

const DEFAULTS = /^(?:\w+:)?psdefaultparametervalues$/i;
const SHORTEST_DEFAULTS = '$PSDefaultParameterValues'.length;

export const PARAMETER_NAME_RULES: NodeRules = {
  variable(node, { builder }) {
    if (node.end - node.start < SHORTEST_DEFAULTS) return;
    if (!DEFAULTS.test(variableName(builder.snapshot, node))) return;
    const assigned = node.field === 'left' ? fieldOf(node.parent, 'right') : undefined;
    for (const key of [keyUsedOn(builder, node) ?? [], keysOf(builder, assigned)].flat())
      readDefaultKey(builder, key);
  },

  // `(Get-Command Name).Parameters['Path']`
  member_expression(node, reader) {
    const { builder } = reader;
    if (memberNameOf(builder.snapshot, node) !== 'parameters') return;
    const key = keyUsedOn(builder, node);
    if (key) mentionParameter(reader, fieldOf(node, 'object'), key);
  },
};

function namingBoth(command: string, parameter: string, switches: string[]): CommandRule {
  return {
    shape: { positional: [command], named: [parameter], switches },
    read(call, _, { builder }) {
      const name = builder.mentionIn(call.get(parameter));
      for (const site of mentionCommands(builder, call.get(command)))
        if (name) builder.addArgument(name, site);
    },
  };
}

export const PARAMETER_NAME_COMMANDS: CommandRules = {
  'get-help': namingBoth('name', 'parameter', ['full', 'detailed', 'examples', 'online']),
  'register-argumentcompleter': namingBoth('commandname', 'parametername', ['native']),
};
