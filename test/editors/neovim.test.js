import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { makeFolder } from '../server/client.js';
import { FILES } from './project.js';

const root = join(import.meta.dirname, '..', '..');

test('Neovim 0.11 is served, with the set-up of the docs', () => {
  const manual = readFileSync(join(root, 'docs', 'language-server.md'), 'utf8');
  const folder = makeFolder({ ...FILES, 'init.lua': /```lua\n(.*?)```/s.exec(manual)[1] });
  onTestFinished(() => folder.remove());
  const programs = join(folder.path, 'bin');
  for (const name of ['.git', 'bin']) mkdirSync(join(folder.path, name));
  symlinkSync(join(root, 'dist', 'cli.js'), join(programs, 'tree-sitter-posh'));

  const script = join(import.meta.dirname, 'neovim.lua');
  const output = execFileSync('nvim', ['--clean', '--headless', '-u', 'init.lua', '-l', script], {
    cwd: folder.path,
    env: {
      ...process.env,
      PATH: `${programs}${delimiter}${process.env.PATH}`,
      XDG_STATE_HOME: folder.path,
    },
    encoding: 'utf8',
  });
  expect(JSON.parse(output)).toEqual({
    diagnostic: 'unknown-parameter',
    token: 'class',
    completions: ['westeurope', 'eastus'],
    renamed: '"é😀"; Send-Release -Region ',
    definition: 'function Send-Release {',
  });
});
