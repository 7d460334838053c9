// @ts-check
// Counts the instructions of a parse with Callgrind. Unlike times, these are the same in every run.

import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE, folderOf, OURS } from './grammars.js';
import { placesToType } from './keystrokes.js';
import { sizeOf } from './scripts.js';

const RUNTIME = join(folderOf(OURS), 'node_modules', 'tree-sitter', 'vendor', 'tree-sitter', 'lib');
const DRIVER = join(import.meta.dirname, 'count.c');
/** As node-gyp compiles an addon. */
const FLAGS = ['-O3', '-fno-omit-frame-pointer', '-fPIC', '-w'];

export const canCount = () =>
  ['valgrind', 'cc'].every((program) => spawnSync(program, ['--version']).status === 0);

/** @param {string} folder */
const sourcesIn = (folder) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.[ch]$/.test(name))
    .sort()
    .map((name) => readFileSync(join(folder, name)));

/**
 * The program of count.c for a grammar, kept for as long as its sources stay the same.
 * @param {string} grammar
 */
function counterFor(grammar) {
  const source = join(folderOf(grammar), 'src');
  const gyp = readFileSync(join(folderOf(grammar), 'binding.gyp'), 'utf8');
  const hash = createHash('sha1').update(gyp).update(readFileSync(DRIVER));
  for (const file of [...sourcesIn(source), ...sourcesIn(RUNTIME)]) hash.update(file);
  const program = join(CACHE, 'counters', hash.digest('hex'));
  if (existsSync(program)) return program;

  const parser = join(source, 'parser.c');
  const language = /(tree_sitter_\w+)\(void\) \{/.exec(readFileSync(parser, 'utf8'))?.[1];
  const tuning = gyp.match(/--param=[\w=-]+/g) ?? [];
  const runtime = `${program}.o`;
  const include = ['-I', join(RUNTIME, 'include')];
  mkdirSync(join(CACHE, 'counters'), { recursive: true });
  execFileSync('cc', [...FLAGS, ...include, '-c', join(RUNTIME, 'src', 'lib.c'), '-o', runtime]);
  const files = [DRIVER, parser, join(source, 'scanner.c'), runtime];
  const names = [`-DLANGUAGE=${language}`, ...include, '-I', source];
  execFileSync('cc', [...FLAGS, ...tuning, ...names, ...files, '-o', program]);
  return program;
}

/** @type {(path: string, texts: string[]) => string} In the form that count.c reads. */
function writeTexts(path, texts) {
  const pieces = texts.flatMap((text) => {
    const size = Buffer.alloc(4);
    size.writeUInt32LE(2 * text.length);
    return [size, Buffer.from(text, 'utf16le')];
  });
  writeFileSync(path, Buffer.concat(pieces));
  return path;
}

/** @type {(grammar: string, scratch: string, args: string[]) => number} */
function count(grammar, scratch, args) {
  const output = `--callgrind-out-file=${join(scratch, 'callgrind.out')}`;
  const options = ['--tool=callgrind', '--toggle-collect=counted*', output];
  const { stderr } = spawnSync('valgrind', [...options, counterFor(grammar), ...args], {
    encoding: 'utf8',
  });
  const counted = Number(/Collected : (\d+)/.exec(stderr)?.[1]);
  if (!counted) throw new Error(`Callgrind counted nothing for ${grammar}: ${stderr}`);
  return counted;
}

/** @type {(grammar: string, texts: string[], scratch: string) => number} For each character. */
export function countParsing(grammar, texts, scratch) {
  const file = writeTexts(join(scratch, 'texts'), texts);
  return count(grammar, scratch, ['parse', file]) / sizeOf(texts);
}

/** @type {(grammar: string, text: string, scratch: string) => number} For each keystroke. */
export function countKeystrokes(grammar, text, scratch) {
  const [file, places] = [writeTexts(join(scratch, 'text'), [text]), placesToType(text)];
  return count(grammar, scratch, ['type', file, ...places.map(String)]) / places.length;
}
