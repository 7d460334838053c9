import { test, vi } from 'vitest';
import { expectToWork } from './support/checks.js';
import { install, installBesideRuntime, repository } from './support/projects.js';
import { withoutCompiler } from './support/shell.js';

// npm installs the development dependencies and builds everything.
vi.setConfig({ testTimeout: 600_000 });

const url = async () => `git+file://${await repository()}`;

test('a git URL builds the addon', async () => {
  await expectToWork(await installBesideRuntime([await url()]), 'native');
});

test('a git URL installs with no compiler', async () => {
  await expectToWork(await install([await url()], await withoutCompiler()), 'wasm');
});
