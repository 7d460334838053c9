// One file has many paths: through links and, on Windows and macOS, in any case.

import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';

export const IGNORES_CASE = process.platform === 'win32' || process.platform === 'darwin';

/** The same for all spellings of a path. It does not ask the disk, so it follows no link. */
export const keyOf = (path: string): string =>
  IGNORES_CASE ? resolve(path).toLowerCase() : resolve(path);

/** With links followed, and each name in the case that it has on the disk. */
export function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    // Some of Windows' virtual drives cannot tell. Node's own way leaves the case as it is.
    return realpathSync(path);
  }
}

/** A whole path, in the case that it has on the disk. Throws if there is no such file. */
export function spellingOnDisk(path: string): string {
  const real = realPathOf(path);
  return keyOf(real) === keyOf(path) ? real : resolve(path);
}
