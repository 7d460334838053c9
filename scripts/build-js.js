// @ts-check
// Builds dist/: the API for `import`, `require` and browsers, the command line, and the type declarations.

import { execFileSync } from 'node:child_process';
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import './generate-node-types.js';

const root = join(import.meta.dirname, '..');
const dist = join(root, 'dist');

/**
 * @param {string} entry
 * @param {string} output
 * @param {import('esbuild').BuildOptions} options
 */
const bundle = (entry, output, options) => buildSync({
  entryPoints: [join(root, 'bindings', 'typescript', entry)], outfile: join(dist, output),
  bundle: true, packages: 'external', target: 'es2022', loader: { '.scm': 'text' }, logLevel: 'warning', ...options,
});

bundle('index.ts', 'index.js', { platform: 'node', format: 'esm' });
bundle('browser.ts', 'browser.js', { platform: 'browser', format: 'esm' });
bundle('cli/main.ts', 'cli.js', { platform: 'node', format: 'esm' });
bundle('index.ts', 'index.cjs', {
  platform: 'node', format: 'cjs', supported: { 'dynamic-import': false }, define: { 'import.meta.url': 'moduleUrl' },
  banner: { js: '\'use strict\';\nconst moduleUrl = require(\'node:url\').pathToFileURL(__filename).href;' },
});

// The same declarations twice, since TypeScript takes their module format from the nearest package.json.
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
rmSync(join(dist, 'types'), { recursive: true, force: true });
execFileSync(process.execPath, [tsc, '-p', join(root, 'bindings', 'typescript')], { stdio: 'inherit' });
cpSync(join(dist, 'types', 'esm'), join(dist, 'types', 'cjs'), { recursive: true });
writeFileSync(join(dist, 'types', 'cjs', 'package.json'), '{ "type": "commonjs" }\n');
