// The recipe of docs/structural-search.md, in ast-grep.

import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { compile, root, scratchFolder } from './parser.js';

const page = readFileSync(join(root, 'docs', 'structural-search.md'), 'utf8');
const blocks = (language) =>
  [...page.matchAll(new RegExp(`\`\`\`${language}\n(.*?)\n\`\`\``, 'gs'))].map(([, code]) => code);
const [config, rule] = blocks('yaml');
const [, rewrite, scan] = blocks('sh');

const folder = scratchFolder();
const write = (name, text) => writeFileSync(join(folder, name), text);
compile(join(folder, 'powershell.so'), 'src/parser.c');
write('rule.yml', rule);

function find(pattern, script, settings = config) {
  write('sgconfig.yml', settings);
  write('a.ps1', script);
  const args = [
    'run',
    '--custom-languages=allow',
    '-l',
    'powershell',
    '-p',
    pattern,
    '--json',
    '.',
  ];
  const { stdout, error } = spawnSync('ast-grep', args, { cwd: folder, encoding: 'utf8' });
  assert.ifError(error);
  return JSON.parse(stdout).map(({ text }) => text);
}

function rewritten(command, script) {
  write('sgconfig.yml', config);
  write('a.ps1', script);
  execFileSync('sh', ['-c', `${command} --update-all .`], { cwd: folder, stdio: 'pipe' });
  return readFileSync(join(folder, 'a.ps1'), 'utf8');
}

const rows = [...page.matchAll(/^\| `(.*)` \| `(.*)` \| `(.*)` \|$/gm)];
assert.notEqual(rows.length, 0);
for (const [, pattern, found, other] of rows) {
  const settings = pattern.includes('@') ? config.replace('µ', "'@'") : config;
  test(`finds ${pattern}`, () =>
    assert.deepEqual(find(pattern, `${other}\n${found}\n`, settings), [found]));
}

test('takes a variable for a placeholder without the setting', () => {
  const unset = config.replace(/^.*metaVarChar.*$/m, '');
  assert.deepEqual(find('$HOME -eq 1', '$PWD -eq 1', unset), ['$PWD -eq 1']);
});

test('rewrites by a pattern', () => {
  assert.equal(rewritten(rewrite, 'a | % { Write-Host "$_" }'), 'a | % { Write-Output "$_" }');
});

test('rewrites by a rule', () => {
  assert.equal(rewritten(scan, '$a.B -EQ $Null; $c -eq 1'), '$null -eq $a.B; $c -eq 1');
});
