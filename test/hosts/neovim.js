// The Neovim queries, indents and folds, in Neovim.

import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { assertColours, HIGHLIGHT_TESTS } from './colours.js';
import { FOLDED, INDENTED, TYPED } from './layouts.js';
import { runInNeovim } from './neovim-setup.js';

const inspect = (path) => runInNeovim('neovim.lua', path);

// Neovim does not colour by locals.
for (const { name, path } of HIGHLIGHT_TESTS.filter(({ name }) => name !== 'locals.ps1')) {
  test(`paints ${name}`, () => {
    const { painted } = inspect(path);
    assertColours('neovim', path, (row, column) => painted[row][column]);
  });
}

const sample = inspect(join(import.meta.dirname, 'sample.ps1'));

test("uses the names of Neovim's colour schemes", () => {
  assert.deepEqual(
    [sample.painted[0][0], sample.painted[1][4], sample.painted[4][0]],
    ['keyword.function', 'keyword.conditional', 'function.call'],
  );
});

test('injects regular expressions and C#', () => {
  assert.deepEqual(sample.injections.sort(), ['c_sharp public class Empty {}', 'regex ^\\d+$']);
});

for (const [query, capture] of Object.entries({
  folds: 'fold class_body',
  indents: 'indent.begin script_block',
  locals: 'local.definition.function function_name',
  textobjects: 'function.outer method_definition',
})) {
  test(`runs ${query}.scm`, () => assert.ok(sample.captures[query].includes(capture)));
}

/** Each case is a script, and the keys to press in it. */
const afterKeys = (cases, plugin) => runInNeovim('neovim-keys.lua', 'new.ps1', { cases, plugin });
const flattened = (script) => script.replace(/^ +/gm, '').replaceAll('·', ' ');

function testIndents(engine, typedScripts, plugin) {
  const reindented = afterKeys(
    INDENTED.map((script) => [flattened(script), 'gg=G']),
    plugin,
  );
  for (const [i, script] of INDENTED.entries()) {
    test(`${engine} reindents ${JSON.stringify(script)}`, () =>
      assert.equal(reindented[i].text, script.replaceAll('·', ' ')));
  }
  const typed = afterKeys(
    typedScripts.map((script) => ['', `i${flattened(script).replaceAll('\n', '<CR>')}<Esc>`]),
    plugin,
  );
  for (const [i, script] of typedScripts.entries()) {
    test(`${engine} indents ${JSON.stringify(script)} as it is typed`, () =>
      assert.equal(typed[i].text, script));
  }
}

testIndents('indent.lua', [...TYPED, ...INDENTED.filter((script) => !script.includes('·'))]);

// No registry has nvim-treesitter, which reads indents.scm. NVIM_TREESITTER names a clone of it.
if (process.env.NVIM_TREESITTER) testIndents('indents.scm', TYPED, process.env.NVIM_TREESITTER);

test('indents a line that is typed into a whole script', () => {
  const [{ text }] = afterKeys([['function F {\n    a\n}\nb', 'jotry {<CR>c |<CR>d<CR>e<Esc>']]);
  const added = '    try {\n        c |\n            d\n        e';
  assert.equal(text, `function F {\n    a\n${added}\n}\nb`);
});

const folded = afterKeys(FOLDED.map(({ script, keys = '' }) => [script, keys]));
for (const [i, { script, keys, folds }] of FOLDED.entries()) {
  test(`folds ${JSON.stringify(script)}${keys ? ` after ${keys}` : ''}`, () =>
    assert.deepEqual(folded[i].folds, folds));
}
