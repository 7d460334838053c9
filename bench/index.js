// @ts-check
// `npm run bench -- FOLDER`: this grammar beside its peers, on the scripts in a folder. docs/performance.md has the method.

import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import {
  createParser,
  GRAMMARS,
  installPeers,
  loadHighlighters,
  OURS,
  PEERS,
  wasmOf,
} from './grammars.js';
import { collectGarbage, interleave, timeAll } from './timing.js';

/** @typedef {import('./grammars.js').BackendName} BackendName */
/** @typedef {import('./grammars.js').Parser} Parser */

const BACKENDS = /** @type {const} */ (['native', 'wasm']);
const [ROUNDS, SAMPLE_SIZE, HIGHLIGHT_SAMPLE_SIZE, LARGE_SCRIPT_SIZE] = [7, 4e6, 1e6, 200_000];
const EXAMPLE = join(import.meta.dirname, '..', 'examples', 'Get-LargeFile.ps1');

/** @type {typeof import('../bindings/typescript/index.js')} */
const { load } = await import(OURS);

/** @param {string[]} texts */
const sizeOf = (texts) => texts.reduce((sum, text) => sum + text.length, 0);

/** @type {(texts: string[], size: number) => string[]} Every Nth, for about that size. */
const thin = (texts, size) => {
  const step = Math.ceil(sizeOf(texts) / size);
  return texts.filter((_, i) => i % step === 0);
};

/** @type {(measure: (grammar: string) => () => number) => Record<string, () => number>} */
const forEachGrammar = (measure) =>
  Object.fromEntries(GRAMMARS.map((grammar) => [grammar, measure(grammar)]));

/**
 * @param {string} label
 * @param {Record<string, number>} results
 * @param {(...values: number[]) => number} best
 */
function printRow(label, results, best) {
  const cells = GRAMMARS.map((grammar) => (results[grammar] ?? NaN).toPrecision(4).padStart(24));
  const ratio = (results[OURS] ?? NaN) / best(...PEERS.map((peer) => results[peer] ?? NaN));
  console.log(`${label.padEnd(42)}${cells.join('')}${ratio.toFixed(2).padStart(22)}`);
}

/** @param {BackendName} backend */
async function createParsers(backend) {
  /** @type {Map<string, Parser>} */
  const parsers = new Map();
  // In turn: calls of web-tree-sitter's `init` that overlap start several runtimes, and mix up their pointers.
  for (const grammar of GRAMMARS) parsers.set(grammar, await createParser(grammar, backend));
  return parsers;
}

/** @type {(parsers: Iterable<Parser>, text: string) => boolean} */
const isClean = (parsers, text) =>
  [...parsers].every((parser) => !parser.parse(text).rootNode.hasError);

/** @param {string} folder */
async function readCleanScripts(folder) {
  const [powershell, parsers] = [await load(), await createParsers('native')];
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.ps[md]?1$/i.test(name))
    .sort();
  const texts = [];
  for (const [i, path] of paths.entries()) {
    const script = powershell.parse(readFileSync(join(folder, path)));
    if (isClean(parsers.values(), script.text)) texts.push(script.text);
    script.dispose();
    if (i % 500 === 0) await collectGarbage();
  }
  if (!sizeOf(texts))
    throw new Error(`${folder} has no script that all three grammars parse without an error`);
  const sample = thin(texts, SAMPLE_SIZE);
  console.log(
    `All three parse ${texts.length} of ${paths.length} scripts cleanly. Measuring ${sample.length} of them, ${sizeOf(sample)} characters.\n`,
  );
  return sample;
}

/** Joins scripts into one, as far as all three still parse it. @param {string[]} texts */
async function joinScripts(texts) {
  const parsers = [...(await createParsers('native')).values()];
  const functions = texts
    .map((text, i) => `function Part${i} {\n${text}\n}\n`)
    .filter((text) => text.length < 20_000 && isClean(parsers, text));
  let joined = '';
  for (let i = 0; functions.length && joined.length < LARGE_SCRIPT_SIZE; i++)
    joined += functions[i % functions.length];
  return joined;
}

/**
 * Microseconds to type one letter into a variable's name, at each of 50 places.
 * @param {Parser} parser
 * @param {string} text
 * @param {number} [piece] Hands over the text in pieces of this length, as an editor does, and not as a string.
 */
