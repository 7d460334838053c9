// @ts-check
// Builds the library for Node in parts, so that a program which only parses and colours compiles a
// quarter of it. Its calls are synchronous, and only `require` can load a part in the middle of one,
// so the parts are CommonJS. Bundlers and browsers get the library whole.

import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { buildSync, transformSync } from 'esbuild';

/** The modules of bindings/typescript/api that are loaded on their first use. */
const LATE_PARTS = ['analysis', 'navigation', 'workspace'];

const PRELUDE = `'use strict';
const moduleUrl = require('node:url').pathToFileURL(__filename).href;
const onFirstUse = (load, part) => new Proxy({}, { get: (_, name) => (part ??= load())[name] });`;

/** esbuild exports through getters, which would slow every call from one part to another. */
const PLAIN_EXPORTS = 'module.exports = { ...module.exports };';

/**
 * @param {string} code An ES module.
 * @param {boolean} importsRuntime Whether to get web-tree-sitter's ES module, as an importer would.
 */
function toCommonJs(code, importsRuntime) {
  const converted = transformSync(code, {
    format: 'cjs',
    target: 'es2022',
    supported: { 'dynamic-import': importsRuntime },
    define: { 'import.meta.url': 'moduleUrl' },
    banner: PRELUDE,
    footer: PLAIN_EXPORTS,
  }).code;
  return converted.replace(/require\("\.\/([\w-]+)\.js"\)/g, (_, name) =>
    LATE_PARTS.includes(name)
      ? `onFirstUse(() => require("./part-${name}.cjs"))`
      : `require("./${name}.cjs")`,
  );
}

/**
 * Writes index.cjs, index.js and their parts.
 * @param {string} source The library's folder.
 * @param {string} dist
 * @param {import('esbuild').BuildOptions & { external: string[] }} options
 */
export function buildLibrary(source, dist, options) {
  const late = LATE_PARTS.map((name) => ({
    in: join(source, 'api', `${name}.ts`),
    out: `part-${name}`,
  }));
  const { outputFiles = [], metafile } = buildSync({
    ...options,
    entryPoints: [{ in: join(source, 'index.ts'), out: 'index' }, ...late],
    external: [...options.external, ...LATE_PARTS.map((name) => `./${name}.js`)],
    outdir: dist,
    chunkNames: 'part-[hash]',
    platform: 'node',
    format: 'esm',
    splitting: true,
    metafile: true,
    write: false,
  });

  for (const name of readdirSync(dist)) if (name.startsWith('part-')) rmSync(join(dist, name));
  for (const { path, text } of outputFiles) {
    const name = basename(path, '.js');
    writeFileSync(join(dist, `${name}.cjs`), toCommonJs(text, false));
    if (name === 'index') writeFileSync(join(dist, 'part-import.cjs'), toCommonJs(text, true));
  }
  const [, entry] =
    Object.entries(metafile?.outputs ?? {}).find(([path]) => basename(path) === 'index.js') ?? [];
  const names = entry?.exports.join(', ');
  writeFileSync(
    join(dist, 'index.js'),
    `import { createRequire } from 'node:module';
export const { ${names} } = createRequire(import.meta.url)('./part-import.cjs');
`,
  );
}
