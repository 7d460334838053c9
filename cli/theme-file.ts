// Reads a colour theme as VS Code keeps it on disk.

import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Theme } from 'tree-sitter-posh';
import { UsageError } from './command.js';
import { messageOf } from './status.js';

const STRING = String.raw`("(?:[^"\\]|\\.)*")`;
const STRING_OR_COMMENT = new RegExp(String.raw`${STRING}|//.*|/\*[^]*?\*/`, 'g');
const STRING_OR_LAST_COMMA = new RegExp(String.raw`${STRING}|,(?=\s*[\]}])`, 'g');

/** VS Code allows comments, and a comma before a closing bracket. */
const toPlainJson = (text: string): string =>
  text.trim().replace(STRING_OR_COMMENT, '$1').replace(STRING_OR_LAST_COMMA, '$1');

function readWithIncludes(path: string, includers: string[]): Theme {
  if (includers.includes(path)) throw new Error('it includes itself');
  const theme: Theme & { include?: string } = JSON.parse(toPlainJson(readFileSync(path, 'utf8')));
  const rules = theme?.settings ?? theme?.tokenColors ?? (theme?.include ? [] : undefined);
  if (!Array.isArray(rules)) throw new Error('it has no list of tokenColors');
  if (!theme.include) return { ...theme, settings: rules };
  const base = readWithIncludes(resolve(dirname(path), theme.include), [...includers, path]);
  const colors = { ...base.colors, ...theme.colors };
  return { ...base, ...theme, colors, settings: [...(base.settings ?? []), ...rules] };
}

export function readTheme(path: string): Theme {
  try {
    return readWithIncludes(resolve(path), []);
  } catch (error) {
    throw new UsageError(`cannot read the theme ${path}: ${messageOf(error)}`);
  }
}
