import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { expectHighlight, expectToWork } from './support/checks.js';
import {
  install,
  installBesideRuntime,
  newFolder,
  projectFor,
  tarball,
} from './support/projects.js';
import { run, withoutCompiler } from './support/shell.js';

beforeAll(() => Promise.all([projectFor('native'), projectFor('wasm')]));

describe.each([
  ['wasm', install],
  ['native', installBesideRuntime],
])('the tarball, where %s is to run', (backend, installWith) => {
  test.each([
    ['as it is', () => projectFor(backend)],
    ['with --ignore-scripts', async () => installWith(['--ignore-scripts', await tarball()])],
    ['with no compiler', async () => installWith([await tarball()], await withoutCompiler())],
  ])('installs %s, and compiles nothing', async (_, makeProject) => {
    const project = await makeProject();
    await expectToWork(project, backend);
    expect(existsSync(join(project, 'node_modules', 'tree-sitter-posh', 'build'))).toBe(false);
  });
});

test('the tarball installs globally', async () => {
  const prefix = newFolder();
  await run(prefix, ['npm', 'install', '--global', '--prefix', prefix, await tarball()]);
  await expectHighlight(prefix, join(prefix, 'bin', 'tree-sitter-posh'));
});
