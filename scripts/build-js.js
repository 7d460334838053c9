// @ts-check
// Builds dist/: the API for `import`, `require` and browsers, the command line, the Markdown
// plugins, and the type declarations.

import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { buildSync } from 'esbuild';
import ts from 'typescript';
import { buildLibrary } from './build-library.js';
import { licencesOf } from './bundled-licences.js';
import './generate-builtins.js';
import './generate-node-types.js';
import './generate-server-facts.js';

const root = join(import.meta.dirname, '..');
const dist = join(root, 'dist');

/** @satisfies {import('esbuild').BuildOptions} */
const COMMON = {
  bundle: true,
  packages: 'external',
  // The programs load the library as its users do, whatever tsconfig.json tells the type checker.
  external: ['tree-sitter-posh', '#wasm-runtime', '#server', '#server-facts'],
  target: 'es2022',
  loader: { '.scm': 'text' },
  logLevel: 'warning',
};

/** The protocol's library asks for slow modules of Node that it does not use on standard streams. */
const SERVER_PRELUDE = `import { createRequire } from 'node:module';
const requireNow = createRequire(import.meta.url);
const require = (id) =>
  id === 'crypto' || id === 'child_process'
    ? new Proxy({}, { get: (_, name) => requireNow(id)[name] })
    : requireNow(id);`;

/**
 * @param {string} entry
 * @param {string} output
 * @param {import('esbuild').BuildOptions} options
 */
const bundle = (entry, output, options) =>
  buildSync({
    ...COMMON,
    entryPoints: [join(root, entry)],
    outfile: join(dist, output),
    ...options,
  });

bundle('bindings/typescript/index.ts', 'module.js', { platform: 'node', format: 'esm' });
buildLibrary(join(root, 'bindings', 'typescript'), dist, COMMON);
bundle('bindings/typescript/browser.ts', 'browser.js', { platform: 'browser', format: 'esm' });
bundle('cli/main.ts', 'cli.js', { platform: 'node', format: 'esm' });
bundle('cli/check/worker.ts', 'check-worker.js', { platform: 'node', format: 'esm' });
// With its libraries inside, since Node takes longer to find their files than to run them.
const server = bundle('server/main.ts', 'server.js', {
  platform: 'node',
  format: 'esm',
  packages: 'bundle',
  mainFields: ['module', 'main'],
  minify: true,
  metafile: true,
  banner: { js: SERVER_PRELUDE },
});
writeFileSync(join(dist, 'server.licences.txt'), licencesOf(server.metafile));
for (const plugin of ['markdown-it', 'rehype']) {
  bundle(`markdown/${plugin}.ts`, `${plugin}.js`, { platform: 'neutral', format: 'esm' });
  bundle(`markdown/${plugin}.ts`, `${plugin}.cjs`, { platform: 'node', format: 'cjs' });
}

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const types = join(dist, 'types', 'esm');
rmSync(join(dist, 'types'), { recursive: true, force: true });
execFileSync(process.execPath, [tsc, '-p', join(root, 'bindings', 'typescript')], {
  stdio: 'inherit',
});

// tsc declares every module, but users can reach only those that the entries' declarations name.
const entries = ['index.d.ts', 'browser.d.ts'].map((name) => join(types, name));
const program = ts.createProgram(entries, {
  module: ts.ModuleKind.NodeNext,
  noLib: true,
  types: [],
});
const reachable = new Set(program.getSourceFiles().map(({ fileName }) => resolve(fileName)));
for (const name of readdirSync(types, { recursive: true, encoding: 'utf8' })) {
  if (name.endsWith('.d.ts') && !reachable.has(join(types, name))) rmSync(join(types, name));
}

// The plugins' exports all state their types, so each file can be declared by itself.
mkdirSync(join(types, 'markdown'));
for (const name of readdirSync(join(root, 'markdown'))) {
  const { outputText } = ts.transpileDeclaration(
    readFileSync(join(root, 'markdown', name), 'utf8'),
    {},
  );
  writeFileSync(join(types, 'markdown', name.replace(/ts$/, 'd.ts')), outputText);
}

// The same declarations twice, since TypeScript takes their module format from the nearest package.json.
cpSync(types, join(dist, 'types', 'cjs'), { recursive: true });
writeFileSync(join(dist, 'types', 'cjs', 'package.json'), '{ "type": "commonjs" }\n');
