// Views keep their work on untouched statements. These tests hold them to a fresh parse.

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { native, onBothBackends, views } from './backends.js';
import { CORPUS } from './corpus.js';

const SETTINGS = {
  seed: Number(process.env.SEED ?? 20261221),
  numRuns: Number(process.env.RUNS ?? 150),
};

/** Statements whose diagnostics or outline depend on what stands around them. */
const SENSITIVE = [
  '<#\n.SYNOPSIS\nS\n.PARAMETER a\nA\n#>\nfunction g($a) { $a }',
  '# .SYNOPSIS\n# S\nfunction h {\n  param(\n    # B\n    $b)\n}',
  '#region R',
  '#endregion',
  '#Requires -Version 7',
  '# SIG # Begin signature block',
  '[int]',
  'class C { $p; C() : base() { }\n[int] M() { return $p } }',
  'enum E { A }',
  'Get-Item a',
  '-Force',
  'Get-Item -Pth a',
  'g -b',
  'g -a $true',
  'function g([switch]$a) { }',
  'curl \\',
  '  a | where $_.b',
  'break outer',
  'return 1',
  'parallel { }',
  '$script:s = 1',
  '$v = @{ a = 1\nb = 2\nc = 3\nA = 4 }',
  '"$(a\n| b)"',
  '$a ?? 1',
  'Set-Alias x g',
  'g(1, 2)',
  'function g($a, $b) { }',
  'Test-A -and 1',
  'function Test-A($And) { }',
  'if ($a) { };',
  'else { }',
  'param($p)',
  '$a | %',
  '{ $_ }',
  '# .SYNOPSIS lost',
  '# posh-ignore',
  '#Requires -Version 5',
  '# End signature block',
];

const HOLDERS = [
  (body) => body,
  (body) => `function f {\n${body}\n}`,
  (body) => `workflow w {\n${body}\n}`,
  (body) => `Describe 'd' {\nIt 'i' {\n${body}\n}\n}`,
  (body) => `class K {\n$v\n[int] M() {\n:outer while ($true) {\n${body}\n}\n}\n}`,
  (body) => `try { } finally {\n${body}\n}`,
  (body) => `data d -SupportedCommand g {\n${body}\n}`,
];

const isStatement = (text) =>
  text.length < 200 && !native.parse(`{\n${text}\n\n1\n}`).root.hasError;
const statement = fc.oneof(
  fc.constantFrom(...CORPUS.filter(isStatement)),
  fc.constantFrom(...SENSITIVE),
);
const part = fc
  .tuple(fc.constantFrom(...HOLDERS), fc.array(statement, { minLength: 3, maxLength: 8 }))
  .map(([hold, statements]) => hold(statements.join('\n')));
const script = fc.array(part, { minLength: 1, maxLength: 3 }).map((parts) => parts.join('\n'));

const TYPED = [
  '',
  '',
  'x',
  'x',
  '1',
  ' ',
  '\n',
  '\n',
  '\r',
  ';',
  '#',
  '`',
  '-',
  '$',
  '"',
  '{',
  '}',
  '(',
  ')',
  '\n$n = 1\n',
  '😀',
];
const change = fc.record({ at: fc.nat(), length: fc.nat(3), text: fc.constantFrom(...TYPED) });
const step = fc.record({
  changes: fc.array(change, { minLength: 1, maxLength: 2 }),
  // Edits pile up where no view comes between them.
  looks: fc.boolean(),
  undoes: fc.boolean(),
});

/** Each in its own part of the text, so that they do not overlap. */
function editsIn({ length }, changes) {
  const room = Math.floor(length / changes.length);
  return changes.map(({ at, length: removed, text }, place) => {
    const startIndex = place * room + (at % (room + 1));
    return { startIndex, endIndex: Math.min(startIndex + removed, (place + 1) * room), text };
  });
}

function inverseOf(edits, before) {
  let shift = 0;
  return edits.map(({ startIndex, endIndex, text }) => {
    const start = startIndex + shift;
    shift += text.length - (endIndex - startIndex);
    return {
      startIndex: start,
      endIndex: start + text.length,
      text: before.slice(startIndex, endIndex),
    };
  });
}

const allViews = (each) => ({ ...views(each), help: each.help(), isReliable: each.isReliable });

const overlapping = (highlights, { startIndex, endIndex }) =>
  highlights.filter((each) => each.startIndex < endIndex && startIndex < each.endIndex);

