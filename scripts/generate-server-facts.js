// @ts-check
// Packs builtins/*.json for the language server. server/facts/model.ts describes the records.

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');

/** @param {string} name */
const read = (name) => JSON.parse(readFileSync(join(root, 'builtins', `${name}.json`), 'utf8'));

const UNUSED_KEYS = new Set(
  'source pipeline pipelineByName providers dynamic allScope base switch'.split(' '),
);
const TYPE_KEYS = new Set(['type', 'returns']);

/**
 * A type as a script spells it: "System.Nullable`1[System.Int32]" is "Int32".
 * @param {string} type
 */
const spell = (type) =>
  type
    .replace(/^System\.Nullable`1\[(.*)\]$/, '$1')
    .replace(/`\d+/g, '')
    .replace(/(?<![\w.])System\./g, '');

/**
 * @param {string} key
 * @param {any} value
 */
function slim(key, value) {
  if (UNUSED_KEYS.has(key) || (key === 'versions' && value.length > 1)) return undefined;
  if (key === 'sets' && JSON.stringify(value, slim) === '{"*":{}}') return undefined;
  if (key === 'outputs') return value.map(spell);
  return TYPE_KEYS.has(key) && typeof value === 'string' ? spell(value) : value;
}

const NAMES = `commands common-parameters aliases variables accelerators attributes manifest-keys
  verbs members`.split(/\s+/);

const tables = Object.fromEntries(NAMES.map((name) => [name, read(name)]));
for (const type of tables.members) type.name = spell(type.name);

mkdirSync(join(root, 'dist'), { recursive: true });
writeFileSync(join(root, 'dist', 'server-facts.json'), JSON.stringify(tables, slim));
