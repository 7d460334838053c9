import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, sep } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';

const cli = join(import.meta.dirname, '..', 'dist', 'cli.js');
const LIBRARY = Buffer.from('\ufefffunction Get-A { }\r\n', 'utf16le');
const MAIN = Buffer.from('. $PSScriptRoot/lib/a.ps1 # \x93\nGet-A\n', 'latin1');

let folder;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'posh-project-'));
  for (const name of ['lib', 'out', '.git']) mkdirSync(join(folder, name));
  writeFileSync(join(folder, 'lib', 'a.ps1'), LIBRARY);
  writeFileSync(join(folder, 'main.ps1'), MAIN);
  writeFileSync(join(folder, 'out', 'built.ps1'), 'Get-A');
  writeFileSync(join(folder, '.gitignore'), 'out/');
});
afterEach(() => rmSync(folder, { recursive: true }));

const run = (args, cwd = '.') =>
  spawnSync(process.execPath, [cli, ...args], {
    cwd: join(folder, cwd),
    env: {},
    encoding: 'utf8',
  });
const bytesOf = (...path) => readFileSync(join(folder, ...path));

test('definition and references find the root themselves, and skip what git ignores', () => {
  expect(run(['definition', 'main.ps1:2:1']).stdout).toBe(
    `lib${sep}a.ps1:1:10: function Get-A { }\n`,
  );
  expect(JSON.parse(run(['references', 'a.ps1:1:10', '--json'], 'lib').stdout)).toMatchObject([
    { path: 'a.ps1', line: 1, column: 10, role: 'definition' },
    { path: `..${sep}main.ps1`, line: 2, column: 1, role: 'reference', isCertain: true },
  ]);
});

test('without a repository, the root is the highest folder with scripts', () => {
  rmSync(join(folder, '.git'), { recursive: true });
  expect(run(['references', 'a.ps1:1:10'], 'lib').stdout).toContain(
    `..${sep}main.ps1:2:1: reference: Get-A`,
  );
});

test.each([
  [['definition', 'main.ps1'], 2, /FILE:LINE:COLUMN, not "main.ps1"/],
  [['definition', 'main.ps1:9:1'], 2, /has no line 9/],
  [['definition', 'none.ps1:1:1'], 2, /none.ps1: no such file/],
  [['definition', 'main.ps1:1:28'], 1, /no name stands there/],
  [['rename', 'main.ps1:2:1', 'if', '--write'], 1, /at lib[\\/]a.ps1:1:10, "if" is a keyword/],
])('%j fails with a reason', (args, status, message) => {
  expect(run(args)).toMatchObject({ status, stdout: '', stderr: expect.stringMatching(message) });
});

test('rename shows a diff, and writes only when told to, in the encoding of each file', () => {
  const { stdout } = run(['rename', 'main.ps1:2:1', 'Get-B']);
  expect(stdout).toMatch(/^--- a\/lib\/a.ps1\n[^]*\n-Get-A\n\+Get-B\n$/);
  expect(bytesOf('main.ps1')).toEqual(MAIN);
  expect(run(['rename', 'main.ps1:2:1', 'Get-B', '--write']).status).toBe(0);
  expect(bytesOf('lib', 'a.ps1')).toEqual(Buffer.from('\ufefffunction Get-B { }\r\n', 'utf16le'));
  expect(bytesOf('main.ps1').toString('latin1')).toBe(
    MAIN.toString('latin1').replace('Get-A', 'Get-B'),
  );
});

test('rename writes no file if one cannot hold the name', () => {
  const { status, stderr } = run([
    'rename',
    'main.ps1:2:1',
    'Get-Ж',
    '--write',
    '--encoding',
    'windows-1252',
  ]);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/main.ps1: "Ж" cannot be written/)]);
  expect([bytesOf('lib', 'a.ps1'), readdirSync(join(folder, 'lib'))]).toEqual([LIBRARY, ['a.ps1']]);
});

test('on the page of a folder, names and paths link to places that exist', () => {
  const page = run(['highlight', '--html', 'lib', 'main.ps1']).stdout;
  const links = [...page.matchAll(/<a href="#([^"]+)"><span[^>]*>([^<]*)/g)];
  expect(links.map(([, id, text]) => [id, text])).toContainEqual(['s0-9', 'Get-A']);
  expect(links.map(([, id]) => id)).toContain('s0');
  for (const [, id] of links) expect(page).toContain(`id="${id}"`);
});
