import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { checkout, tarball } from './support/projects.js';
import { run } from './support/shell.js';

const NEEDED = [
  /^(?:package\.json|LICENSE|tree-sitter\.json|tree-sitter-powershell\.wasm)$/,
  /^dist\/(?:index\.c?js|part-\w+\.cjs|module\.js|browser\.js|cli\.js|check-worker\.js)$/,
  /^dist\/(?:markdown-it|rehype)\.c?js$/,
  /^dist\/server(?:\.js|\.licences\.txt|-facts\.json)$/,
  /^dist\/types\/(?:(?:esm|cjs)\/.+\.d\.ts|cjs\/package\.json)$/,
  /^bindings\/node\/(?:index\.cjs|index\.d\.cts|wasm-runtime\.cjs)$/,
  new RegExp(`^prebuilds/${process.platform}-${process.arch}/[^/]+\\.node$`),
  /^queries\/(?:(?:helix|neovim|zed)\/)?(?:\w+\.(?:scm|lua)|config\.toml)$/,
  /^src\/node-types\.json$/,
  // To build the addon on another platform.
  /^(?:binding\.gyp|bindings\/node\/\w+\.[ch]|scripts\/install\.js|src\/.+\.[ch])$/,
];

let path;

beforeAll(async () => {
  path = await tarball();
});

const tool = (name, ...args) =>
  run(checkout, [join(checkout, 'node_modules', '.bin', name), ...args], {
    env: { NO_COLOR: '1' },
  });

test('the tarball holds what users need, and nothing else', async () => {
  const files = (await run(checkout, ['tar', '-tzf', path])).stdout
    .trim()
    .split('\n')
    .map((file) => file.replace('package/', ''));
  expect(
    files.filter((file) => file !== 'README.md' && !NEEDED.some((pattern) => pattern.test(file))),
  ).toEqual([]);
  expect(NEEDED.filter((pattern) => !files.some((file) => pattern.test(file)))).toEqual([]);
  expect(statSync(path).size).toBeLessThan(1_500_000);
});

test('publint finds no error and no warning', async () => {
  expect((await tool('publint', 'run', path, '--strict', '--level', 'warning')).stdout).toContain(
    'All good!',
  );
});

test('arethetypeswrong finds no problem', async () => {
  // A .wasm file is an asset, which has no types to resolve.
  const { stdout } = await tool(
    'attw',
    path,
    '--no-definitely-typed',
    '--exclude-entrypoints',
    './tree-sitter-powershell.wasm',
  );
  expect(stdout).toContain('No problems found');
});

test('the lock file names no registry', () => {
  const { packages } = JSON.parse(readFileSync(join(checkout, 'package-lock.json'), 'utf8'));
  expect(Object.keys(packages).filter((name) => packages[name].resolved)).toEqual([]);
});
