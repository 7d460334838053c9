// Finds the folder that holds all scripts which may know of a file.

import { existsSync, readdirSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { keyOf } from '../paths/spelling.js';

const REPOSITORY_MARKS = ['.git', '.hg', '.svn', '.jj'];

/** From a file's own folder upwards, short of those that hold much else. */
function foldersAbove(file: string): string[] {
  const folders = [dirname(resolve(file))];
  const isTooWide = (folder: string): boolean =>
    [homedir(), tmpdir(), dirname(folder)].map(keyOf).includes(keyOf(folder));
  for (let last = folders[0] as string; !isTooWide(last) && !isTooWide(dirname(last));) {
    folders.push((last = dirname(last)));
  }
  return folders;
}

function holdsScripts(folder: string): boolean {
  try {
    return readdirSync(folder).some((name) => /\.ps[md]?1$/i.test(name));
  } catch {
    return false;
  }
}

/** A module keeps its files a few folders below its own script. */
const MOST_FOLDERS_WITHOUT_SCRIPTS = 2;

/**
 * The file's repository. Without one, the working folder if the file is in it, or the highest
 * folder above that has scripts of its own.
 */
export function findRoot(file: string): string {
  const folders = foldersAbove(file);
  const repository = folders.find((folder) =>
    REPOSITORY_MARKS.some((mark) => existsSync(join(folder, mark))),
  );
  if (repository) return repository;
  let height = Math.max(0, folders.map(keyOf).indexOf(keyOf('.')));
  folders.forEach((folder, above) => {
    const isNear = above > height && above - height <= MOST_FOLDERS_WITHOUT_SCRIPTS + 1;
    if (isNear && holdsScripts(folder)) height = above;
  });
  return folders[height] as string;
}
