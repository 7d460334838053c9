// @ts-check
// `npm run bench:check -- FOLDER`: how `check` scales over the cores, and what one file costs.

import { spawnSync } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');
const [folder] = process.argv.slice(2);
if (!folder) throw new Error('Name a folder with many scripts.');

const check = [process.execPath, join(root, 'dist', 'cli.js'), 'check'];
const canPin = spawnSync('taskset', ['-c', '0', 'true']).status === 0;

/** One thread is not one core: V8 compiles and collects garbage on the others. */
const CALLS = {
  [`${availableParallelism()} cores`]: [...check, folder],
  'One thread': [...check, folder, '--jobs', '1'],
  ...(canPin && { 'One core': ['taskset', '-c', '0', ...check, folder] }),
};

/** @param {string[]} call */
function time([program = '', ...args]) {
  const start = performance.now();
  const run = spawnSync(program, args, { encoding: 'utf8', maxBuffer: 2 ** 30 });
  if (run.status !== 0 && run.status !== 1) throw new Error(run.stderr);
  return { milliseconds: performance.now() - start, output: run.stdout };
}

// The calls take turns, so that a busy spell of the machine slows them alike.
const rounds = [1, 2, 3].map(() => Object.values(CALLS).map(time));
if (new Set(rounds.flat().map(({ output }) => output)).size > 1) {
  throw new Error('The outputs differ.');
}

/** @param {number} place */
const fastest = (place) => Math.min(...rounds.map((runs) => runs[place]?.milliseconds ?? 0));
Object.keys(CALLS).forEach((name, place) => {
  const ratio = (fastest(place) / fastest(0)).toFixed(2);
  console.log(`${name}: ${fastest(place).toFixed(0)} ms, ${ratio} times the first`);
});

const oneFile = [...check, join(root, 'examples', 'Get-LargeFile.ps1')];
const times = Array.from({ length: 10 }, () => time(oneFile).milliseconds);
console.log(`One file: ${Math.min(...times).toFixed(0)} ms`);
