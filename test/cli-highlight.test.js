import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';

const cli = join(import.meta.dirname, '..', 'dist', 'cli.js');
const folder = mkdtempSync(join(tmpdir(), 'posh-themes-'));
afterAll(() => rmSync(folder, { recursive: true }));

const rule = (scope, colour) =>
  `{ "scope": "${scope}", "settings": { "foreground": "${colour}" } }`;
for (const [name, text] of Object.entries({
  'base.json': `{ "$schema": "vscode://a", "tokenColors": [${rule('comment', '#010203')},] }`,
  'own.json': `\ufeff// Mine
{ "include": "./base.json", "tokenColors": [${rule('constant', '#f00')}] }`,
  'loop.json': '{ "include": "loop.json" }',
  'other.json': '{ "name": "a" }',
}))
  writeFileSync(join(folder, name), text);

const highlight = (args, input = '1 # a') =>
  spawnSync(process.execPath, [cli, 'highlight', ...args.split(' ')], {
    cwd: folder,
    input,
    env: { FORCE_COLOR: '1' },
    encoding: 'utf8',
  });

test('--theme takes a file with comments and an include', () => {
  expect(highlight('--theme own.json').stdout).toBe(
    '\x1b[38;2;255;0;0m1\x1b[0m \x1b[38;2;1;2;3m# a\x1b[0m',
  );
});

test('a page takes a pair of themes, and line numbers', () => {
  const { stdout } = highlight('--html --theme own.json --dark-theme base.json --line-numbers');
  expect(stdout).toContain('color:light-dark(#f00,#bbbbbb)');
  expect(stdout).toContain('class="ps-line-number"');
});

test('--transcript finds no error in output', () => {
  const { status, stdout } = highlight('--html --transcript', "PS> ls\nit's )");
  expect(status).toBe(0);
  expect(stdout).toContain('<span class="ps-output">it&#39;s )</span>');
});

test.each([
  ['--theme none.json', 'cannot read the theme none.json'],
  ['--theme loop.json', 'includes itself'],
  ['--theme other.json', 'no list of tokenColors'],
  ['--line-numbers', 'needs --html'],
  ['--html --dark-theme base.json', 'needs --theme'],
])('%s is a wrong call', (args, cause) => {
  expect(highlight(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
});
