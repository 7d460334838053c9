// A headless Neovim, set up with the Lua of docs/editors.md.

import { execFileSync } from 'node:child_process';
import { copyFileSync, cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile, generateAbi14, root, scratchFolder } from './parser.js';

/** NVIM_PROGRAM names another than `nvim`. */
const program = process.env.NVIM_PROGRAM ?? 'nvim';
const version = /v0\.(\d+)/.exec(execFileSync(program, ['--version'], { encoding: 'utf8' }));
const stopsAtAbi14 = version !== null && Number(version[1]) < 11;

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
const parser = stopsAtAbi14 ? generateAbi14() : 'src/parser.c';
compile(library('powershell'), parser, join(home, 'stand-ins.c'));
for (const language of INJECTED) copyFileSync(library('powershell'), library(language));

/** Opens a file, runs a Lua file of this folder, and gives the JSON that it writes. */
export function runInNeovim(luaFile, path, input) {
  const folders = ['CONFIG', 'DATA', 'STATE', 'CACHE'].map((kind) => [`XDG_${kind}_HOME`, home]);
  const env = { ...process.env, ...Object.fromEntries(folders), INPUT: JSON.stringify(input) };
  const args = ['--headless', '-n', '-i', 'NONE', path, '-c', `luafile ${luaFile}`];
  const options = { cwd: import.meta.dirname, env, encoding: 'utf8', timeout: 120_000 };
  return JSON.parse(execFileSync(program, args, options));
}
