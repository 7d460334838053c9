// Which command a name stands for in a fresh session.

import { ALIASES } from '../generated/builtins.js';
import { builtinCommand } from './commands.js';
import { DEFAULT_PLATFORM, type Platform } from './platform.js';
import { Table } from './table.js';

const aliases = new Table(ALIASES, (_, [target = '']) => target);

const QUALIFIED_NAME = /^(\w[\w.-]*)\\([\w-]+|[%?])$/;

/** The name of the command that a built-in alias stands for. */
export const builtinAlias = (
  name: string,
  platform: Platform = DEFAULT_PLATFORM,
): string | undefined => aliases.get(name, platform);

/** The parts of `Module\Name`, which may as well be a folder and a program. */
export function splitQualifiedName(name: string): { module: string; bare: string } | undefined {
  const [, module, bare] = (name.includes('\\') && QUALIFIED_NAME.exec(name)) || [];
  return module && bare ? { module, bare } : undefined;
}

/**
 * The command that a built-in alias stands for, and any other name without its module.
 * A built-in name behind a prefix that is not its module's stays whole: `bin\ls` is a program.
 */
export function resolveName(name: string, platform: Platform = DEFAULT_PLATFORM): string {
  const qualified = splitQualifiedName(name);
  if (!qualified) return builtinAlias(name, platform) ?? name;
  const target = builtinAlias(qualified.bare, platform);
  const resolved = target ?? qualified.bare;
  const home = builtinCommand(resolved, platform)?.module;
  const isBuiltin = target !== undefined || home !== undefined;
  return !isBuiltin || home?.toLowerCase() === qualified.module.toLowerCase() ? resolved : name;
}
