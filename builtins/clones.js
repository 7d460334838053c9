// @ts-check
// Reads files out of Git clones, for the recorder.

import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';

/**
 * @param {string} clones A folder with one clone for each repository, named `owner+name`.
 * @param {string} repository As `owner/name`.
 */
export function gitDirectory(clones, repository) {
  if (!clones) throw new Error('Name the folder of clones: node builtins/record.mjs CLONES');
  const clone = join(clones, repository.replace('/', '+'));
  const found = [join(clone, '.git'), clone].find((folder) => existsSync(join(folder, 'HEAD')));
  if (!found) throw new Error(`There is no clone of ${repository} at ${clone}.`);
  return found;
}

/**
 * The text of each blob, by its id.
 * @param {string} clones
 * @param {string} repository
 * @param {string[]} ids
 */
export function readBlobs(clones, repository, ids) {
  const directory = gitDirectory(clones, repository);
  /** @param {string} id */
  const read = (id) => execFileSync('git', ['--git-dir', directory, 'cat-file', 'blob', id]);
  return new Map(ids.filter(Boolean).map((id) => [id, new TextDecoder().decode(read(id))]));
}
