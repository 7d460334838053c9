import { readFileSync } from 'node:fs';
import { DIAGNOSTIC_CODES } from 'tree-sitter-posh';
import { expect, test } from 'vitest';
import { onBothBackends, textAt } from './backends.js';

/** The rows of the manual's tables: a code, and an example of it. */
const DOCUMENTED = [
  ...readFileSync(new URL('../../docs/diagnostics.md', import.meta.url), 'utf8').matchAll(
    /^\| `([a-z-]+)` \| (`+) ?(.+?) ?\2 \|/gm,
  ),
].map(([, code, , example]) => [
  code,
  example.replaceAll('⏎', '\n').replaceAll('␣', ' ').replaceAll('\\|', '|'),
]);

test('the manual lists every code', () => {
  expect(DOCUMENTED.map(([code]) => code).sort()).toEqual([...DIAGNOSTIC_CODES].sort());
});

onBothBackends((powershell) => {
  const codesOf = (text, options) =>
    powershell
      .parse(text, options)
      .diagnostics()
      .map(({ code }) => code);

  test.each(DOCUMENTED)(
    "the manual's example of %s gives that and nothing else",
    (code, example) => {
      const options = {
        target: /target|byte-order/.test(code) ? '5.1' : '7.6',
        proposals: code === 'operator-as-parameter',
      };
      expect(codesOf(Buffer.from(example), options)).toEqual([code]);
    },
  );

  test.each([
    ['if ($p) { $a = 1 } $a', true],
    ['try { $a = 1 } catch { } $a', true],
    ['switch ($p) { 1 { $a = 1 } } $a', true],
    ['if ($p) { $a = 1 } else { $a = 2 } $a', false],
    ['if ($p) { $a = 1 } else { return } $a', false],
    ['if ($p) { $a = 1; $a }', false],
    ['try { } finally { $a = 1 } $a', false],
    ['if ($a = $p) { } $a', false],
    ['"$using:a"', false],
  ])('in a method, %j reads an unassigned variable: %s', (body, isFault) => {
    expect(codesOf(`class C { M($p) { ${body} } }`)).toEqual(
      isFault ? ['unassigned-variable'] : [],
    );
  });

  test.each([
    ['a\n\nfunction f {\n  if ($a) { b }\n', '{', 'missing `}` for the block opened on line 3'],
    ['function f {\n  a (1\n  b\n}\nc', '1', 'missing `)` for the parenthesis opened on line 2'],
    ['if ($a -eq 1 {\n  b\n}\nc', '{', 'unexpected `{` after `1`'],
    ['$a = @(1, 2\nb', '', 'missing `)` for the array opened on line 1'],
    ['$h = @{\n  a = 1\n  b 2\n  c = 3\n}', 'b', 'missing `=` after the key `b`'],
    ['$h = @{\n  a = 1\n  b\n  c = 3\n}', 'b', 'missing `=` after the key `b`'],
    [
      '$a = 1 + one',
      '+',
      'missing a value after `+`; `one` needs quotes, or parentheses if it is a command',
    ],
    ['$a[1 = 2]', '=', 'unexpected `=` after `1`'],
    ['a\n\n| b', '|', 'missing a command before `|`'],
    ['a }\nb', '}', 'unexpected `}`, which closes nothing here'],
    ['if ($a) { } else if ($b) { }', 'e', 'missing a block `{ }` after `else`'],
    ['try { a }\nb', '}', 'missing `catch` or `finally` in the `try` statement'],
    ['foreach ($a $b) { }', '$a', 'missing `in` after `$a`'],
    [
      '"Note $a: b"\nc',
      '$a:',
      'missing a variable name after `$a:`; for the variable and then a colon, write `${a}:`',
    ],
    [
      '$a = @"\nb\n  "@\nc',
      '"@',
      'the `"@` that ends the here-string opened on line 1 must not be indented',
    ],
    [
      '"$($a -replace "b","")"\nc "d"',
      '""',
      "inside a string's `$( )`, `\"\"` is a single quote that opens a string; for an empty string write `''`",
    ],
    [
      "a | 'b\nc'",
      "'b",
      'only the first element of a pipeline can be an expression; put `&` before it to run it as a command',
    ],
  ])('one mistake in %j gives one message', (text, marked, message) => {
    const script = powershell.parse(text);
    expect(
      script.diagnostics().map((diagnostic) => [textAt(script, diagnostic), diagnostic.message]),
    ).toEqual([[marked, message]]);
  });

  test('two mistakes give two messages', () => {
    expect(
      powershell
        .parse('$a = 1 +* 2\nGet-A\nGet-B }')
        .diagnostics()
        .map(({ startPosition }) => startPosition.row),
    ).toEqual([0, 2]);
  });

  test.each([
    ['"`uX"', 1, 3],
    ['"`u{}"', 1, 5],
    ['"`u{12G}"', 6, 7],
    ['"`u{1234567}"', 10, 11],
    ['"`u{110000}"', 4, 10],
    ['"`u{', 4, 5],
    ['${`u{}}', 2, 6],
    ['a`u{x}', 4, 5],
  ])("the bad escape in %j has PowerShell's span", (text, startIndex, endIndex) => {
    expect(powershell.parse(text).diagnostics()).toContainEqual(
      expect.objectContaining({ code: 'invalid-escape', startIndex, endIndex }),
    );
  });

  test.each([
    'class A { M() { $a += 1; $local:b = 2; $script:c; foreach ($d in 1) { $d }; { $e } } }',
    'class A { $p = }',
    'class A { $to; M() { $local:to = 1 } }',
    'class A { [int] M($a) { if ($a) { return 1 } else { throw 2 } } [int] N() { while ($true) { } } }',
    'try { } finally { foreach ($a in 1) { break } }',
    '$a.M((1, 2), @(3, 4), { 5, 6 }, $b[7, 8])',
    '[ValidateRange(1, 2 * 3)][ValidateScript({ $_ })] $a = 1',
    "'a ` \n' # b ` \n",
    'a\n-not $b',
    '#requires -Version 7.2 -RunAsAdministrator',
    'configuration Site`\n{ }',
  ])('%j is fine', (text) => {
    expect(codesOf(text)).toEqual([]);
  });

  test('a blank after a backtick is the only warning, though the next line starts with a parameter', () => {
    expect(codesOf('Get-A ` \n  -Name b')).toEqual(['blank-after-backtick']);
  });

  test.each([
    '"`u{41}"',
    '"`e"',
    'a\n| b',
    'a && b',
    '$a ? 1 : 2',
    '$a ?? 1',
    '$a ??= 1',
    '${a}?.b',
    '${a}?[0]',
    'clean { }',
    'a &',
    '0b1',
    '1u',
    '$a.M[int]()',
    'enum E : byte { }',
  ])('%j is an error for 5.1 only', (text) => {
    expect([codesOf(text), codesOf(text, { target: '5.1' })]).toEqual([[], ['not-in-target']]);
  });

  test('5.1 takes a pipe after a backtick, workflow flags, and non-ASCII text with a byte order mark', () => {
    expect(
      codesOf(Buffer.from('\ufeffa é `\n| b; workflow w { foreach -Parallel ($a in 1) { } }'), {
        target: '5.1',
      }),
    ).toEqual([]);
  });
});
