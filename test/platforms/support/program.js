// The installed command line, and folders for it to work in.

import { spawn, spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export const PACKAGE = dirname(
  createRequire(import.meta.url).resolve('tree-sitter-posh/package.json'),
);

/** POSH_RUNTIME names what runs the programs in place of this Node, as a JSON list of words. */
const [runtime, ...runtimeArgs] = JSON.parse(process.env.POSH_RUNTIME ?? 'null') ?? [
  process.execPath,
];
const env = { ...process.env, FORCE_COLOR: '0', GITHUB_ACTIONS: '', GITHUB_WORKSPACE: '.' };
const wordsFor = (args) => [...runtimeArgs, join(PACKAGE, 'dist', 'cli.js'), ...args];

/** No shell stands between, so a pattern arrives as it does on Windows: unexpanded. */
export function run(args, options = {}) {
  const result = spawnSync(runtime, wordsFor(args), { env, encoding: 'utf8', ...options });
  if (result.error) throw result.error;
  return { status: result.status, stdout: result.stdout, stderr: result.stderr.toString() };
}

export const start = (args, options = {}) => spawn(runtime, wordsFor(args), { env, ...options });

const scratch = realpathSync.native(mkdtempSync(join(tmpdir(), 'posh-')));
process.on('exit', () => rmSync(scratch, { recursive: true, maxRetries: 5 }));

/** Takes the files by their paths. Its name has what Windows' own folders have: blanks and brackets. */
export function makeFolder(files) {
  const path = mkdtempSync(join(scratch, 'Café (x86) '));
  const folder = {
    path,
    read: (name) => readFileSync(join(path, name)),
    write(name, content) {
      mkdirSync(dirname(join(path, name)), { recursive: true });
      writeFileSync(join(path, name), content);
    },
    run: (...args) => run(args, { cwd: path }),
  };
  for (const [name, content] of Object.entries(files)) folder.write(name, content);
  return folder;
}

/** Options of a test that cannot exist everywhere. */
export const ON_WINDOWS = {
  skip: process.platform !== 'win32' && 'only Windows has drives, and backslashes in paths',
};
export const WHERE_CASE_IS_IGNORED = {
  skip: !existsSync(scratch.toUpperCase()) && 'case counts in this file system',
};

/** Editors and their terminals often start programs in `c:\…`. */
export const withSmallDrive = (path) => path.replace(/^[A-Z]:/, (drive) => drive.toLowerCase());

export const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