function timeKeystrokes(parser, text, piece) {
  const places = [...text.matchAll(/^[ \t]*\$[a-z]/gim)].map(
    (match) => match.index + match[0].length,
  );
  const chosen = places.filter((_, i) => i % Math.ceil(places.length / 50) === 0);
  let [tree, current, total] = [parser.parse(text), text, 0];
  for (const index of chosen.reverse()) {
    const lines = current.slice(0, index).split('\n');
    const point = { row: lines.length - 1, column: lines.at(-1)?.length ?? 0 };
    current = Buffer.from(`${current.slice(0, index)}x${current.slice(index)}`).toString();
    const [old, start] = [tree, performance.now()];
    old.edit({
      startIndex: index,
      oldEndIndex: index,
      newEndIndex: index + 1,
      startPosition: point,
      oldEndPosition: point,
      newEndPosition: { ...point, column: point.column + 1 },
    });
    tree = parser.parse(piece ? (at) => current.slice(at, at + piece) : current, old);
    total += performance.now() - start;
    old.delete?.();
  }
  tree.delete?.();
  return (1000 * total) / chosen.length;
}

/** @type {(kind: string, file: string, ...flags: string[]) => Record<string, () => number>} */
const probes = (kind, file, ...flags) =>
  forEachGrammar(
    (grammar) => () =>
      parseFloat(
        spawnSync(
          process.execPath,
          ['--expose-gc', ...flags, join(import.meta.dirname, 'probe.js'), kind, grammar, file],
          { encoding: 'utf8' },
        ).stdout,
      ),
  );

/** @param {string[]} texts */
async function compareGrammars(texts) {
  console.log(
    `${''.padEnd(42)}${GRAMMARS.map((grammar) => grammar.padStart(24)).join('')}${'ours / better peer'.padStart(22)}`,
  );
  const large = await joinScripts(texts);
  for (const backend of BACKENDS) {
    const parsers = await createParsers(backend);
    /** @type {(measure: (parser: Parser) => number) => Record<string, () => number>} */
    const withParsers = (measure) =>
      forEachGrammar((grammar) => () => measure(/** @type {Parser} */ (parsers.get(grammar))));
    const parsing = withParsers(
      (parser) =>
        sizeOf(texts) /
        1000 /
        timeAll(
          texts,
          (text) => parser.parse(text),
          (tree) => tree.delete?.(),
        ),
    );
    // V8 optimises the peers' WASM lexers in the background, which takes many seconds.
    if (backend === 'wasm') await Promise.all([interleave(parsing, 1), pause(25_000)]);
    printRow(
      `Parsing, ${backend} (million characters/s)`,
      await interleave(parsing, ROUNDS),
      Math.max,
    );
    for (const piece of backend === 'wasm' ? [undefined, 256] : [undefined]) {
      const typing = withParsers((parser) => timeKeystrokes(parser, large, piece));
      printRow(
        `Keystroke in 200 KB, ${backend}${piece ? ', in pieces' : ''} (µs)`,
        await interleave(typing, 3 * ROUNDS),
        Math.min,
      );
    }
  }
  printRow(
    'Size of the WASM (KB)',
    Object.fromEntries(GRAMMARS.map((grammar) => [grammar, statSync(wasmOf(grammar)).size / 1000])),
    Math.min,
  );

  const scratch = mkdtempSync(join(tmpdir(), 'posh-bench-'));
  writeFileSync(join(scratch, 'texts.json'), JSON.stringify(texts));
  printRow(
    'Memory of trees (bytes/character)',
    await interleave(probes('memory', join(scratch, 'texts.json')), 1),
    Math.min,
  );
  rmSync(scratch, { recursive: true });
  printRow(
    'WASM load and first highlight (ms)',
    await interleave(probes('firstHighlight', EXAMPLE), 2 * ROUNDS + 1),
    Math.min,
  );
  printRow(
    'WASM load with --no-liftoff (ms)',
    await interleave(probes('load', EXAMPLE, '--no-liftoff'), 1),
    Math.min,
  );
}

/** @param {string[]} texts */
async function compareHighlighters(texts) {
  const highlighters = await loadHighlighters();
  for (const backend of BACKENDS) {
    const powershell = await load({ backend });
    highlighters[`highlights(), ${backend}`] = (text) => {
      const script = powershell.parse(text);
      script.highlights();
      script.dispose();
    };
  }
  const speeds = await interleave(
    Object.fromEntries(
      Object.entries(highlighters).map(([name, work]) => [
        name,
        () => sizeOf(texts) / 1000 / timeAll(texts, work),
      ]),
    ),
    ROUNDS,
  );
  console.log('\nText to highlights (million characters/s)');
  for (const [name, speed] of Object.entries(speeds)) {
    console.log(
      `${name.padEnd(42)}${speed.toPrecision(3).padStart(24)}${(speed / (speeds.Shiki ?? NaN)).toFixed(1).padStart(10)} times Shiki`,
    );
  }
}

try {
  const [folder] = process.argv.slice(2);
  if (!folder) throw new Error('name a folder of PowerShell scripts: npm run bench -- FOLDER');
  installPeers();
  const texts = await readCleanScripts(resolve(process.env.INIT_CWD ?? '', folder));
  await compareGrammars(texts);
  await compareHighlighters(thin(texts, HIGHLIGHT_SAMPLE_SIZE));
} catch (error) {
  console.error(`bench: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 2;
}
