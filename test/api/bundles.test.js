import { execFile } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { afterAll, expect, test } from 'vitest';

const root = join(import.meta.dirname, '..', '..');
const grammar = join(root, 'tree-sitter-powershell.wasm');
const runtime = createRequire(import.meta.url).resolve('web-tree-sitter/web-tree-sitter.wasm');

const scratch = mkdtempSync(join(tmpdir(), 'bundles-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const IMPORT = "import { load } from 'tree-sitter-posh';";
const REQUIRE = "const { load } = require('tree-sitter-posh');";
const bytesOf = (path) => `require('node:fs').readFileSync(${JSON.stringify(path)})`;

/** Bundles a program into a folder of its own, and gives what it prints. */
async function runBundle({ head = IMPORT, options = '', format = 'cjs', prepare }) {
  const folder = mkdtempSync(join(scratch, 'program-'));
  const outfile = join(folder, 'out', format === 'cjs' ? 'main.cjs' : 'main.mjs');
  const contents = `${head} load({ ${options} }).then((powershell) =>
    console.log(powershell.backend, powershell.parse('gci').commands()[0].resolvedName));`;
  const stdin = { contents, resolveDir: root };
  await build({ stdin, outfile, format, bundle: true, platform: 'node', tsconfigRaw: '{}' });
  prepare?.(folder);
  return (await promisify(execFile)(process.execPath, [outfile])).stdout.trim();
}

/** On Windows a junction, which anyone may make. */
const linkFolder = (target, path) => symlinkSync(target, path, 'junction');

function install(folder) {
  mkdirSync(join(folder, 'node_modules'));
  linkFolder(root, join(folder, 'node_modules', 'tree-sitter-posh'));
}

function installWithRuntime(folder) {
  install(folder);
  const native = join('node_modules', 'tree-sitter');
  linkFolder(join(root, native), join(folder, native));
}

function copyBeside(folder) {
  for (const file of [grammar, runtime]) copyFileSync(file, join(folder, 'out', basename(file)));
}

test.concurrent.each([
  ['imports the package', { prepare: install }, 'wasm'],
  ['requires it', { head: REQUIRE, prepare: install }, 'wasm'],
  ['is an ES module', { format: 'esm', prepare: install }, 'wasm'],
  ['has the native runtime', { prepare: installWithRuntime }, 'native'],
  ['has the WASM files beside it', { prepare: copyBeside }, 'wasm'],
  [
    'passes both files as bytes',
    { options: `grammarWasm: ${bytesOf(grammar)}, runtimeWasm: ${bytesOf(runtime)}` },
    'wasm',
  ],
])('a bundle that %s loads', async (_, program, backend) => {
  expect(await runBundle(program)).toBe(`${backend} Get-ChildItem`);
});

test('a bundle that has no WASM says which file it lacks', async () => {
  await expect(runBundle({})).rejects.toThrow(/could not load its runtime.*web-tree-sitter\.wasm/);
});
