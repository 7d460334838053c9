// The file system of the machine that the server runs on.

import { readdirSync, readFileSync, statSync, watch } from 'node:fs';
import { sep } from 'node:path';
import type { Entry, FileSystem } from './project/file-system.js';

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** Windows lets nobody move or delete a folder while one inside it is being watched. */
const watchesDeeply = process.platform === 'win32';

/** The calls block, since a script is read in less time than a thread takes to answer. */
export const disk: FileSystem = {
  async list(folder) {
    return readdirSync(`${folder}/`, { withFileTypes: true }).map((entry): Entry => {
      const { name } = entry;
      const isLink = entry.isSymbolicLink();
      return {
        name,
        isLink,
        isFolder: isLink ? isFolder(`${folder}/${name}`) : entry.isDirectory(),
      };
    });
  },

  async read(path, maxSize) {
    const stats = statSync(path);
    // Reading a pipe would never end.
    if (!stats.isFile()) throw new Error('It is not a regular file.');
    if (stats.size > maxSize) throw new Error(`It is larger than the limit of ${maxSize} bytes.`);
    return readFileSync(path);
  },

  watchesDeeply,

  watch(folder, onChange) {
    try {
      if (!isFolder(`${folder}/`)) return () => {};
      const options = { persistent: false, recursive: watchesDeeply };
      const watcher = watch(`${folder}/`, options, (event, name) => {
        const path = name ? `${folder}/${name.replaceAll(sep, '/')}` : folder;
        // Windows reports a folder as changed along with each file in it.
        const isEcho = watchesDeeply && name && event === 'change' && isFolder(path);
        if (!isEcho) onChange(path);
      });
      watcher.on('error', () => watcher.close());
      return () => watcher.close();
    } catch {
      // The system allows only so many watches. The folder is then read once.
      return () => {};
    }
  },
};
