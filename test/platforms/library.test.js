// The library, in whichever runtime runs this file. POSH_BACKEND is the back end that must be there.

import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { load } from 'tree-sitter-posh';

const powershell = await load({ backend: process.env.POSH_BACKEND });

test('`import` and `require` both find the grammar', async () => {
  const required = await createRequire(import.meta.url)('tree-sitter-posh').load();
  for (const library of [powershell, required]) {
    const names = library
      .parse('gci | % { $_ }')
      .commands()
      .map(({ resolvedName }) => resolvedName);
    assert.deepEqual(names, ['Get-ChildItem', 'ForEach-Object']);
  }
});

test('a script is coloured, and checked again after an edit', () => {
  const script = powershell.parse('$é = @"\r\n😀\r\n"@\r\nif ($é) {');
  assert.match(script.toHtml(), /<span class="[^"]*keyword[^"]*">if</);
  const places = script.diagnostics().map(({ code, startPosition }) => [code, startPosition]);
  assert.deepEqual(places, [['unclosed-bracket', { row: 3, column: 8 }]]);
  script.edit({ startIndex: script.text.length, endIndex: script.text.length, text: '}' });
  assert.deepEqual(script.diagnostics(), []);
});

for (const [encoding, text, bytes] of [
  ['utf-16le', "'é'\r\n", Buffer.from("\ufeff'é'\r\n", 'utf16le')],
  ['windows-1252', "'“é”'\r\n", Buffer.from("'\x93\xe9\x94'\r\n", 'latin1')],
  ['shift_jis', "'日'\r\n", Buffer.from("'\x93\xfa'\r\n", 'latin1')],
]) {
  test(`${encoding} is read and written`, () => {
    const script = powershell.parse(bytes, { encoding });
    assert.equal(script.text, text);
    script.edit({ startIndex: 0, endIndex: text.length, text });
    assert.deepEqual(Buffer.from(script.toBytes()), bytes);
  });
}

for (const [folder, otherSpelling] of [
  ['C:\\Kit', 'c:/kit'],
  ['c:', 'C:'],
  ['\\\\Server\\Share', '//server/SHARE'],
]) {
  test(`a workspace in ${folder} is also in ${otherSpelling}`, () => {
    const [main, library] = [`${folder}\\Main.ps1`, `${folder}\\Lib\\Tools.ps1`];
    const workspace = powershell.workspace();
    workspace.set(main, 'Get-A\r\n');
    workspace.set(`${folder}\\Other.ps1`, 'function Get-A { }\r\n');
    workspace.set(library, 'function Get-A { }\r\n');
    const load = '. $PSScriptRoot\\LIB\\tools.PS1\r\n';
    workspace.edit(`${otherSpelling}/MAIN.ps1`, { startIndex: 0, endIndex: 0, text: load });

    const pathsOf = (places) => places.map(({ path }) => path).sort();
    assert.deepEqual(pathsOf(workspace.definition(main, load.length)), [library]);
    const uses = workspace.references(`${otherSpelling}/lib/tools.ps1`, 9);
    assert.deepEqual(pathsOf(uses), [library, main]);
    assert.deepEqual(pathsOf(workspace.rename(main, load.length, 'Get-B')), [library, main]);
  });
}
