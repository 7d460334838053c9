// @ts-check
// `npm run bench:workspace -- FOLDER`: what a workspace costs to fill, to keep and to ask.
// docs/performance.md has the method.

import { readFileSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { load } from 'tree-sitter-posh';
import { folderArgument, listScripts } from './folder.js';
import { collectGarbage, interleave, median, timeAll } from './timing.js';

/** @typedef {import('tree-sitter-posh').PowerShell} PowerShell */

const ROUNDS = 3;
const PROJECT_SIZES = [300, 3000];

const files = listScripts(folderArgument('bench:workspace')).map((path) => ({
  path,
  bytes: readFileSync(path),
}));

/**
 * In milliseconds. It lets the event loop turn, as the command line does.
 * @param {(file: (typeof files)[number]) => void} work
 */
async function timeEachFile(work) {
  const start = performance.now();
  for (const file of files) {
    work(file);
    await setImmediate();
  }
  return performance.now() - start;
}

async function heldBytes() {
  await collectGarbage();
  await collectGarbage();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** @param {PowerShell} powershell */
async function measureIndexing(powershell) {
  /** @type {Record<'check' | 'index' | 'memory', number[]>} */
  const results = { check: [], index: [], memory: [] };
  for (let round = 0; round < ROUNDS; round++) {
    results.check.push(
      await timeEachFile(({ bytes }) => {
        const script = powershell.parse(bytes);
        script.diagnostics();
        script.dispose();
      }),
    );
    const before = await heldBytes();
    const workspace = powershell.workspace();
    const filling = await timeEachFile(({ path, bytes }) => workspace.set(path, bytes));
    // The first answer about a file's loads also links the files.
    const linking = timeAll(workspace.paths.slice(0, 50), (path) => workspace.names(path));
    const characters = workspace.paths.reduce(
      (sum, path) => sum + workspace.textOf(path).length,
      0,
    );
    results.index.push(filling + linking);
    results.memory.push(((await heldBytes()) - before) / characters);
    workspace.dispose();
  }
  const [check, index] = [median(results.check), median(results.index)];
  const times = `${index.toFixed()} ms, checking them ${check.toFixed()} ms`;
  console.log(`  Indexing ${files.length} files: ${times} = ${(index / check).toFixed(2)}`);
  console.log(
    `  Memory, with the texts: ${median(results.memory).toFixed(1)} bytes for each character`,
  );
}

/** @param {number} place */
const partOfModule = (place) => `function Get-Part${place} {
    param([string] $Path, [int] $Count = 1)
    $result = Get-Part${Math.max(0, place - 1)} -Path $Path
    foreach ($item in $result) { "$item $script:Prefix $Count" }
}
`;

/**
 * Gives the milliseconds for an edit inside a function and the definitions of a call, a parameter
 * and a variable that other files have.
 * @param {PowerShell} powershell
 * @param {number} size
 */
function askerOf(powershell, size) {
  const workspace = powershell.workspace();
  const loader =
    '$script:Prefix = 1\nGet-ChildItem $PSScriptRoot/src -Recurse | % { . $_.FullName }';
  workspace.set('Kit.psm1', loader);
  for (let place = 0; place < size; place++) workspace.set(`src/${place}.ps1`, partOfModule(place));
  const path = 'src/200.ps1';
  const text = workspace.textOf(path);
  const indexes = ['Get-Part199', '-Path', '$script:Prefix'].map((name) => text.indexOf(name) + 2);
  const at = text.indexOf('$Count"') + 1;
  const edits = Array.from({ length: 200 }, (_, place) => ({
    startIndex: at,
    endIndex: at + 1,
    text: place % 2 ? 'C' : 'c',
  }));
  return () =>
    timeAll(edits, (edit) => {
      workspace.edit(path, edit);
      const isFound = indexes.every((index) => workspace.definition(path, index)[0]?.isCertain);
      if (!isFound) throw new Error('A definition was not found.');
    }) / edits.length;
}

for (const backend of /** @type {const} */ (['native', 'wasm'])) {
  const powershell = await load({ backend });
  console.log(backend);
  await measureIndexing(powershell);
  const askers = PROJECT_SIZES.map((size) => [size, askerOf(powershell, size)]);
  const times = await interleave(Object.fromEntries(askers), 15);
  for (const size of PROJECT_SIZES) {
    console.log(
      `  An edit and three definitions, with ${size} files: ${times[size]?.toFixed(3)} ms`,
    );
  }
}
