// What git would ignore, going by the `.gitignore` files above a path.

import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, resolve } from 'node:path';
import type { Ignore } from 'ignore';
import { withSlashes } from './patterns.js';
import { IGNORES_CASE } from './spelling.js';

interface IgnoreFile {
  folder: string;
  rules: Ignore;
}

function readIgnoreFile(folder: string, name: string): IgnoreFile[] {
  const path = join(folder, name);
  if (!existsSync(path)) return [];
  const ignore = createRequire(import.meta.url)('ignore') as (options: object) => Ignore;
  const rules = ignore({ ignorecase: IGNORES_CASE, allowRelativePaths: true });
  return [{ folder, rules: rules.add(readFileSync(path, 'utf8')) }];
}

export class Gitignore {
  readonly #filesByFolder = new Map<string, IgnoreFile[]>();

  /** For an entry of a folder that is being searched. */
  ignores(path: string, isFolder: boolean): boolean {
    const whole = resolve(path);
    for (const { folder, rules } of this.#filesFor(dirname(whole))) {
      const entry = withSlashes(relative(folder, whole)) + (isFolder ? '/' : '');
      const { ignored, unignored } = rules.test(entry);
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  /** The nearest first, up to the root of the repository. */
  #filesFor(folder: string): IgnoreFile[] {
    const known = this.#filesByFolder.get(folder);
    if (known) return known;
    const isRoot = existsSync(join(folder, '.git')) || dirname(folder) === folder;
    const outer = isRoot
      ? readIgnoreFile(folder, '.git/info/exclude')
      : this.#filesFor(dirname(folder));
    for (const file of outer) if (!isRoot) admit(file, folder);
    const files = [...readIgnoreFile(folder, '.gitignore'), ...outer];
    this.#filesByFolder.set(folder, files);
    return files;
  }
}

/**
 * An ignored folder is searched if the user names it, or if a nearer file takes it back. The rule
 * against it must then not hide all that it holds.
 */
function admit({ folder, rules }: IgnoreFile, searched: string): void {
  const entry = `${withSlashes(relative(folder, searched))}/`;
  if (rules.ignores(entry)) rules.add(`!/${entry.replace(/[*?[\]\\]/g, '\\$&')}`);
}
