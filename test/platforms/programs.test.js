// One run of each program, with all that it asks of the runtime: files, threads and streams.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { Editor, eventually } from './support/editor.js';
import { makeFolder, run, utf16 } from './support/program.js';

test('highlight reads standard input', () => {
  const { stdout } = run(['highlight', '--html'], { input: 'if ($é) { }\r\n' });
  assert.match(stdout, /<span class="[^"]*variable[^"]*">\$é</);
});

test('check --fix works in threads, and keeps encodings and line ends', () => {
  const names = Array.from({ length: 30 }, (_, place) => `${place}.ps1`);
  const scriptWith = (operator) => utf16(`$a ${operator} 1 # é\r\n`.repeat(20));
  const folder = makeFolder(Object.fromEntries(names.map((name) => [name, scriptWith('!=')])));
  const outcome = folder.run('check', '--fix', '--jobs', '2', '*.ps1');
  assert.deepEqual(outcome, { status: 0, stdout: '', stderr: '' });
  for (const name of names) assert.deepEqual(folder.read(name), scriptWith('-ne'));
});

test('rename --write changes each file, and keeps encodings and line ends', () => {
  const main = (name) => Buffer.from(`. $PSScriptRoot\\LIB\\A.ps1 # \xe9\r\n${name}\r\n`, 'latin1');
  const library = (name) => utf16(`function ${name} { }\r\n`);
  const folder = makeFolder({ 'main.ps1': main('Get-A'), 'lib/a.ps1': library('Get-A') });
  assert.equal(folder.run('rename', 'main.ps1:2:1', 'Get-B', '--write').status, 0);
  assert.deepEqual(folder.read('main.ps1'), main('Get-B'));
  assert.deepEqual(folder.read('lib/a.ps1'), library('Get-B'));
});

test('the language server indexes a folder, checks a script, and ends', async (context) => {
  const root = pathToFileURL(makeFolder({ 'lib/a.ps1': 'function Get-A { }' }).path).href;
  const editor = await Editor.start(context, root);
  const main = `${root}/main.ps1`;
  editor.open(main, '. .\\lib\\a.ps1\r\nGet-A\r\n(');
  const [{ uri }] = await editor.ask('definition', main, 1, 0);
  assert.equal(uri, `${root}/lib/a.ps1`);
  await eventually(() => assert.deepEqual(editor.codes[main], ['unclosed-bracket']));
  assert.equal(await editor.quit(), 0);
});
