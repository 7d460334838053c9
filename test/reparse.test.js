// What a reparse costs, counted in the runtime's steps and not in time.

import Parser from 'tree-sitter';
import language from 'tree-sitter-posh/language';
import { expect, test } from 'vitest';

/** Types a letter at the start of a row, and tells what the reparse did. */
function reparse(text, row) {
  const parser = new Parser();
  parser.setLanguage(language);
  const tree = parser.parse(text);
  const lines = text.split('\n');
  const startIndex = lines.slice(0, row).join('\n').length + 1;
  const startPosition = { row, column: 0 };
  tree.edit({
    startIndex,
    oldEndIndex: startIndex,
    newEndIndex: startIndex + 1,
    startPosition,
    oldEndPosition: startPosition,
    newEndPosition: { row, column: 1 },
  });
  const work = { reductions: 0, rowsRead: [] };
  parser.setLogger((message, details) => {
    if (message === 'reduce') work.reductions++;
    if (message === 'lex_external') work.rowsRead.push(Number(details.row));
  });
  parser.parse(`${text.slice(0, startIndex)}x${text.slice(startIndex)}`, tree);
  return work;
}

test("a keystroke in one of many functions reads only there and at the text's end", () => {
  const { rowsRead } = reparse('function f {\nGet-A\nGet-B\n}\n'.repeat(100), 202);
  expect(rowsRead).toContain(202);
  expect(rowsRead.filter((row) => row < 200 || (row > 204 && row < 400))).toEqual([]);
});

test('a keystroke in a long list goes through its batches, and not its lines', () => {
  expect(reparse('Get-A b\n'.repeat(3600), 1800).reductions).toBeLessThan(3600 / 30);
});
