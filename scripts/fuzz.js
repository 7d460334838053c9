// @ts-check
// Fuzzes the parser under ASan and UBSan. It needs clang with libFuzzer (on Debian: clang and
// libclang-rt-dev).

import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';

const USAGE = `Usage: node scripts/fuzz.js SECONDS [LIBFUZZER_FLAG...]   Fuzz, or stop at a fault.
       node scripts/fuzz.js FILE [LIBFUZZER_FLAG...]      Run one saved input again.`;

/** The size of `Plan` in test/fuzz/reparse.c. */
const PLAN_BYTES = 7;
const LONGEST_INPUT = 512;
const HANG_SECONDS = 10;
/** A case of the corpus: its header, then its input up to the divider. */
const CORPUS_CASE = /^={3,}\r?\n[^]*?^={3,}\r?\n([^]*?)\r?\n-{3,}$/gm;

const root = join(import.meta.dirname, '..');
const runtime = join(root, 'node_modules', 'tree-sitter', 'vendor', 'tree-sitter', 'lib');
// What one run learns, the next starts from.
const cache = join(
  process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'),
  'tree-sitter-posh',
  'fuzz',
);

/** @param {string} folder */
function build(folder) {
  /** @param {string[]} args */
  const clang = (...args) => {
    const flags = [
      '-g',
      '-O1',
      '-fsanitize=address,undefined',
      '-fno-sanitize-recover=all',
      '-I',
      join(runtime, 'include'),
    ];
    const { status, error } = spawnSync('clang', [...flags, ...args], {
      cwd: folder,
      stdio: 'inherit',
    });
    if (status !== 0)
      throw new Error(`Could not build the fuzzer: ${error?.message ?? 'clang failed'}`);
  };
  // All of it is sanitized, but only the grammar's own code guides the fuzzer.
  clang(
    '-c',
    '-I',
    join(runtime, 'src'),
    join(runtime, 'src', 'lib.c'),
    join(root, 'test', 'fuzz', 'reparse.c'),
  );
  clang(
    '-fsanitize=fuzzer',
    '-I',
    join(root, 'src'),
    join(root, 'src', 'parser.c'),
    join(root, 'src', 'scanner.c'),
    'lib.o',
    'reparse.o',
    '-o',
    'fuzzer',
  );
  return join(folder, 'fuzzer');
}

/** @param {string} folder */
function textsIn(folder) {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => readFileSync(join(entry.parentPath, entry.name), 'utf8'));
}

/** @param {string} folder */
function writeSeeds(folder) {
  const cases = textsIn(join(root, 'test', 'corpus')).flatMap((file) =>
    [...file.matchAll(CORPUS_CASE)].map((match) => match[1] ?? ''),
  );
  const paragraphs = textsIn(join(root, 'examples')).flatMap((file) => file.split(/\n\n(?=\S)/));
  mkdirSync(folder);
  for (const text of [...cases, ...paragraphs]) {
    const hash = createHash('sha1').update(text).digest();
    const shortEdit = hash.subarray(0, PLAN_BYTES).map((byte) => byte % 32);
    writeFileSync(
      join(folder, hash.toString('hex')),
      Buffer.concat([shortEdit, Buffer.from(text)]),
    );
  }
  return folder;
}

/**
 * @param {string} seconds
 * @param {string} folder
 */
function fuzzingArguments(seconds, folder) {
  const [learnt, faults] = [join(cache, 'inputs'), join(cache, 'faults')];
  for (const path of [learnt, faults]) mkdirSync(path, { recursive: true });
  return [
    learnt,
    writeSeeds(join(folder, 'seeds')),
    `-max_total_time=${seconds}`,
    `-max_len=${LONGEST_INPUT}`,
    `-dict=${join(root, 'test', 'fuzz', 'powershell.dict')}`,
    `-artifact_prefix=${faults}/`,
    '-print_final_stats=1',
  ];
}

const [subject = '', ...flags] = process.argv.slice(2);
const isDuration = /^[1-9]\d*$/.test(subject);
if (!isDuration && !existsSync(subject)) {
  console.error(USAGE);
  process.exit(2);
}

const folder = mkdtempSync(join(tmpdir(), 'tree-sitter-posh-fuzz-'));
try {
  const args = [
    ...(isDuration ? fuzzingArguments(subject, folder) : [subject]),
    `-timeout=${HANG_SECONDS}`,
    ...flags,
  ];
  process.exitCode = spawnSync(build(folder), args, { stdio: 'inherit' }).status ?? 1;
} finally {
  rmSync(folder, { recursive: true, force: true });
}
