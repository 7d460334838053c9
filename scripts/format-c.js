// @ts-check
// Applies clang-format to the hand-written C. With `--check` it only names the files that would
// change.

import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format } from '@wasm-fmt/clang-format';

const root = join(import.meta.dirname, '..');
const FOLDERS = ['src/scanner', 'bindings/node', 'bindings/python/tree_sitter_posh', 'test/fuzz'];
const GENERATED = 'src/scanner/letters.h';

const sources = FOLDERS.flatMap((folder) =>
  readdirSync(join(root, folder)).map((name) => `${folder}/${name}`),
).filter((path) => /\.[ch]$/.test(path) && path !== GENERATED);
const style = readFileSync(join(root, '.clang-format'), 'utf8');

for (const path of ['src/scanner.c', ...sources]) {
  const text = readFileSync(join(root, path), 'utf8');
  const formatted = format(text, path, style);
  if (formatted === text) continue;
  if (process.argv.includes('--check')) {
    console.error(`${path} is not formatted. Run "npm run format".`);
    process.exitCode = 1;
  } else {
    writeFileSync(join(root, path), formatted);
  }
}
