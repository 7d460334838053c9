// @ts-check
// Installs the tools that `prepare` builds with, if npm has not. It leaves them out when it
// installs the package globally from a git URL, as pre-commit does for the hook.

import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');
const npm = process.env.npm_execpath;

if (npm && !existsSync(join(root, 'node_modules', 'esbuild'))) {
  const locally = ['--global=false', '--location=project', '--prefix', root];
  const args = [npm, 'ci', ...locally, '--include=dev', '--ignore-scripts', '--no-audit'];
  process.exitCode = spawnSync(process.execPath, args, { stdio: 'inherit' }).status ?? 1;
}
