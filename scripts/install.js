// @ts-check
// npm's install step. It builds the addon where there is no prebuilt one, and never fails: without an addon, the API runs WASM.

import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';

const builder = createRequire(import.meta.url).resolve('node-gyp-build/bin.js');

if (spawnSync(process.execPath, [builder], { stdio: 'inherit' }).status !== 0) {
  console.warn('tree-sitter-posh: the native addon could not be built, so the WASM back end will be used.');
}
