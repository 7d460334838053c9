// The language server, with the URIs of different editors and a real disk.

import assert from 'node:assert/strict';
import { renameSync, rmSync } from 'node:fs';
import { join, sep } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { Editor, eventually } from './support/editor.js';
import { makeFolder, ON_WINDOWS } from './support/program.js';

const MAIN = '. $PSScriptRoot\\LIB\\my` tools.ps1\r\nGet-A\r\n';
const FILES = { 'Main.ps1': MAIN, 'Lib/My Tools.ps1': '#\r\nfunction Get-A { }\r\n' };

const uriOf = ({ path }) => pathToFileURL(path).href;
const withDrive = (uri, spell) => uri.replace(/(?<=^file:\/\/\/)(\w):/, (_, drive) => spell(drive));
const urisIn = (places) => places.map(({ uri }) => uri).sort();
const labelsIn = (completion) => (completion.items ?? completion).map(({ label }) => label);

for (const [name, spell] of Object.entries({
  'c%3A': (drive) => `${drive.toLowerCase()}%3A`,
  'C:': (drive) => `${drive}:`,
  'c:': (drive) => `${drive.toLowerCase()}:`,
})) {
  test(`an editor that writes a drive as ${name} gets it back so`, ON_WINDOWS, async (context) => {
    const root = withDrive(uriOf(makeFolder(FILES)), spell);
    const [main, tools] = [`${root}/Main.ps1`, `${root}/Lib/My%20Tools.ps1`];
    const editor = await Editor.start(context, root);
    editor.open(main, MAIN);
    const range = { start: { line: 1, character: 9 }, end: { line: 1, character: 14 } };
    assert.deepEqual(await editor.ask('definition', main, 1, 0), [{ uri: tools, range }]);
    assert.deepEqual(urisIn(await editor.ask('references', main, 1, 0)), [tools, main]);
    const [link] = await editor.ask('documentLink', main);
    assert.equal(link.target, tools);
  });
}

test('a script that is opened in another case is still one', ON_WINDOWS, async (context) => {
  const root = uriOf(makeFolder(FILES));
  const [main, tools] = [`${root}/Main.ps1`.toLowerCase(), `${root}/Lib/My%20Tools.ps1`];
  const editor = await Editor.start(context, root);
  assert.deepEqual(await editor.symbolNames(), ['Get-A']);
  editor.open(main, `${MAIN}Get-A`);
  editor.notify('workspace/didChangeWatchedFiles', {
    changes: [{ uri: tools.toLowerCase(), type: 2 }],
  });
  const { documentChanges } = await editor.ask('rename', main, 1, 0, { newName: 'Get-B' });
  const changed = documentChanges.map(({ textDocument: { uri, version }, edits }) => [
    uri.toLowerCase(),
    version,
    edits.length,
  ]);
  assert.deepEqual(changed.sort(), [
    [tools.toLowerCase(), null, 1],
    [main, 1, 2],
  ]);
  assert.ok(documentChanges.some(({ textDocument }) => textDocument.uri === main));
});

test('paths are completed from the script, and from the root', async (context) => {
  const folder = makeFolder(FILES);
  const editor = await Editor.start(context, uriOf(folder));
  const uri = `${uriOf(folder)}/new.ps1`;
  const whole = `${folder.path}${sep}Lib${sep}`;
  const fromRoot = whole.replace(/^\w:/, '').replaceAll('/', '\\');
  for (const typed of ['.\\Lib\\', whole, fromRoot]) {
    const text = `Get-Content '${typed}'`;
    editor.open(uri, text);
    const completion = await editor.ask('completion', uri, 0, text.length - 1);
    assert.deepEqual(labelsIn(completion), ['My Tools.ps1'], typed);
  }
});

test('the setting `exclude` takes backslashes and parentheses, in any case', async (context) => {
  const folder = makeFolder({
    'Src/Gen/a.ps1': 'function a { }',
    'Src/b.ps1': 'function b { }',
    'Src (2)/c.ps1': 'function c { }',
  });
  const settings = { exclude: ['.\\src\\GEN\\', 'src (2)'] };
  const editor = await Editor.start(context, uriOf(folder), { settings });
  assert.deepEqual(await editor.symbolNames(), ['b']);
});

test('the folders that the server watches can still be changed and moved', async (context) => {
  const folder = makeFolder({ 'old/deep/a.ps1': 'function a { }' });
  const editor = await Editor.start(context, uriOf(folder), { reportsChanges: false });
  const expectFiles = (...names) =>
    eventually(async () => {
      const symbols = await editor.request('workspace/symbol', { query: '' });
      const uris = names.map((name) => `${uriOf(folder)}/${name}`);
      assert.deepEqual(urisIn(symbols.map(({ location }) => location)), uris);
    });

  await expectFiles('old/deep/a.ps1');
  folder.write('old/deep/b.ps1', 'function b { }');
  await expectFiles('old/deep/a.ps1', 'old/deep/b.ps1');
  await eventually(() => renameSync(join(folder.path, 'old'), join(folder.path, 'new')));
  await expectFiles('new/deep/a.ps1', 'new/deep/b.ps1');
  rmSync(join(folder.path, 'new'), { recursive: true, maxRetries: 5 });
  await expectFiles();
});
