import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, test } from 'vitest';
import { expectNativeRefused, expectToWork } from './support/checks.js';
import { installBesideRuntime, projectFor, tarball } from './support/projects.js';

beforeAll(() => Promise.all([projectFor('native'), projectFor('wasm')]));

test('without tree-sitter, asking for native says to install it', async () => {
  await expectNativeRefused(
    await projectFor('wasm'),
    /needs the optional package tree-sitter.*`npm install tree-sitter@0\.25`/,
  );
});

test('with a tree-sitter that was never built, WASM runs, and asking for native says to build it', async () => {
  const project = await installBesideRuntime([await tarball()]);
  for (const folder of ['build', 'prebuilds'])
    rmSync(join(project, 'node_modules', 'tree-sitter', folder), { recursive: true, force: true });
  await expectToWork(project, 'wasm');
  await expectNativeRefused(
    project,
    /could not load the package tree-sitter.*C\+\+ compiler.*`npm rebuild tree-sitter`/,
  );
});
