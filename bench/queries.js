// @ts-check
// How long each query takes to compile, which an editor pays at its every start.

import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import Parser from 'tree-sitter';

const language = createRequire(import.meta.url)('tree-sitter-posh/language');
const folder = join(import.meta.dirname, '..', 'queries');
const RUNS = 9;

/** @param {string} source */
function milliseconds(source) {
  const before = process.cpuUsage();
  new Parser.Query(language, source);
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort()) {
  if (!name.endsWith('.scm')) continue;
  // Node's runtime knows neither Rust's nor Vim's way to ignore case.
  const source = readFileSync(join(folder, name), 'utf8')
    .replaceAll('"(?i)', '"')
    .replaceAll('vim-match?', 'match?');
  const best = Math.min(...Array.from({ length: RUNS }, () => milliseconds(source)));
  console.log(`${best.toFixed(1).padStart(6)} ms  ${name}`);
}
