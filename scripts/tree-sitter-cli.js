// @ts-check
// Finds the pinned Tree-sitter CLI, and gets it first if need be: from npm where its download
// works, else with cargo.
// As a script, this runs that CLI with the given arguments.

import { spawnSync } from 'node:child_process';
import {
  chmodSync,
  copyFileSync,
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
} from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');
const version = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).devDependencies[
  'tree-sitter-cli'
];
const executable = process.platform === 'win32' ? 'tree-sitter.exe' : 'tree-sitter';
// Outside the checkout, since a build with cargo takes minutes.
const cache = join(
  process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'),
  'tree-sitter-posh',
  `cli-${version}`,
);
const cached = join(cache, 'bin', executable);

/** @param {string} path */
const isPinned = (path) =>
  spawnSync(path, ['--version'], { encoding: 'utf8' }).stdout?.split(/\s/)[1] === version;

function installFromNpm() {
  const folder = join(root, 'node_modules', 'tree-sitter-cli');
  spawnSync(process.execPath, ['install.js'], { cwd: folder, stdio: 'ignore', timeout: 60_000 });
  if (!isPinned(join(folder, executable))) return;
  mkdirSync(join(cache, 'bin'), { recursive: true });
  copyFileSync(join(folder, executable), cached);
  chmodSync(cached, 0o755);
}

function installWithCargo() {
  console.error(
    `Building the Tree-sitter CLI ${version} with cargo into ${cache}. This takes a few minutes, once.`,
  );
  spawnSync(
    'cargo',
    ['install', 'tree-sitter-cli', '--version', version, '--locked', '--root', cache],
    { stdio: ['ignore', 2, 2] },
  );
}

/** @returns {string} The path of the CLI. */
export function treeSitterCli() {
  if (!existsSync(cached)) installFromNpm();
  if (!existsSync(cached)) installWithCargo();
  if (!isPinned(cached))
    throw new Error(
      `Could not get the Tree-sitter CLI ${version}: npm's download failed, and so did cargo. Install Rust, or put the CLI at ${cached}.`,
    );
  return cached;
}

if (realpathSync(process.argv[1] ?? '.') === import.meta.filename) {
  process.exitCode =
    spawnSync(treeSitterCli(), process.argv.slice(2), { cwd: root, stdio: 'inherit' }).status ?? 1;
}
