// @ts-check
// `npm run bench:views -- FOLDER`: what the views cost from scratch and after a keystroke.
// docs/performance.md has the method.

import { linesOf, load } from 'tree-sitter-posh';
import { folderArgument, listScripts, readValidScripts } from './folder.js';
import { installPeers, loadHighlighters } from './grammars.js';
import { interleave, timeAll } from './timing.js';

/** @typedef {import('tree-sitter-posh').PowerShell} PowerShell */
/** @typedef {import('tree-sitter-posh').Script} Script */

const ROUNDS = 9;
const SAMPLE_SIZE = 1e6;
const [SMALL, MEDIUM, LARGE] = [20_000, 200_000, 2_000_000];
const KEYSTROKES = 40;
const SCREEN_LINES = 60;

/** @type {Record<string, (statements: string) => string>} */
const LAYOUTS = {
  'top level': (statements) => statements,
  'one function': (statements) => `function All {\n${statements}}\n`,
  'one Describe': (statements) => `Describe 'All' {\n${statements}}\n`,
};

/** These may not stand just anywhere, or not twice. */
const FIXED_TYPES =
  /^(?:param_block|named_block|using_statement|requires_directive|comment|class_|enum_|conf)/;

/**
 * Real statements, to about a size.
 * @param {PowerShell} powershell
 * @param {string[]} texts
 * @param {number} size
 */
function statementsOf(powershell, texts, size) {
  let joined = '';
  for (const text of texts) {
    const script = powershell.parse(text);
    for (const { type, text: statement } of script.root.namedChildren) {
      const fits = joined.length < size && statement.length < SMALL / 4;
      if (fits && !FIXED_TYPES.test(type)) joined += `${statement}\n`;
    }
    script.dispose();
  }
  return joined;
}

/**
 * Types a letter into variables near the middle and takes it out again, and gives the milliseconds
 * for one keystroke and its views.
 * @param {Script} script
 * @param {number} reach How much of the text around the middle is typed into.
 * @param {(range: { startIndex: number, endIndex: number }) => unknown} look
 * @returns {() => number}
 */
function typist(script, reach, look) {
  const { text } = script;
  const lines = linesOf(text);
  const from = Math.max(0, (text.length - reach) >> 1);
  const variables = [...text.slice(from, from + reach).matchAll(/^[ \t]*\$[a-z]/gim)];
  const places = variables
    .filter((_, place) => place % Math.ceil((2 * variables.length) / KEYSTROKES) === 0)
    .map((match) => from + match.index + match[0].length);
  const keystrokes = places.flatMap((index) => {
    const { row } = lines.point(index);
    const startIndex = lines.startOf(Math.max(0, row - SCREEN_LINES / 2)) ?? 0;
    const screen = { startIndex, endIndex: lines.startOf(row + SCREEN_LINES / 2) ?? text.length };
    return [
      { screen, edit: { startIndex: index, endIndex: index, text: 'x' } },
      { screen, edit: { startIndex: index, endIndex: index + 1, text: '' } },
    ];
  });
  return () =>
    timeAll(keystrokes, ({ edit, screen }) => [script.edit(edit), look(screen)]) /
    keystrokes.length;
}

/** @type {(label: string, part: number | undefined, whole: number | undefined) => void} */
function printRatio(label, part = NaN, whole = NaN) {
  const figures = `${part.toFixed(2)} ms / ${whole.toFixed(2)} ms`;
  console.log(`  ${label.padEnd(58)}${figures.padStart(22)} = ${(part / whole).toPrecision(2)}`);
}

/**
 * @param {PowerShell} powershell
 * @param {string} layout
 * @param {{ small: string, medium: string }} statements
 */
async function measureKeystrokes(powershell, layout, { small, medium }) {
  /** @param {string} statements */
  const open = (statements) => powershell.parse(LAYOUTS[layout]?.(statements) ?? '');
  // An odd number of copies, so that the middle has the same text at either size.
  const scripts = [open(small), open(small.repeat(LARGE / SMALL + 1)), open(medium)];
  const [short, long, checked] = /** @type {[Script, Script, Script]} */ (scripts);
  /** @param {Script} script */
  const check = (script) => [script.diagnostics(), script.symbols()];
  const times = await interleave(
    {
      short: typist(short, SMALL / 2, (screen) => short.highlights(screen)),
      long: typist(long, SMALL / 2, (screen) => long.highlights(screen)),
      again: typist(checked, MEDIUM, () => check(checked)),
      afresh: () =>
        timeAll(
          [medium],
          (text) => {
            const script = open(text);
            check(script);
            return script;
          },
          (script) => script.dispose(),
        ),
    },
    ROUNDS,
  );
  printRatio(`${layout}: highlights(range), 2 MB / 20 KB`, times.long, times.short);
  printRatio(`${layout}: diagnostics() and symbols() / from scratch`, times.again, times.afresh);
  for (const script of scripts) script.dispose();
}

/**
 * @param {PowerShell[]} backends
 * @param {string[]} texts
 */
async function compareHighlighters(backends, texts) {
  const highlighters = await loadHighlighters();
  for (const powershell of backends) {
    highlighters[`highlights(), ${powershell.backend}`] = (text) => {
      const script = powershell.parse(text);
      script.highlights();
      script.dispose();
    };
  }
  const size = texts.reduce((sum, { length }) => sum + length, 0);
  const contestants = Object.entries(highlighters).map(([name, work]) => [
    name,
    () => size / 1000 / timeAll(texts, work),
  ]);
  const speeds = await interleave(Object.fromEntries(contestants), ROUNDS);
  console.log(`Text to highlights, on ${texts.length} scripts (million characters/s)`);
  for (const [name, speed] of Object.entries(speeds)) {
    const ratio = (speed / (speeds['highlight.js'] ?? NaN)).toFixed(2);
    console.log(
      `  ${name.padEnd(24)}${speed.toPrecision(3).padStart(8)}${ratio.padStart(8)} times highlight.js`,
    );
  }
}

installPeers();
const backends = [await load({ backend: 'native' }), await load({ backend: 'wasm' })];
const [, wasm] = /** @type {[PowerShell, PowerShell]} */ (backends);
const paths = listScripts(folderArgument('bench:views'));
const valid = readValidScripts(
  wasm,
  paths.filter((_, place) => place % 4 === 0),
);
const step = Math.ceil(valid.reduce((sum, { length }) => sum + length, 0) / SAMPLE_SIZE);
const sample = valid.filter((_, place) => place % step === 0);

await compareHighlighters(backends, sample);
const statements = {
  small: statementsOf(wasm, sample, SMALL),
  medium: statementsOf(wasm, sample, MEDIUM),
};
for (const powershell of backends) {
  console.log(`A keystroke, ${powershell.backend}`);
  for (const layout of Object.keys(LAYOUTS))
    await measureKeystrokes(powershell, layout, statements);
}
