// @ts-check
// `npm run bench -- FOLDER`: this grammar beside its last release and its peers, on the scripts in
// a folder. docs/performance.md has the method.

import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import {
  createParser,
  folderOf,
  installPeers,
  installRelease,
  OURS,
  PEERS,
  RELEASE,
  wasmOf,
} from './grammars.js';
import { canCount, countKeystrokes, countParsing } from './instructions.js';
import { timeKeystrokes } from './keystrokes.js';
import { readScripts, sizeOf, thin } from './scripts.js';
import { interleave, timeAll } from './timing.js';

/** @typedef {import('./grammars.js').BackendName} BackendName */
/** @typedef {import('./grammars.js').Parser} Parser */
/** @typedef {(grammar: string) => number} Measure */

const ROUNDS = 7;
/** In characters. */
const [SAMPLE_SIZE, COUNTED_SIZE, LARGE_SCRIPT_SIZE, LARGEST_PART] = [4e6, 1e6, 200_000, 20_000];
const PIECE_LENGTH = 256;
/** V8 optimises the peers' WASM lexers in the background, which takes about this long. */
const OPTIMISING_MS = 25_000;
const QUERIES = ['highlights', 'tags', 'injections'];
const EXAMPLE = join(import.meta.dirname, '..', 'examples', 'Get-LargeFile.ps1');
const [LABEL_WIDTH, CELL_WIDTH, RATIO_WIDTH] = [46, 24, 16];

const require = createRequire(import.meta.url);

/** @type {string[]} */
const contestants = [];

/** @type {(label: string, cells: string[], ratios: string[]) => void} */
function printLine(label, cells, ratios) {
  const padded = [
    ...cells.map((cell) => cell.padStart(CELL_WIDTH)),
    ...ratios.map((ratio) => ratio.padStart(RATIO_WIDTH)),
  ];
  console.log(label.padEnd(LABEL_WIDTH) + padded.join(''));
}

/**
 * @param {string} label
 * @param {Measure} measure NaN where a contestant has nothing to measure.
 * @param {object} [how]
 * @param {number} [how.rounds] None for a figure that is the same each time.
 * @param {(...values: number[]) => number} [how.best]
 */
async function printRow(label, measure, { rounds = 0, best = Math.min } = {}) {
  const runs = Object.fromEntries(contestants.map((name) => [name, () => measure(name)]));
  const medians = rounds ? await interleave(runs, rounds) : undefined;
  const results = new Map(contestants.map((name) => [name, medians?.[name] ?? measure(name)]));
  /** @type {Measure} */
  const resultOf = (name) => results.get(name) ?? NaN;
  const rivals = [resultOf(RELEASE), best(...PEERS.map(resultOf))];
  const ratios = rivals.map((rival) => resultOf(OURS) / rival);
  printLine(
    label,
    [...results.values()].map((value) => (Number.isNaN(value) ? '-' : value.toPrecision(4))),
    ratios.map((ratio) => (Number.isNaN(ratio) ? '-' : ratio.toFixed(2))),
  );
}

/** @param {BackendName} backend */
async function createParsers(backend) {
  /** @type {Map<string, Parser>} */
  const parsers = new Map();
  // In turn: calls of web-tree-sitter's `init` that overlap start several runtimes, and mix up
  // their pointers.
  for (const grammar of contestants) parsers.set(grammar, await createParser(grammar, backend));
  return parsers;
}

/**
 * The scripts that all contestants parse without an error, and a large one joined from them.
 * @param {string} folder
 */
async function chooseScripts(folder) {
  const parsers = [...(await createParsers('native')).values()];
  /** @param {string} text */
  const isClean = (text) => parsers.every((parser) => !parser.parse(text).rootNode.hasError);
  const { texts, total } = await readScripts(folder, isClean);
  if (!sizeOf(texts)) throw new Error(`${folder} has no script that all parse without an error`);
  const sample = thin(texts, SAMPLE_SIZE);
  console.log(`All parse ${texts.length} of ${total} scripts cleanly.`);
  console.log(`Measuring ${sample.length} of them, ${sizeOf(sample)} characters.\n`);

  const parts = sample
    .map((text, i) => `function Part${i} {\n${text}\n}\n`)
    .filter((text) => text.length < LARGEST_PART && isClean(text));
  let large = '';
  for (let i = 0; parts.length && large.length < LARGE_SCRIPT_SIZE; i++) {
    large += parts[i % parts.length];
  }
  return { sample, large };
}

