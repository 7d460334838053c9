import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';

const CLI = join(import.meta.dirname, '..', 'dist', 'cli.js');

const run = (args, input) =>
  spawnSync(process.execPath, [CLI, ...args], {
    input,
    encoding: 'utf8',
    env: { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined },
  });

test('effects prints a line for each, with no control code from the script', () => {
  const { status, stdout } = run(['effects'], 'ls > "a`e"\niex $b');
  expect([status, stdout.split('\n')]).toEqual([
    0,
    [
      '<stdin>:1:1: command Get-ChildItem',
      '<stdin>:1:4: file a␛',
      '<stdin>:2:1: command Invoke-Expression',
      '<stdin>:2:1: code (that cannot be listed) iex $b',
      '',
    ],
  ]);
});

test('effects --json takes --system, and says why a list is unreliable', () => {
  const { stdout, stderr } = run(['effects', '--json', '--system', 'unix'], 'ls; if (');
  expect(JSON.parse(stdout)[0]).toMatchObject({ kind: 'command', name: 'ls', isReliable: false });
  expect(stderr).toMatch(/^<stdin>:1:\d+: the list may be incomplete: \S/);
});

test('commands --json has the arguments and argv', () => {
  expect(JSON.parse(run(['commands', '--json'], 'gi a').stdout)).toMatchObject([
    { arguments: [{ parameter: 'Path', value: 'a' }], argv: ['a'] },
  ]);
});

test('an unknown system is a wrong call', () => {
  const { status, stderr } = run(['effects', '--system', 'beos'], '');
  expect([status, stderr]).toEqual([2, expect.stringContaining('windows or unix')]);
});
