// Lists that the grammar and the scanner each keep, in their own language.

import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { KEYWORDS, PREFIX_OPERATORS } from '../grammar/vocabulary.js';

const read = (path) => readFileSync(new URL(`../src/${path}`, import.meta.url), 'utf8');

test("the scanner's tokens are the grammar's externals, in order", () => {
  const externals = JSON.parse(read('grammar.json')).externals.map(({ name = 'dot' }) =>
    name.replace(/^_/, '').toUpperCase(),
  );
  expect(
    [...read('scanner/tokens.h').matchAll(/^ {2}([A-Z_]+),/gm)].map(([, name]) => name),
  ).toEqual(externals);
});

test('the scanner spells each keyword as its token is named', () => {
  const pairs = [...read('scanner/keywords.h').matchAll(/KEYWORD\("(\w+)", (\w+)_KEYWORD\)/g)].map(
    ([, text, token]) => [text, token],
  );
  expect(pairs).toEqual(KEYWORDS.map((keyword) => [keyword, keyword.toUpperCase()]));
});

test('the scanner knows each prefix operator', () => {
  const names = /PREFIX_OPERATORS\S* = \{(.*)\}/.exec(read('scanner/operands.h'))[1].match(/\w+/g);
  expect(names.map((name) => `-${name}`)).toEqual(PREFIX_OPERATORS);
});

test('tree-sitter.json names each header, so that the CLI rebuilds when one changes', () => {
  const headers = readdirSync(new URL('../src/scanner', import.meta.url)).sort();
  expect(JSON.parse(read('../tree-sitter.json')).grammars[0]['external-files']).toEqual(
    headers.map((name) => `src/scanner/${name}`),
  );
});
