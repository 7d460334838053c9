// @ts-check
// `npm start`: highlights the given files, or else the bundled example.

import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');
const args = process.argv.slice(2);
const hasPath = args.some(
  (arg, i) =>
    !arg.startsWith('--') &&
    !/^--(?:backend|encoding|target|max-size|timeout)$/.test(args[i - 1] ?? ''),
);
const paths = hasPath ? [] : [join(root, 'examples', 'Get-LargeFile.ps1')];

// npm runs scripts in the package's folder, but a path is meant from where the user stands.
const options = { cwd: process.env.INIT_CWD, stdio: /** @type {const} */ ('inherit') };
process.exitCode =
  spawnSync(
    process.execPath,
    [join(root, 'dist', 'cli.js'), 'highlight', ...args, ...paths],
    options,
  ).status ?? 1;
