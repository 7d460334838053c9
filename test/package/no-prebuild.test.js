// A tarball packed with no compiler has no prebuilt addon, just as one from another platform has none that loads.

import { join } from 'node:path';
import { beforeAll, expect, test, vi } from 'vitest';
import { expectNativeRefused, expectToWork } from './support/checks.js';
import { cloneInto, installBesideRuntime, newFolder, TARBALL } from './support/projects.js';
import { run, withoutCompiler } from './support/shell.js';

vi.setConfig({ testTimeout: 300_000 });

const clone = newFolder();
let installation;

beforeAll(async () => {
  await cloneInto(clone);
  installation = await run(clone, ['npm', 'install'], await withoutCompiler());
  await run(clone, ['npm', 'pack'], await withoutCompiler());
});

test('a clone installs with no compiler, and says that WASM will run', () => {
  expect(installation.stderr).toContain('the WASM back end will be used');
});

test('installing and packing change no file of a clone, the lock file included', async () => {
  expect((await run(clone, ['git', 'status', '--short'])).stdout).toBe('');
});

test('with no compiler WASM runs, and the advice for native works once there is one', async () => {
  const project = await installBesideRuntime([join(clone, TARBALL)], await withoutCompiler());
  await expectToWork(project, 'wasm');
  await expectNativeRefused(
    project,
    /no addon for this platform.*C compiler.*`npm rebuild tree-sitter-posh`/,
  );
  await run(project, ['npm', 'rebuild', 'tree-sitter-posh']);
  await expectToWork(project, 'native');
});
