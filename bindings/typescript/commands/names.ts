// A command's name, as written.

import { resolveName } from '../builtins/aliases.js';
import { fieldOf } from '../syntax/navigate.js';
import type { Node, Snapshot } from '../syntax/snapshot.js';
import { valueOf } from '../syntax/values.js';

/** Decoded; null where it is only known at run time. */
export function commandName(snapshot: Snapshot, command: Node): string | null {
  const name = fieldOf(command, 'name');
  if (name?.type === 'command_parameter') return snapshot.textOf(name);
  const decoded = valueOf(snapshot, name)?.toString() ?? null;
  // `e is the escape character since PowerShell 6, which no command has in its name.
  // Windows PowerShell reads an e, and runs i`ex.
  return name && decoded && snapshot.textOf(name).includes('`e')
    ? decoded.replaceAll('\x1b', 'e')
    : decoded;
}

/** The resolved name in lower case, to compare with known commands. */
export const commandKey = (snapshot: Snapshot, command: Node): string =>
  resolveName(commandName(snapshot, command) ?? '').toLowerCase();

const NOT_ASCII = /[^\0-\x7f]/;

/** The same for all names that .NET could take to be equal, and for a few more. */
export const foldCase = (name: string): string =>
  (NOT_ASCII.test(name) ? name.toUpperCase() : name).toLowerCase();

/** Of two names that fold alike. JavaScript and .NET differ on letters such as the Kelvin sign. */
export const areSurelyEqual = (a: string, b: string): boolean => a === b || !NOT_ASCII.test(a + b);
