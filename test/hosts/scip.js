// The index, as SCIP's own crate reads it.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { CORPUS } from '../api/corpus.js';
import { root, scratchFolder } from './parser.js';

/** The reader fails on a symbol that is not well formed. */
function indexOf(folder) {
  const output = join(scratchFolder(), 'index.scip');
  execFileSync(process.execPath, [
    join(root, 'dist', 'cli.js'),
    'index',
    '--output',
    output,
    folder,
  ]);
  const manifest = join(import.meta.dirname, 'scip', 'Cargo.toml');
  const env = { CARGO_TARGET_DIR: scratchFolder(), ...process.env };
  const lines = execFileSync(
    'cargo',
    ['run', '--quiet', '--manifest-path', manifest, '--', output],
    { encoding: 'utf8', env },
  );
  return lines
    .trimEnd()
    .split('\n')
    .map((line) => line.split('\t'));
}

test('a call in one file has the symbol and the help of a function in another', () => {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'my lib'));
  writeFileSync(
    join(folder, 'my lib', 'a.ps1'),
    '<#\n.SYNOPSIS\nSends <b>.\n#>\nfunction Send-Note($Topic) { }',
  );
  writeFileSync(join(folder, 'main.ps1'), '. "./my lib/a.ps1"\r\n"😀"; Send-Note -Topic 1');
  const rows = indexOf(folder);
  const symbol = 'tree-sitter-posh . . . `my lib`/`a.ps1`/Send-Note().';
  const has = (...row) =>
    assert.ok(
      rows.some((each) => each.join() === row.join()),
      row.join(),
    );
  has('document', 'main.ps1', 'UTF16CodeUnitOffsetFromLineStart');
  has(
    'symbol',
    'my lib/a.ps1',
    symbol,
    'Function',
    '```powershell function Send-Note ``` Sends \\<b\\>.',
  );
  has('occurrence', 'my lib/a.ps1', symbol, '[4, 9, 18]', '1');
  has('occurrence', 'main.ps1', symbol, '[1, 6, 15]', '0');
  has('occurrence', 'main.ps1', `${symbol}(Topic)`, '[1, 16, 22]', '8');
});

test('every symbol of the corpus is well formed, and defined just once', () => {
  const folder = scratchFolder();
  cpSync(join(root, 'examples'), join(folder, 'examples'), { recursive: true });
  CORPUS.forEach((text, place) => writeFileSync(join(folder, `${place}.ps1`), text));
  const rows = indexOf(folder);
  const idOf = ([, path, symbol]) => (symbol.startsWith('local ') ? `${path} ${symbol}` : symbol);
  const defined = rows.filter(([kind]) => kind === 'symbol').map(idOf);
  assert.ok(defined.length > CORPUS.length);
  assert.equal(new Set(defined).size, defined.length);
  const used = rows.filter(([kind]) => kind === 'occurrence').map(idOf);
  assert.deepEqual(
    used.filter((id) => !defined.includes(id)),
    [],
  );
});
