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
  const withoutExample = 'too-complex';
  expect([...DOCUMENTED.map(([code]) => code), withoutExample].sort()).toEqual(
    [...DIAGNOSTIC_CODES].sort(),
  );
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
      const pieces = example.split(/\\x([\dA-F]{2})/);
      const bytes = pieces.map((piece, place) => Buffer.from(piece, place % 2 ? 'hex' : 'utf8'));
      const causes = code === 'likely-unclosed' ? ['unclosed-bracket'] : [];
      expect(codesOf(Buffer.concat(bytes), options)).toEqual([...causes, code]);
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
    ['if ($a) { } else', 'e', 'missing a block `{ }` after `else`'],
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

  test.each([
    ['(Get-A\n\n| Get-B)', 0],
    ['"$((Get-A\n| Get-B))"', 0],
    ['class A { [int\n]$p }', 0],
    ['@{ a = 1\nb # c\n= 2 }', 1],
    ['$t ? $a\n(1) : 0', 1],
    ['$o.M(\nGet-Date)', 0],
    ['#Requires -Version 7 `\n-Modules A', 1],
  ])("the first error in %j is on PowerShell's line", (text, row) => {
    expect(powershell.parse(text).diagnostics()[0].startPosition.row).toBe(row);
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
    'class A : B { A() : base($x) { } }',
    '# Begin signature block\nb # End signature block',
    '# Begin signature block\nif ($a) { }\n# End signature block',
    '# Begin signature block\nparam($a)',
    '#Requires -Version 7\n#Requires -Version 7.0 -Modules A\n#Requires -Modules B',
    '#Requires -Version 7\n#Requires -PSSnapin A -Version 1.2',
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
    "'a'..'z'",
    '$a = 1 + 30s',
    '#Requires -Version 7',
    '#Requires -Version 5.2',
    '#Requires -PSEdition Core',
  ])('%j is an error for 5.1 only', (text) => {
    expect([codesOf(text), codesOf(text, { target: '5.1' })]).toEqual([[], ['not-in-target']]);
  });

  test.each([
    '#Requires -Version 5\n#Requires -Version 7',
    '#Requires -Version 7 -Version 7.0.0',
    '#Requires -RunAsAdministrator -Version 5',
    '#Requires -PSEdition Core\n#Requires -PSEdition Core',
    '#Requires -PSEdition Core, core',
  ])('%j is refused', (text) => {
    expect(codesOf(text)).toEqual(['invalid-requires']);
  });

  test('a workflow is an error, unless the target is 5.1', () => {
    const text = 'workflow w { a }';
    expect([codesOf(text), codesOf(text, { target: '5.1' })]).toEqual([['not-in-target'], []]);
  });

  test.each([
    'git log --timeout 30s',
    'a -t:5s 1u, 0b1 > 2n',
    "'1'..'9'",
    '#Requires -Version 5.1 -PSEdition Core, Desktop',
  ])('%j is fine for 5.1', (text) => {
    expect(codesOf(text, { target: '5.1' })).toEqual([]);
  });

  test('5.1 takes a pipe after a backtick, workflow flags, and non-ASCII text with a byte order mark', () => {
    expect(
      codesOf(Buffer.from('\ufeffa é `\n| b; workflow w { foreach -Parallel ($a in 1) { } }'), {
        target: '5.1',
      }),
    ).toEqual([]);
  });
});