onBothBackends((powershell) => {
  test('after any run of edits, every view is that of a fresh parse', () => {
    const steps = fc.array(step, { minLength: 2, maxLength: 6 });
    const holds = (text, run, target) => {
      const edited = powershell.parse(text, { target });
      const compare = () => {
        const fresh = powershell.parse(edited.text, { target });
        // As text, which is many times faster to compare.
        const [given, due] = [edited, fresh].map((each) => JSON.stringify(allViews(each)));
        if (given !== due) expect(allViews(edited)).toEqual(allViews(fresh));
        fresh.dispose();
      };
      allViews(edited);
      for (const { changes, looks, undoes } of run) {
        const edits = editsIn(edited.text, changes);
        const inverse = inverseOf(edits, edited.text);
        edited.edit(edits);
        if (looks) compare();
        if (undoes) edited.edit(inverse);
      }
      compare();
      edited.dispose();
    };
    fc.assert(fc.property(script, steps, fc.constantFrom('7.6', '5.1'), holds), SETTINGS);
  });

  test('highlights(range) gives those of the whole script that overlap the range', () => {
    const holds = (text, typed, at, length) => {
      const edited = powershell.parse(text);
      edited.edit(editsIn(text, [typed]));
      const startIndex = at % (edited.text.length + 1);
      const range = { startIndex, endIndex: startIndex + length };
      expect(edited.highlights(range)).toEqual(overlapping(edited.highlights(), range));
      edited.dispose();
    };
    fc.assert(fc.property(script, change, fc.nat(), fc.nat(80), holds), SETTINGS);
  });

  test.each([
    [
      'a label',
      ':a while (1) {\n1\n2\ntry { } finally { 1\n2\n:b for () { 1\n2\nbreak b\n3\n4 } }\n3\n4 }',
      'b for',
      'c for',
    ],
    ['a return type', 'class A { [int] M() {\n1\n2\nreturn 1\n3\n4 } }', 'int', 'void'],
    ["a class's name", 'class A {\n$a\n$b\n[int] B() { return 1 }\n$c\n$d\n}', 'A', 'B'],
    ['a property', 'class A {\n$a\n$b\n$c\n$d\nM() { $e = 1 }\n$f\n$g\n}', '$a', '$e'],
    ['help above a function', '1\n2\n<# .NOTES\nx #>\n#\n#\nfunction f { }\n3\n4', 'x', 'y'],
    ['the line of an earlier key', '1\n2\n3\n@{ a = 1; A = 2 }\n4\n5', '1', '\n\n1'],
  ])('an edit of %s reaches the statements that depend on it', (_, text, before, after) => {
    const edited = powershell.parse(text);
    const earlier = allViews(edited);
    const startIndex = text.indexOf(before);
    edited.edit({ startIndex, endIndex: startIndex + before.length, text: after });
    const { diagnostics, symbols } = allViews(edited);
    expect([diagnostics, symbols]).not.toEqual([earlier.diagnostics, earlier.symbols]);
    expect(allViews(edited)).toEqual(allViews(powershell.parse(edited.text)));
  });

  test('changing what a view gave does not change the next answer', () => {
    const parsed = powershell.parse('<#\n.EXAMPLE\na\n#>\nfunction f { }');
    parsed.symbols()[0].help.examples.push('b');
    expect(parsed.symbols()[0].help.examples).toEqual(['a']);
  });

  test('a list of edits counts positions in the text before any of them', () => {
    const edited = powershell.parse('$a = 1\n$a + $a');
    const at = (startIndex, endIndex, text) => ({ startIndex, endIndex, text });
    const ranges = edited.edit([
      at(13, 14, 'bc'),
      at(1, 2, 'bc'),
      at(6, 6, '0'),
      at(6, 6, '\n1'),
      at(8, 9, 'bc'),
    ]);
    expect(edited.text).toBe('$bc = 10\n1\n$bc + $bc');
    expect(ranges.at(-1)).toMatchObject({ endIndex: 20, endPosition: { row: 2, column: 9 } });
    expect(edited.edit([])).toEqual([]);
  });

  test('edits that overlap, and a wrong range, are refused', () => {
    const edited = powershell.parse('Get-Item');
    const edits = [0, 2].map((startIndex) => ({ startIndex, endIndex: 3, text: '' }));
    expect(() => edited.edit(edits)).toThrow(/0-3 and 2-3 overlap/);
    expect(() => edited.highlights({ startIndex: 3, endIndex: 2 })).toThrow(/A range needs/);
    expect(edited.text).toBe('Get-Item');
  });
});
