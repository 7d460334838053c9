// The Helix queries in tree-house, the library that highlights for Helix.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { assertColours, HIGHLIGHT_TESTS } from './colours.js';
import { compile, root, scratchFolder } from './parser.js';

const library = join(scratchFolder(), 'powershell.so');
compile(library, 'src/parser.c');
const env = { CARGO_TARGET_DIR: scratchFolder(), ...process.env };

function inspect(path) {
  const manifest = join(import.meta.dirname, 'helix', 'Cargo.toml');
  const args = [
    'run',
    '--quiet',
    '--manifest-path',
    manifest,
    '--',
    library,
    join(root, 'queries', 'helix'),
    path,
  ];
  const script = readFileSync(path);
  return execFileSync('cargo', args, { encoding: 'utf8', env })
    .trim()
    .split('\n')
    .map((line) => {
      const [kind, start, end, name] = line.split(' ');
      return {
        kind,
        name,
        start: Number(start),
        end: Number(end),
        text: script.toString('utf8', Number(start), Number(end)),
      };
    });
}

for (const { name, path } of HIGHLIGHT_TESTS) {
  test(`colours ${name}`, () => {
    const highlights = inspect(path).filter(({ kind }) => kind === 'highlight');
    const lines = readFileSync(path, 'latin1').split('\n');
    assertColours('helix', path, (row, column) => {
      const offset = lines.slice(0, row).reduce((sum, line) => sum + line.length + 1, column);
      return highlights.find(({ start, end }) => start <= offset && offset < end)?.name;
    });
  });
}

const sample = inspect(join(import.meta.dirname, 'sample.ps1'));
const found = (kind, name) => [
  ...new Set(
    sample.filter((item) => item.kind === kind && item.name === name).map(({ text }) => text),
  ),
];

test("uses the names of Helix's themes", () => {
  assert.deepEqual(found('highlight', 'keyword.control.conditional'), ['if']);
  assert.deepEqual(found('highlight', 'constant.numeric'), ['1', '2', '3']);
});

test('injects regular expressions and C#', () => {
  assert.deepEqual(found('injection', 'regex'), ['^\\d+$']);
  assert.deepEqual(found('injection', 'c-sharp'), ['public class Empty {}']);
});

test('selects text objects', () => {
  assert.equal(found('textobject', 'function.around').at(-1), '[int] Size() { return 2 }');
  assert.equal(found('textobject', 'function.inside').at(-1), '{ return 2 }');
  assert.deepEqual(found('textobject', 'parameter.inside').slice(0, 2), ['$Text', '$Limit']);
  assert.deepEqual(found('textobject', 'test.inside'), ['{ Get-Digits 3 }']);
});