/** @type {(backend: BackendName, sample: string[], large: string) => Promise<void>} */
async function compareTimes(backend, sample, large) {
  const parsers = await createParsers(backend);
  const parserOf = (/** @type {string} */ name) => /** @type {Parser} */ (parsers.get(name));
  /** @type {Measure} */
  function speed(name) {
    const parse = (/** @type {string} */ text) => parserOf(name).parse(text);
    return sizeOf(sample) / 1000 / timeAll(sample, parse, (tree) => tree.delete?.());
  }
  if (backend === 'wasm') {
    contestants.forEach(speed);
    await pause(OPTIMISING_MS);
  }
  const unit = '(million characters/s)';
  await printRow(`Parsing, ${backend} ${unit}`, speed, { rounds: ROUNDS, best: Math.max });
  for (const piece of backend === 'wasm' ? [undefined, PIECE_LENGTH] : [undefined]) {
    const label = `Keystroke in 200 KB, ${backend}${piece ? ', in pieces' : ''} (µs)`;
    const typing = (/** @type {string} */ name) => timeKeystrokes(parserOf(name), large, piece);
    await printRow(label, typing, { rounds: 3 * ROUNDS });
  }
}

/** @type {(sample: string[], large: string, scratch: string) => Promise<void>} */
async function compareInstructions(sample, large, scratch) {
  if (!canCount()) return console.log('Instructions are not counted: that needs valgrind and cc.');
  const texts = thin(sample, COUNTED_SIZE);
  await printRow('Parsing (instructions/character)', (name) => countParsing(name, texts, scratch));
  await printRow(
    'Keystroke in 200 KB (thousand instructions)',
    (name) => countKeystrokes(name, large, scratch) / 1000,
  );
}

/** @type {(kind: string, file: string, ...flags: string[]) => Measure} */
function probe(kind, file, ...flags) {
  const program = ['--expose-gc', ...flags, join(import.meta.dirname, 'probe.js')];
  return (name) => {
    const { stdout } = spawnSync(process.execPath, [...program, kind, name, file]);
    return parseFloat(String(stdout));
  };
}

/** @type {(query: string) => Measure} Only we have all of these queries. */
const compiling = (query) => (name) => {
  if (PEERS.includes(name)) return NaN;
  const language = require('node-gyp-build')(folderOf(name));
  const source = readFileSync(join(folderOf(name), 'queries', `${query}.scm`), 'utf8');
  const { Query } = require('tree-sitter');
  return timeAll([source], (text) => new Query(language, text));
};

/** @type {(sample: string[], scratch: string) => Promise<void>} */
async function compareFootprints(sample, scratch) {
  await printRow('Size of the WASM (KB)', (name) => statSync(wasmOf(name)).size / 1000);
  const texts = join(scratch, 'texts.json');
  writeFileSync(texts, JSON.stringify(sample));
  await printRow('Memory of trees (bytes/character)', probe('memory', texts));
  await printRow('WASM load and first highlight (ms)', probe('firstHighlight', EXAMPLE), {
    rounds: 2 * ROUNDS + 1,
  });
  await printRow('WASM load with --no-liftoff (ms)', probe('load', EXAMPLE, '--no-liftoff'));
  for (const query of QUERIES) {
    await printRow(`Compiling ${query}.scm, native (ms)`, compiling(query), { rounds: ROUNDS });
  }
}

const scratch = mkdtempSync(join(tmpdir(), 'posh-bench-'));
try {
  const [folder] = process.argv.slice(2);
  if (!folder) throw new Error('name a folder of PowerShell scripts: npm run bench -- FOLDER');
  installPeers();
  const hasRelease = installRelease();
  if (!hasRelease) console.log(`${RELEASE} is left out: this copy lacks its commit.`);
  contestants.push(OURS, ...(hasRelease ? [RELEASE] : []), ...PEERS);

  const { sample, large } = await chooseScripts(resolve(process.env.INIT_CWD ?? '', folder));
  printLine('', contestants, ['÷ release', '÷ better peer']);
  await compareTimes('native', sample, large);
  await compareTimes('wasm', sample, large);
  await compareInstructions(sample, large, scratch);
  await compareFootprints(sample, scratch);
} catch (error) {
  console.error(`bench: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 2;
} finally {
  rmSync(scratch, { recursive: true });
}
