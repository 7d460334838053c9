// @ts-check
// Builds the addon, the WASM and the JavaScript side by side, and shows a step's output only if it
// fails. With --native-optional, as in `npm install`, a missing compiler costs only the addon.

import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { parseArgs, promisify } from 'node:util';

const require = createRequire(import.meta.url);
const root = join(import.meta.dirname, '..');
const { values } = parseArgs({ options: { 'native-optional': { type: 'boolean' } } });

const NO_NATIVE =
  'tree-sitter-posh: the native back end could not be built, so the WASM back end will be used.\n' +
  'It needs a C++ compiler, make and Python. `npm run build` shows the cause.';

/** @type {(args: string[], cwd?: string) => Promise<unknown>} */
const runNode = (args, cwd = root) =>
  promisify(execFile)(process.execPath, args, { cwd, maxBuffer: 2 ** 26 });

/** @param {string} folder */
const compile = (folder) =>
  runNode(
    [require.resolve('node-gyp/bin/node-gyp.js'), 'configure', 'build', '--jobs=max'],
    folder,
  );

// `allowScripts` turns off the runtime's own install step, which would fail a clone or a git URL
// for want of a compiler. Its prebuilt addon does not load on older systems.
async function buildNative() {
  await compile(root);
  const runtime = dirname(require.resolve('tree-sitter/package.json'));
  await runNode(['--require', 'tree-sitter', '--eval', '0']).catch(() => compile(runtime));
}

/** @param {Error & { stdout?: string }} error Its message holds the step's standard error. */
function fail({ stdout = '', message }) {
  console.error(stdout + message);
  process.exitCode = 1;
}

await Promise.all([
  buildNative().catch(values['native-optional'] ? () => console.warn(NO_NATIVE) : fail),
  runNode([join('scripts', 'build-wasm.js')]).catch(fail),
  runNode([join('scripts', 'build-js.js')]).catch(fail),
]);
