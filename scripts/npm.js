// @ts-check

import { spawnSync } from 'node:child_process';

/**
 * Installs what a folder's lock file names, into that folder even in the middle of a global install.
 * @param {string} folder
 */
export function installLocked(folder) {
  const locally = ['--global=false', '--location=project', '--include=dev'];
  const quietly = ['--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];
  // Through a shell, since on Windows npm is a batch file. Only these constants reach it.
  const { status } = spawnSync(['npm ci --prefix .', ...locally, ...quietly].join(' '), {
    cwd: folder,
    shell: true,
    stdio: 'inherit',
  });
  if (status !== 0) throw new Error(`npm could not install the packages of ${folder}`);
}
