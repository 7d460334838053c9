import { beforeAll, expect, test } from 'vitest';
import { documented } from './support/checks.js';
import { projectFor } from './support/projects.js';
import { evaluate } from './support/shell.js';

beforeAll(() => Promise.all([projectFor('native'), projectFor('wasm')]));

test.each([
  ['tree-sitter', 'native'],
  ['web-tree-sitter', 'wasm'],
])('the documented use of %s works', async (runtime, backend) => {
  const example = documented('js').find((code) => code.includes(`from '${runtime}'`));
  const printing = example.replace(/^(.+); \/\/ => .*/m, 'console.log($1);');
  expect(await evaluate(await projectFor(backend), printing)).toBe('Get-Answer');
});

test('`require` gives the language, its fields, its queries and its node types', async () => {
  const output = await evaluate(
    await projectFor('native'),
    `
    const { readFileSync } = require('node:fs');
    const Parser = require('tree-sitter');
    const language = require('tree-sitter-posh/language');
    const [command] = new Parser().setLanguage(language).parse('Get-Date').rootNode.descendantsOfType('command');
    const queries = ['highlights', 'injections', 'locals', 'tags'].filter((name) => {
      const source = readFileSync(require.resolve('tree-sitter-posh/queries/' + name + '.scm'), 'utf8');
      return new Parser.Query(language, source) && source === language[name.toUpperCase() + '_QUERY'];
    });
    const types = require('tree-sitter-posh/src/node-types.json');
    console.log(language.name, command.nameNode.text, ...queries, types.length === language.nodeTypeInfo.length);`,
    'commonjs',
  );
  expect(output).toBe('powershell Get-Date highlights injections locals tags true');
});
