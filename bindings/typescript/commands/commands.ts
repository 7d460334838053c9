// Every command in a script, and how its arguments bind.

import type { Range } from '../text/ranges.js';
import { argumentsOf, fieldOf } from '../syntax/navigate.js';
import type { NodeOf } from '../runtime/nodes.js';
import type { Node, Snapshot } from '../syntax/snapshot.js';
import { resolveName } from '../builtins/aliases.js';
import { abbreviates } from '../syntax/names.js';
import { valueOf } from '../syntax/values.js';

export interface Command extends Range {
  /** Decoded, so that ``i`ex`` and `& 'iex'` both give `iex`. Null where it is only known at run time. */
  name: string | null;
  /** `name`, with a built-in alias resolved and a module's prefix removed. */
  resolvedName: string | null;
  /** `.` runs the command in the caller's scope. */
  operator: '&' | '.' | null;
  readonly node: NodeOf<'command'>;
}

export function commandName(snapshot: Snapshot, command: Node): string | null {
  const name = fieldOf(command, 'name');
  if (name?.type === 'command_parameter') return snapshot.textOf(name);
  const decoded = valueOf(snapshot, name)?.toString() ?? null;
  // `e is the escape character since PowerShell 6, which no command has in its name. Windows PowerShell reads an e, and runs i`ex.
  return name && decoded && snapshot.textOf(name).includes('`e')
    ? decoded.replaceAll('\x1b', 'e')
    : decoded;
}

/** The resolved name in lower case, to compare with known commands. */
export const commandKey = (snapshot: Snapshot, command: Node): string =>
  resolveName(commandName(snapshot, command) ?? '').toLowerCase();

export function commands(
  snapshot: Snapshot,
  runtimeNode: (node: Node) => NodeOf<'command'>,
): Command[] {
  return snapshot.nodes
    .filter((node) => node.type === 'command')
    .map((node) => {
      const name = commandName(snapshot, node);
      return {
        name,
        resolvedName: name === null ? null : resolveName(name),
        operator: (node.children[0]?.field === 'operator'
          ? node.children[0].type
          : null) as Command['operator'],
        ...snapshot.rangeOf(node),
        // Fetched on demand: it is the dearest part, and most callers never look.
        get node() {
          return runtimeNode(node);
        },
      };
    });
}

/**
 * The value of a command's first positional parameter, given by name or by place.
 * @param switches The parameters that take no value. Any other takes the argument after it.
 */
export function leadingArgument(
  snapshot: Snapshot,
  command: Node,
  names: string[],
  switches: string[],
): Node | undefined {
  const isAmong = (parameter: Node | undefined, list: string[]): boolean =>
    list.some((name) => parameter && abbreviates(snapshot, parameter, name));
  let positional: Node | undefined;
  let waiting: Node | undefined;
  for (const argument of argumentsOf(command)) {
    if (argument.type === 'bound_parameter' && isAmong(fieldOf(argument, 'name'), names))
      return fieldOf(argument, 'value');
    const isValue =
      argument.type !== 'command_parameter' &&
      argument.type !== 'bound_parameter' &&
      argument.type !== 'splat';
    if (isValue && isAmong(waiting, names)) return argument;
    if (isValue && (!waiting || isAmong(waiting, switches))) positional ??= argument;
    waiting = argument.type === 'command_parameter' ? argument : undefined;
  }
  return positional;
}
