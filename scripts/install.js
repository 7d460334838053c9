// @ts-check
// npm's install step for the packed package. It builds the addon where no prebuilt one loads, and
// never fails: without an addon, the API runs WASM. A clone is built by `prepare`.

import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');
const isClone = existsSync(join(root, 'grammar.js'));

if (!isClone) {
  const builder = createRequire(import.meta.url).resolve('node-gyp-build/bin.js');
  const { status } = spawnSync(process.execPath, [builder], { cwd: root, stdio: 'inherit' });
  if (status !== 0) {
    console.warn(
      'tree-sitter-posh: the native back end could not be built, so the WASM back end will be used.',
    );
  }
}
