import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { beforeAll, expect, test } from 'vitest';
import { checkout, projectFor } from './support/projects.js';

beforeAll(() => Promise.all([projectFor('native'), projectFor('wasm')]));

const API = `import { load } from 'tree-sitter-posh';
  export const names: Promise<(string | null)[]> = load().then((powershell) => powershell.parse('a').commands().map(({ name }) => name));
  // @ts-expect-error
  load({ backend: 'other' });`;

const BARE = `import Parser from 'tree-sitter';
  import language, { TAGS_QUERY } from 'tree-sitter-posh/language';
  new Parser().setLanguage(language);
  new Parser.Query(language, TAGS_QUERY);`;

const NODE = { module: 'nodenext' };
// The declarations of tree-sitter need Node's.
const NODE_WITH_TYPES = {
  ...NODE,
  types: ['node'],
  typeRoots: [join(checkout, 'node_modules', '@types')],
};
const BUNDLER = { module: 'esnext', moduleResolution: 'bundler', customConditions: ['browser'] };

test.each([
  ['api.mts', 'wasm', NODE, API],
  ['api.cts', 'wasm', NODE, API],
  ['browser.ts', 'wasm', BUNDLER, API],
  ['bare.mts', 'native', NODE_WITH_TYPES, BARE],
])("%s compiles, the package's declarations included", async (name, backend, settings, source) => {
  const project = await projectFor(backend);
  writeFileSync(join(project, name), source);
  const { options } = ts.convertCompilerOptionsFromJson(
    { strict: true, target: 'es2022', types: [], noEmit: true, ...settings },
    project,
  );
  const complaints = ts.getPreEmitDiagnostics(ts.createProgram([join(project, name)], options));
  expect(
    complaints.map(
      ({ file, messageText }) =>
        `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    ),
  ).toEqual([]);
});
