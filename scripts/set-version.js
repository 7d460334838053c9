// @ts-check
// Sets the project's version in every file that states it.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const USAGE = `Usage: node scripts/set-version.js MAJOR.MINOR.PATCH [PROJECT_FOLDER]
Each number is from 0 to 255, since the generated parser keeps it in a byte.`;

/**
 * @param {string} version
 * @returns {[file: string, old: RegExp, value: string][]} Each pattern's first match is the text to replace.
 */
function replacements(version) {
  const [major = '', minor = '', patch = ''] = version.split('.');
  const inJson = /(?<=^ {2}"version": ")[^"]+/m;
  const inToml = /(?<=^version = ")[^"]+/m;
  return [
    ['package.json', inJson, version],
    ['package-lock.json', inJson, version],
    ['package-lock.json', /(?<="": \{[^{}]*"version": ")[^"]+/, version],
    ['tree-sitter.json', /(?<="metadata": \{[^{}]*"version": ")[^"]+/, version],
    ['Cargo.toml', inToml, version],
    ['pyproject.toml', inToml, version],
    ['CMakeLists.txt', /(?<=^ +VERSION )[\d.]+/m, version],
    ['src/parser.c', /(?<=\.major_version = )\d+/, major],
    ['src/parser.c', /(?<=\.minor_version = )\d+/, minor],
    ['src/parser.c', /(?<=\.patch_version = )\d+/, patch],
  ];
}

/** @param {string} text */
const isVersion = (text) =>
  /^\d+\.\d+\.\d+$/.test(text) &&
  text.split('.').every((part) => !/^0./.test(part) && Number(part) <= 255);

/**
 * Writes nothing unless every file can be changed.
 * @param {string} version
 * @param {string} folder
 */
function setVersion(version, folder) {
  /** @type {Map<string, string>} */
  const texts = new Map();
  for (const [file, old, value] of replacements(version)) {
    const path = join(folder, file);
    const text = texts.get(path) ?? readFileSync(path, 'utf8');
    if (!old.test(text)) throw new Error(`Found no version in ${path}.`);
    texts.set(path, text.replace(old, value));
  }
  for (const [path, text] of texts) writeFileSync(path, text);
}

const [version = '', folder = join(import.meta.dirname, '..'), ...surplus] = process.argv.slice(2);
if (!isVersion(version) || surplus.length > 0) {
  console.error(USAGE);
  process.exit(2);
}
try {
  setVersion(version, folder);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
}
