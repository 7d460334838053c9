// @ts-check
// Builds the addon, the WASM and the JavaScript side by side, and shows a step's output only if it
// fails. With --installing, the native back end is left out where it would fail or take long.

import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { parseArgs, promisify } from 'node:util';

const require = createRequire(import.meta.url);
const root = join(import.meta.dirname, '..');
const { values } = parseArgs({ options: { installing: { type: 'boolean' } } });

const COMPILER_ADVICE =
  'The native one needs a C++ compiler, make and Python: `npm run build` says more.';

/** @param {string} reason */
const warnOfWasm = (reason) =>
  console.warn(`tree-sitter-posh: the WASM back end will be used. ${reason}`);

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
async function buildRuntime() {
  const loads = await runNode(['--require', 'tree-sitter', '--eval', '0']).catch(() => false);
  if (loads) return;
  if (values.installing) warnOfWasm('On this system, `npm run build` compiles the native one.');
  else await compile(dirname(require.resolve('tree-sitter/package.json')));
}

/** @param {Error & { stdout?: string }} error Its message holds the step's standard error. */
function fail({ stdout = '', message }) {
  console.error(stdout + message);
  process.exitCode = 1;
}

await Promise.all([
  compile(root)
    .then(buildRuntime)
    .catch(values.installing ? () => warnOfWasm(COMPILER_ADVICE) : fail),
  runNode([join('scripts', 'build-wasm.js')]).catch(fail),
  runNode([join('scripts', 'build-js.js')]).catch(fail),
]);
