import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { expect } from 'vitest';
import { checkout } from './projects.js';
import { evaluate, run } from './shell.js';

export const SCRIPT = 'Get-Process | Sort-Object CPU';

/** The code blocks of docs/installing.md that are marked so. */
export function documented(mark) {
  const page = readFileSync(join(checkout, 'docs', 'installing.md'), 'utf8');
  return [...page.matchAll(new RegExp(`^\`\`\`${mark}\n([^]*?)^\`\`\``, 'gm'))].map(
    ([, code]) => code,
  );
}

export async function expectHighlight(folder, command) {
  const { stdout, stderr } = await run(folder, [command, 'highlight'], {
    input: SCRIPT,
    env: { FORCE_COLOR: '1' },
  });
  expect(stderr).toBe('');
  expect(stdout).toContain('\x1b[');
  expect(stripVTControlCharacters(stdout).trim()).toBe(SCRIPT);
}

/** Expects the command line, `import` and `require` to work in a project, and `load()` to take this back end. */
export async function expectToWork(project, backend) {
  await expectHighlight(project, join(project, 'node_modules', '.bin', 'tree-sitter-posh'));
  const use = `load().then((powershell) => console.log(powershell.backend, ...powershell.parse('${SCRIPT}').commands().map(({ name }) => name)));`;
  const expected = `${backend} Get-Process Sort-Object`;
  expect(await evaluate(project, `import { load } from 'tree-sitter-posh'; ${use}`)).toBe(expected);
  expect(
    await evaluate(project, `const { load } = require('tree-sitter-posh'); ${use}`, 'commonjs'),
  ).toBe(expected);
}

/** Expects `backend: 'native'` to be refused with this advice, by the API and by the command line. */
export async function expectNativeRefused(project, advice) {
  const refusal = await evaluate(
    project,
    `import { load } from 'tree-sitter-posh';
    await load({ backend: 'native' }).catch(({ name, code, message }) => console.log(name, code, message));`,
  );
  expect(refusal).toMatch(/^PoshError backend-unavailable /);
  expect(refusal).toMatch(advice);
  const command = run(project, [
    'node_modules/.bin/tree-sitter-posh',
    'highlight',
    '--backend',
    'native',
  ]);
  await expect(command).rejects.toThrow(/^2: /);
  await expect(command).rejects.toThrow(advice);
}
