// What Windows' shells hand to a program.

import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { test } from 'node:test';
import { makeFolder, ON_WINDOWS, PACKAGE, run, start, utf16 } from './support/program.js';

/** PowerShell ends each line that it pipes with CRLF, in the encoding of `$OutputEncoding`. */
const PIPES = {
  'PowerShell 7': (text) => Buffer.from(text),
  'Windows PowerShell': (text) => Buffer.from(text.replace(/[^\0-\x7f]/g, '?')),
  'Windows PowerShell set to UTF-8': (text) => Buffer.from(`\ufeff${text}`),
  'Windows PowerShell set to UTF-16': utf16,
  '`cmd /u`': (text) => Buffer.from(text, 'utf16le'),
};

for (const [shell, encode] of Object.entries(PIPES)) {
  test(`check reads what ${shell} pipes`, () => {
    const input = encode("gci `\r\n  -Force\r\n@'\r\né\r\n'@\r\n'é' != 1\r\n");
    const { status, stdout } = run(['check', '--json'], { input });
    const places = JSON.parse(stdout).map(({ line, column, code }) => [line, column, code]);
    assert.deepEqual([status, places], [1, [[6, 5, 'unexpected-token']]]);
  });
}

test('lower hands bytes back with no line end changed', () => {
  const input = utf16('a @\r\n  é\n');
  assert.deepEqual(run(['lower'], { input, encoding: 'buffer' }).stdout, utf16('a `\r\n  é\n'));
});

test('a reader that has seen enough ends the program quietly', async () => {
  const child = start(['parse']);
  let stderr = '';
  child.stderr.on('data', (chunk) => (stderr += chunk));
  child.stdout.once('data', () => child.stdout.destroy());
  child.stdin.end('$a = 1\r\n'.repeat(10_000));
  assert.deepEqual([(await once(child, 'close'))[0], stderr], [0, '']);
});

const NOT_IN_WINE = { skip: 'WINEPREFIX' in process.env && "Wine's cmd cannot run npm's shims" };

test("the command that npm installs runs in the system's shell", NOT_IN_WINE, () => {
  const command = `"${join(PACKAGE, '..', '.bin', 'tree-sitter-posh')}" commands a.ps1`;
  const options = { cwd: makeFolder({ 'a.ps1': 'gci' }).path, encoding: 'utf8' };
  assert.equal(execSync(command, options), 'a.ps1:1:1: gci (Get-ChildItem)\n');
});

test('a folder with a blank and a final backslash is found', ON_WINDOWS, () => {
  // Tab completion writes '.\My Scripts\'. Windows PowerShell and cmd pass it on just like this.
  const cwd = makeFolder({ 'My Scripts/a.ps1': 'gci' }).path;
  const options = { cwd, windowsVerbatimArguments: true, argv0: 'node' };
  const folder = '".\\My Scripts\\"';
  const path = 'My Scripts\\a.ps1';
  assert.equal(run(['commands', folder], options).stdout, `${path}:1:1: gci (Get-ChildItem)\n`);
  assert.equal(JSON.parse(run(['commands', folder, '--json'], options).stdout)[0].path, path);
});
