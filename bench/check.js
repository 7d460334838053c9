// @ts-check
// `npm run bench:check -- FOLDER`: how `check` scales over the cores, and what one file costs.

import { spawnSync } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');
const [folder] = process.argv.slice(2);
if (!folder) throw new Error('Name a folder with many scripts.');

/**
 * The runs take turns, so that a busy spell of the machine slows them alike.
 * @param {string[][]} calls
 * @param {number} rounds
 */
function fastestOf(calls, rounds) {
  const results = calls.map(() => ({ milliseconds: Infinity, output: '' }));
  for (let round = 0; round < rounds; round++) {
    results.forEach((result, place) => {
      const args = [join(root, 'dist', 'cli.js'), 'check', ...(calls[place] ?? [])];
      const start = performance.now();
      const run = spawnSync(process.execPath, args, { encoding: 'utf8', maxBuffer: 2 ** 30 });
      if (run.status !== 0 && run.status !== 1) throw new Error(run.stderr);
      result.milliseconds = Math.min(result.milliseconds, performance.now() - start);
      result.output = run.stdout;
    });
  }
  return results;
}

const [one, all] = fastestOf([[folder, '--jobs', '1'], [folder]], 3);
const [single] = fastestOf([[join(root, 'examples', 'Get-LargeFile.ps1')]], 10);
if (!one || !all || !single || one.output !== all.output) throw new Error('The outputs differ.');

console.log(`One thread: ${one.milliseconds.toFixed(0)} ms`);
console.log(`${availableParallelism()} cores: ${all.milliseconds.toFixed(0)} ms`);
console.log(`Speed-up: ${(one.milliseconds / all.milliseconds).toFixed(2)}`);
console.log(`One file: ${single.milliseconds.toFixed(0)} ms`);
