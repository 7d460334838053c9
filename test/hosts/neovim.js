// The Neovim queries in a headless Neovim, set up with the Lua of docs/editors.md. NVIM_PROGRAM names another than `nvim`.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { copyFileSync, cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { assertColours, HIGHLIGHT_TESTS } from './colours.js';
import { compile, generateAbi14, root, scratchFolder } from './parser.js';

const home = scratchFolder();
const config = join(home, 'nvim');
const library = (language) => join(config, 'parser', `${language}.so`);

mkdirSync(join(config, 'parser'), { recursive: true });
cpSync(join(root, 'queries', 'neovim'), join(config, 'queries', 'powershell'), { recursive: true });
writeFileSync(
  join(config, 'init.lua'),
  /```lua\n(.*?)```/s.exec(readFileSync(join(root, 'docs', 'editors.md'), 'utf8'))[1],
);

// Neovim injects only languages that it has a parser for, so ours stands in for them.
const INJECTED = ['regex', 'c_sharp'];
writeFileSync(
  join(home, 'stand-ins.c'),
  [
    'const void *tree_sitter_powershell(void);',
    ...INJECTED.map(
      (language) =>
        `const void *tree_sitter_${language}(void) { return tree_sitter_powershell(); }`,
    ),
  ].join('\n'),
);
compile(library('powershell'), generateAbi14(), join(home, 'stand-ins.c'));
for (const language of INJECTED) copyFileSync(library('powershell'), library(language));

function inspect(path) {
  const env = {
    ...process.env,
    XDG_CONFIG_HOME: home,
    XDG_DATA_HOME: home,
    XDG_STATE_HOME: home,
    XDG_CACHE_HOME: home,
  };
  const args = ['--headless', '-n', '-i', 'NONE', path, '-c', 'luafile neovim.lua'];
  return JSON.parse(
    execFileSync(process.env.NVIM_PROGRAM ?? 'nvim', args, {
      cwd: import.meta.dirname,
      env,
      encoding: 'utf8',
      timeout: 120_000,
    }),
  );
}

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
