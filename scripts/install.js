// @ts-check
// npm's install step. It builds the addon where no prebuilt one loads, and never fails: without an
// addon, the API runs WASM.

import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');
const runtime = join(root, 'node_modules', 'tree-sitter');
const isClone = existsSync(join(root, 'grammar.js'));
const builder = createRequire(import.meta.url).resolve('node-gyp-build/bin.js');

/**
 * @param {string} cwd
 * @param {NodeJS.ProcessEnv} [env]
 */
const build = (cwd, env) =>
  spawnSync(process.execPath, [builder], { cwd, env: { ...process.env, ...env }, stdio: 'inherit' })
    .status === 0;

// A clone's addon may be older than its sources.
const hasAddon = build(root, isClone ? { npm_config_build_from_source: 'true' } : {});

// `allowScripts` turns off the runtime's own install step, which would fail a clone or a git URL
// for want of a compiler.
const isReady = hasAddon && (!isClone || !existsSync(runtime) || build(runtime));

if (!isReady)
  console.warn(
    'tree-sitter-posh: the native back end could not be built, so the WASM back end will be used.',
  );
