// @ts-check
// The scripts that a benchmark runs on.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { OURS } from './grammars.js';
import { collectGarbage } from './timing.js';

/** @type {typeof import('../bindings/typescript/index.js')} */
const { load } = await import(OURS);

const SCRIPTS_PER_COLLECTION = 500;

/** @param {string[]} texts */
export const sizeOf = (texts) => texts.reduce((sum, text) => sum + text.length, 0);

/**
 * Every Nth text, for about that size.
 * @param {string[]} texts
 * @param {number} size
 */
export function thin(texts, size) {
  const step = Math.ceil(sizeOf(texts) / size);
  return texts.filter((_, i) => i % step === 0);
}

/**
 * The decoded scripts below a folder, in the order of their paths.
 * @param {string} folder
 * @param {(text: string) => boolean} [isWanted]
 */
export async function readScripts(folder, isWanted = () => true) {
  const powershell = await load();
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.ps[md]?1$/i.test(name))
    .sort();
  const texts = [];
  for (const [i, path] of paths.entries()) {
    const script = powershell.parse(readFileSync(join(folder, path)));
    if (isWanted(script.text)) texts.push(script.text);
    script.dispose();
    if (i % SCRIPTS_PER_COLLECTION === 0) await collectGarbage();
  }
  return { texts, total: paths.length };
}
