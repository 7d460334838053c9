// @ts-check
// Builds editors/vscode/tree-sitter-posh.vsix, from the extension as laid out in dist/ beside it.

import { copyFileSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';
import { licencesOf } from './bundled-licences.js';
import { installLocked } from './npm.js';

const require = createRequire(import.meta.url);
const root = join(import.meta.dirname, '..');
const source = join(root, 'editors', 'vscode');
const extension = join(source, 'dist');
const code = join(extension, 'dist');

/** @type {Record<string, import('esbuild').BuildOptions>} */
const ENTRIES = {
  desktop: { platform: 'node', format: 'cjs' },
  'desktop-worker': { platform: 'node', format: 'cjs' },
  web: { platform: 'browser', format: 'cjs' },
  'web-worker': { platform: 'browser', format: 'iife' },
};

/** @param {string} name @param {import('esbuild').BuildOptions} options */
const bundle = (name, options) =>
  build({
    entryPoints: [join(source, `${name}.ts`)],
    outfile: join(code, `${name}.js`),
    bundle: true,
    minify: true,
    metafile: true,
    target: 'es2022',
    external: ['vscode'],
    // Without the type checker's paths, it takes the library from dist/, as any program would.
    tsconfigRaw: {},
    logLevel: 'error',
    ...options,
  });

rmSync(extension, { recursive: true, force: true });
mkdirSync(code, { recursive: true });
const bundles = await Promise.all(Object.entries(ENTRIES).map((entry) => bundle(...entry)));
writeFileSync(join(code, 'licences.txt'), licencesOf(...bundles.map(({ metafile }) => metafile)));

const grammar = 'tree-sitter-powershell.wasm';
copyFileSync(join(root, grammar), join(code, grammar));
const runtime = 'web-tree-sitter.wasm';
copyFileSync(require.resolve(`web-tree-sitter/${runtime}`), join(code, runtime));
copyFileSync(join(root, 'LICENSE'), join(extension, 'LICENSE.txt'));
copyFileSync(join(source, 'README.md'), join(extension, 'README.md'));

const manifestModule = join(extension, 'manifest.cjs');
await bundle('manifest', { platform: 'node', format: 'cjs', outfile: manifestModule });
const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const manifest = require(manifestModule).manifestFor(version);
rmSync(manifestModule);
writeFileSync(join(extension, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);

const packer = join(source, 'packer');
if (!existsSync(join(packer, 'node_modules', '@vscode', 'vsce'))) installLocked(packer);
const { createVSIX } = createRequire(join(packer, 'package.json'))('@vscode/vsce');
await createVSIX({
  cwd: extension,
  packagePath: join(source, 'tree-sitter-posh.vsix'),
  dependencies: false,
  allowMissingRepository: true,
});
