// What `& $value` runs, where the file itself shows the value.

import { commandKey } from '../../commands/commands.js';
import { matchParameter } from '../../commands/matching.js';
import { signatureOf } from '../../commands/signatures.js';
import { parameterName, variableName } from '../../syntax/names.js';
import { argumentsOf, childOf, fieldOf, partsOf } from '../../syntax/navigate.js';
import type { Node } from '../../syntax/snapshot.js';
import { isScriptFile } from '../paths.js';
import type { Mention } from './builder.js';
import { Call, type Shape } from './call.js';
import type { Reader } from './reader.js';

/** Bounds that keep a summary linear. */
const DEEPEST = 2;
const MOST_VALUES = 8;
const LONGEST_LOOK_UP = 40;

const FUNCTION_DRIVE = /^function:(.+)/i;
const COMMAND_NAME = /^[\p{L}_][\p{L}\p{Nd}_.-]*$/u;

export const GET_COMMAND: Shape = {
  positional: ['name'],
  switches: ['all', 'syntax', 'listimported'],
};

/** Through parentheses and the variables of this file. */
function valuesBehind(reader: Reader, node: Node | undefined, depth = 0): Node[] {
  if (!node || depth > DEEPEST) return [];
  const isPlainVariable =
    node.type === 'variable' && !FUNCTION_DRIVE.test(variableName(reader.builder.snapshot, node));
  if (!isPlainVariable && node.type !== 'parenthesized_expression') return [node];
  const inner = isPlainVariable ? reader.values.of(node) : partsOf(node);
  return inner
    .slice(-MOST_VALUES)
    .flatMap((each) => valuesBehind(reader, each, depth + 1))
    .slice(0, MOST_VALUES);
}

function commandNamedBy({ builder }: Reader, value: Node): Mention | undefined {
  const { snapshot } = builder;
  if (value.type === 'variable') {
    const name = FUNCTION_DRIVE.exec(variableName(snapshot, value))?.[1];
    return name ? { name, start: value.start, end: value.end } : undefined;
  }
  const isLookUp =
    value.type === 'command' &&
    value.children.length <= LONGEST_LOOK_UP &&
    commandKey(snapshot, value) === 'get-command';
  const name = builder.mentionIn(
    isLookUp ? new Call(snapshot, value, GET_COMMAND).get('name') : value,
  );
  return name && COMMAND_NAME.test(name.name) && !isScriptFile(name.name) ? name : undefined;
}

/** The places that name the commands which an expression may stand for. */
export function commandsBehind(reader: Reader, expression: Node | undefined): Mention[] {
  return valuesBehind(reader, expression).flatMap((value) => commandNamedBy(reader, value) ?? []);
}

/** Ties the `-Name`s of a call to the parameters of the script blocks that it may run. */
export function readBlockArguments(reader: Reader, command: Node, callee: Node): void {
  const { builder } = reader;
  const flags = argumentsOf(command)
    .filter(({ type }) => type.endsWith('_parameter'))
    .map((argument) => fieldOf(argument, 'name') ?? argument);
  for (const block of flags.length ? valuesBehind(reader, callee) : []) {
    if (block.type !== 'script_block' || !childOf(block, 'param_block')) continue;
    const signature = builder.signatures.get(block) ?? signatureOf(builder.snapshot, block);
    builder.signatures.set(block, signature);
    for (const flag of flags) {
      const written = parameterName(builder.snapshot, flag);
      const match = matchParameter(signature, written, builder.platform);
      const name = match.kind === 'found' ? match.parameter.name : '';
      // What goes by an alias stays when the parameter is renamed.
      if (!name.toLowerCase().startsWith(written.toLowerCase())) continue;
      const mention = { name, start: flag.start, end: flag.start + 1 + written.length };
      // The block may stand further down, and have no scope yet.
      builder.afterwards.push(() => {
        const scope = builder.frames.get(block)?.scope;
        if (scope) builder.addParameterMention(mention, scope);
      });
    }
  }
}
