import { readFileSync } from 'node:fs';
import { load, refineCapture, TEXTMATE_SCOPES } from 'tree-sitter-posh';
import { expect, test } from 'vitest';

const powershell = await load();

test('every capture has a scope', () => {
  const query = readFileSync(new URL('../../queries/highlights.scm', import.meta.url), 'utf8');
  const captures = [...query.matchAll(/[)\]"] @([a-z.]+)/g)].map((match) => match[1]);
  expect(captures.length).toBeGreaterThan(30);
  expect(captures.filter((capture) => !TEXTMATE_SCOPES[capture])).toEqual([]);
});

test.each([
  ['FUNCTION f { }', 'keyword.definition function.definition'],
  ['f; if (1) { }', 'function keyword number'],
  ['class C { static $p }', 'keyword.definition type keyword.modifier variable'],
  ['# .NOTES', 'comment.documentation keyword.documentation'],
  ['$a += 1 * 2', 'variable operator.assignment number operator.arithmetic number'],
  ['!1 –CEQ 2', 'operator.logical number operator.comparison number'],
  ['-split 1 2>&1', 'operator.text number operator.redirection'],
  ['1 -shl 2 | f', 'number operator.bitwise number operator function'],
  [
    `'a', "'", $ErrorActionPreference`,
    'string.verbatim operator string operator variable.preference',
  ],
])('refines %j', (text, expected) => {
  const names = powershell
    .parse(text)
    .highlights()
    .map((highlight) => refineCapture(text, highlight));
  expect(names.filter((name) => !name.startsWith('punctuation')).join(' ')).toBe(expected);
  expect(names.filter((name) => !TEXTMATE_SCOPES[name])).toEqual([]);
});
