// Where the two runtimes differ, and the API must not.

import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { native, onBothBackends } from './backends.js';

const root = join(import.meta.dirname, '..', '..');

const runProgram = (code) =>
  execFileSync(process.execPath, ['--input-type=module', '--eval', code], {
    cwd: root,
    encoding: 'utf8',
  });

onBothBackends((powershell) => {
  test.each(['#like?', '#strip!'])('a query with the unknown predicate %s is refused', (name) => {
    expect(() => powershell.parse('a').query(`((command_name) @a (${name} @a "b"))`)).toThrow(
      expect.objectContaining({
        code: 'invalid-query',
        message: `The query is not valid: Unknown query predicate \`${name}\``,
      }),
    );
  });
});

// On Windows the addon cannot free the runtime's trees: see bindings/node/binding.c.
test.skipIf(process.platform === 'win32')('disposed native trees do not pile up in a turn', () => {
  const grownMegabytes = runProgram(`
    import { load } from 'tree-sitter-posh';
    const powershell = await load({ backend: 'native' });
    const text = 'if ($a) { "x $($a.b)" | Write-Host -A 1 }\\n'.repeat(1000);
    const before = process.memoryUsage.rss();
    for (let i = 0; i < 250; i++) powershell.parse(text).dispose();
    console.log((process.memoryUsage.rss() - before) / 2 ** 20);`);
  // All the trees would take about 600.
  expect(Number(grownMegabytes)).toBeLessThan(300);
});

test('freeing a pile of native trees spares those that share their nodes', () => {
  const script = native.parse(`Get-A\n# ${'x'.repeat(1_000_000)}\nGet-B`);
  for (let i = 0; i < 8; i++) script.edit({ startIndex: 5, endIndex: 5, text: 'a' });
  expect(script.root.descendantsOfType('command').map(({ text }) => text)).toEqual([
    'Get-Aaaaaaaaa',
    'Get-B',
  ]);
});

test('tree-sitter 0.25.0, which cannot stop a parse, is out of range and is not used', () => {
  const { peerDependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  expect(peerDependencies['tree-sitter']).toBe('^0.25.1');
  const output = runProgram(`
    import { createRequire } from 'node:module';
    import { load } from 'tree-sitter-posh';
    createRequire(process.cwd() + '/')('tree-sitter/package.json').version = '0.25.0';
    console.log((await load()).backend, await load({ backend: 'native' }).catch(String));`);
  expect(output).toMatch(/^wasm .*needs tree-sitter 0\.25\.1 or later/);
});
