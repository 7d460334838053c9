// The Tree-sitter CLI as a host: it finds this grammar by what tree-sitter.json declares.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { treeSitterCli } from '../../scripts/tree-sitter-cli.js';
import { root, scratchFolder } from './parser.js';

const home = scratchFolder();
const grammar = join(home, 'grammars', 'tree-sitter-posh');
mkdirSync(grammar, { recursive: true });
for (const path of ['src', 'queries', 'tree-sitter.json'])
  cpSync(join(root, path), join(grammar, path), { recursive: true });
writeFileSync(
  join(home, 'config.json'),
  JSON.stringify({ 'parser-directories': [join(home, 'grammars')] }),
);

function run(args, name, script) {
  writeFileSync(join(home, name), script);
  const env = { ...process.env, TREE_SITTER_LIBDIR: home };
  return execFileSync(treeSitterCli(), [...args, '--config-path', 'config.json', name], {
    cwd: home,
    env,
    encoding: 'utf8',
  });
}

for (const name of ['a.ps1', 'a.psm1', 'a.psd1', 'a.pssc', 'a.psrc']) {
  test(`tags ${name}`, () =>
    assert.match(
      run(['tags'], name, '<# .PARAMETER Help #>\nfunction F { }'),
      /^F\s+\| function\s+def .*Help/,
    ));
}

test('knows a script by its shebang', () => {
  assert.match(run(['parse'], 'script', '#!/usr/bin/env pwsh\nreturn'), /return_statement/);
});

// The copy injects into here-strings the language that their command names.
const injections = join(grammar, 'queries', 'injections.scm');
writeFileSync(
  injections,
  `${readFileSync(injections, 'utf8')}
(command name: (command_name) @injection.language argument: (verbatim_here_string (string_content) @injection.content))`,
);
const isInjectedAs = (name) =>
  run(
    ['highlight', '--html', '--style', 'classes'],
    'outer.ps1',
    `${name} @'\nreturn\n'@`,
  ).includes("'keyword'>return");

test('is injected under each of its names, and no other', () => {
  const names = ['powershell', 'PowerShell', 'pwsh', 'posh', 'ps', 'ps1', 'psm1', 'psd1'];
  assert.deepEqual([...names, 'ps1xml', 'postscript', 'sh'].filter(isInjectedAs), names);
});
