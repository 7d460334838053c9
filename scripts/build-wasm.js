// @ts-check
// Builds tree-sitter-powershell.wasm with a clang that comes from npm, so that no SDK has to be
// downloaded.

import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { withPackedTable } from './pack-parse-table.js';

const root = join(import.meta.dirname, '..');
const OUTPUT = 'tree-sitter-powershell.wasm';

function isUpToDate() {
  const sources = readdirSync(join(root, 'src'), { recursive: true, encoding: 'utf8' });
  const inputs = [
    ...sources.map((name) => join(root, 'src', name)),
    join(import.meta.dirname, 'pack-parse-table.js'),
    import.meta.filename,
  ];
  const builtAt = statSync(join(root, OUTPUT), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return inputs.every((path) => statSync(path).ctimeMs < builtAt);
}

/**
 * @param {string} folder
 * @returns {import('@yowasp/clang').Tree}
 */
const readSources = (folder) =>
  Object.fromEntries(
    readdirSync(folder, { withFileTypes: true })
      .filter((entry) => !entry.name.endsWith('.json'))
      .map((entry) => [
        entry.name,
        entry.isDirectory()
          ? readSources(join(folder, entry.name))
          : readFileSync(join(folder, entry.name)),
      ]),
  );

if (isUpToDate()) process.exit();

// For one run, optimising the compiler itself takes longer than it saves.
setFlagsFromString('--liftoff-only');
const { commands } = await import('@yowasp/clang');

// Loaded beforehand, since only this form of the call can be kept quiet.
await commands.clang(undefined, {}, { fetchProgress() {} });

const files = await commands.clang(
  [
    '-o',
    OUTPUT,
    '-O2',
    // The generated lexer searches short tables in loops, which are quicker unrolled.
    '-mllvm',
    '-unroll-threshold=600',
    '-DNDEBUG',
    '-fPIC',
    '-shared',
    '-nostdlib',
    '-fno-exceptions',
    '-fvisibility=hidden',
    '-Wl,--export=tree_sitter_powershell',
    '-Wl,--allow-undefined',
    '-Wl,--no-entry',
    '-Wl,--strip-all',
    '-Wl,--experimental-pic',
    '-I',
    '.',
    'parser.c',
    'scanner.c',
  ],
  {
    ...readSources(join(root, 'src')),
    'parser.c': withPackedTable(readFileSync(join(root, 'src', 'parser.c'), 'utf8')),
  },
);

const wasm = files?.[OUTPUT];
if (!(wasm instanceof Uint8Array)) throw new Error(`clang wrote no ${OUTPUT}`);
writeFileSync(join(root, OUTPUT), wasm);
