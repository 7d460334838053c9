import { expect, test } from 'vitest';
import { onBothBackends, textAt, wasm } from './backends.js';

const LEGACY = { target: '5.1' };
const UNIX = { system: 'unix' };
const ADVANCED = 'function f { [CmdletBinding()] param($Name, $NameSpace, [switch]$Force) };';
const SETS = `function f { [CmdletBinding(DefaultParameterSetName = 'Name')] param(
  [Parameter(ParameterSetName = 'Name', Position = 0)] [string] $Name,
  [Parameter(ParameterSetName = 'Id', Position = 0)] [int] $Id,
  [Parameter(ParameterSetName = 'Id')] [switch] $Exact) };`;

/** The last command that starts a statement of the script. */
function lastCall(text, options) {
  const script = wasm.parse(text, options);
  const { startIndex } = script.root.namedChildren.at(-1);
  return [script, script.commands().find((command) => command.startIndex === startIndex)];
}

test.each([
  ['gci a -fi b -r', 'a: Path | -fi b: Filter | -r: Recurse'],
  ['gci -h a -ea:0', '-h: Hidden | a: Path | -ea:0: ErrorAction'],
  ['gci Cert: -Code', 'Cert:: Path | -Code: CodeSigningCert'],
  ['cpi -LiteralPath a b', '-LiteralPath a: LiteralPath | b: Destination'],
  ['gi -- -a', '-a: Path'],
  ['gjb 1', '1: Id'],
  ['gjb a', 'a: Name'],
  ['gjb $a', '$a: null'],
  ['% Name', 'Name: MemberName'],
  ['% { 1 } { 2 }', '{ 1 }: Process | { 2 }: RemainingScripts'],
  ['Add-Member NoteProperty a 1', 'NoteProperty: MemberType | a: Name | 1: Value'],
  ['Add-Member a 1', 'a: NotePropertyName | 1: NotePropertyValue'],
  ['Write-Host a -x b', 'a: Object | -x: Object | b: Object'],
  ['cpi @a b -Force', '@a: null | b: null | -Force: Force'],
  ['tool a -b c -d -e:f', 'a: null | -b c: b | -d: d | -e:f: e'],
  ['bin\\ls a', 'a: null'],
  ['sal g gi; g a', 'a: Path'],
  ['sal $b $c; gi a', 'a: Path'],
  ['& { param($Size) } 1', '1: Size'],
  ['function Get-Item($Own) { }; gi a', 'a: Own'],
  ['function gi($Own) { }; gi a', 'a: Path'],
  ['function f($a) { }; function f($b) { }; f 1', '1: b'],
  ['function f($a, $b) { }; f -x 1 2', '-x 1: x | 2: a'],
  [`${ADVANCED} f -Force $false`, '-Force: Force | $false: Name'],
  [`${ADVANCED} f -Name -Other b`, '-Name -Other: Name | b: NameSpace'],
  [`${ADVANCED} f -Names a -vb`, '-Names a: NameSpace | -vb: Verbose'],
  [`${SETS} f 1`, '1: Id'],
  [`${SETS} f '1'`, "'1': Name"],
  [`${SETS} f '1' -Exact`, "'1': Id | -Exact: Exact"],
  [`${SETS} f ([int]$a)`, '([int]$a): Id'],
])('%s binds as PowerShell does', (text, expected) => {
  const [script, command] = lastCall(text);
  const bound = command.arguments.map((one) => `${textAt(script, one)}: ${one.parameter}`);
  expect(bound.join(' | ')).toBe(expected);
});

test.each([
  ['-a', true],
  ['-a:$false', false],
  ['$NULL', null],
  ['0x10', 16],
  ['9007199254740993', '9007199254740993'],
  ['a, 1', ['a', 1]],
  ["@('a'; 'b', 'c')", ['a', 'b', 'c']],
  ["('a' + 'b')", 'ab'],
  ['a, $b', undefined],
  ['"a$b"', undefined],
  ['{ }', undefined],
])('the value of %s', (argument, value) => {
  expect(lastCall(`tool ${argument}`)[1].arguments.map((one) => one.value)).toEqual([value]);
});

test.each([
  ['007 1kb (007) (1.50) (1e21) (1.50d)', ['007', '1kb', '7', '1.5', '1E+21', '1.50']],
  ['(1..3) (2 * 3)', ['1', '2', '3', '6']],
  [`"a$('b')c$(007)"`, ['abc7']],
  ['"$(1, 2)"', null],
  ["a,b 'c d','e f' 'g h',i", ['a,b', 'c d', 'e f', 'g h', "'g", "h',i"]],
  ["@('a', 'b c') @() ''", ['a', 'b c', '']],
  ['-Da.b=c --a.b -a:b.c -a: b', ['-Da', '.b=c', '--a.b', '-a:b.c', '-a:', 'b']],
  ['-- -a:b', ['--', '-a:', 'b']],
  ["a'b' 'a'b", ['ab', 'a', 'b']],
  ['a > b c', ['a', 'c']],
  ['--% a;b  > #c | d', ['a;b', '>', '#c']],
  ["'--%' 'a b'", ['a', 'b']],
  ['--% %A%', null],
  ['$true', null],
  ['a, $b', null],
  ['{ a }', null],
  ["'a b' c", ['a b', 'c'], LEGACY],
  ["''", null, LEGACY],
  [`'"'`, null, LEGACY],
  ['a,b', null, LEGACY],
  ["'a b\\'", null, LEGACY],
])('a program given %s gets %j', (words, argv, options = {}) => {
  const [command] = wasm.parse(`tool ${words}`, options).commands();
  expect(command.argv).toEqual(argv);
});

test.each([
  ['Set-Alias ls Remove-Item; ls n.txt', 'Remove-Item'],
  ["iex 'sal ls ri'; ls", null],
  ['if ($a) { sal ls ri }; ls', null],
  ['sal $a ri; ls', null],
  ['function Get-Date { }; Get-Date', 'Get-Date'],
  ['date', 'date'],
  ['bin\\ls', 'bin\\ls'],
  ['sc a b', 'Set-Content', LEGACY],
  ['sc a b', 'sc'],
  ['gcim x', 'Get-CimInstance'],
  ['ls', 'ls', UNIX],
])('the last command of %s resolves to %s', (text, name, options = {}) => {
  expect(lastCall(text, options)[1].resolvedName).toBe(name);
});

const warningsIn = (script) =>
  script.diagnostics().filter(({ code }) => /^(unknown|ambiguous)-parameter$/.test(code));

test.each([
  ['gci -Recrse', 'the nearest is `-Recurse`'],
  ['gci -f a', 'could be `-Filter` or `-Force`'],
  ['gci @a -Banana', 'has no parameter `-Banana`'],
  ['Import-PSSession -Banana', 'has no parameter `-Banana`'],
  ['Get-Date -WhatIf', 'has no parameter `-WhatIf`'],
  ['gsv -ComputerName a', 'though it has in Windows PowerShell 5.1'],
  ['gc a -AsByteStream', 'though it has in PowerShell 7', LEGACY],
  ['rm -rf a', 'has no parameter `-rf`'],
  [`${ADVANCED} f -Nmae a`, 'the nearest is `-Name`'],
  [`function g { f -Nmae a }; 1; ${ADVANCED}`, 'the nearest is `-Name`'],
  [`${ADVANCED} sal g f; g -Nmae a`, 'the nearest is `-Name`'],
  ['function f($Ab, $Ac) { }; f -A 1', 'could be `-Ab` or `-Ac`'],
  ['& { [CmdletBinding()] param() } -a', 'the script block has no parameter `-a`'],
])('%s is warned of', (text, message, options = {}) => {
  expect(warningsIn(wasm.parse(text, options))).toMatchObject([
    { severity: 'warning', message: expect.stringContaining(message) },
  ]);
});

test.each([
  ['gci -?'],
  ['gci -- -Banana'],
  ['Write-Host -Banana'],
  ['Install-Package -Banana'],
  ['Kit\\Get-Item -Banana'],
  ['date -Banana'],
  ['rm -rf a', UNIX],
  ['if ($IsLinux) { rm -rf a }'],
  ['Import-PSSession $a; gv -AsJob'],
  ['gsv -ComputerName a', LEGACY],
  ['ni WSMan:\\a -Transport HTTP', LEGACY],
  ['function f($a) { }; f -Banana'],
  ['function f { [CmdletBinding()] param() dynamicparam { } }; f -Banana'],
  ['function Get-Item($Banana) { }; Get-Item -Banana'],
  ['& { function Get-Item($Banana) { } }; Get-Item -Banana'],
  [`if ($a) { ${ADVANCED} }; f -Banana`],
  ['sal Get-Item $a; Get-Item -Banana'],
])('%s is not warned of', (text, options = {}) => {
  expect(warningsIn(wasm.parse(text, options))).toEqual([]);
});

onBothBackends((powershell) => {
  test("a warning's fix mends the name", () => {
    const script = powershell.parse('gci -Recrse:$a');
    script.edit(warningsIn(script)[0].fix.edits);
    expect([script.text, warningsIn(script)]).toEqual(['gci -Recurse:$a', []]);
  });

  test('an untouched call is checked against its edited function', () => {
    const script = powershell.parse(`${ADVANCED}\n1\n2\n3\nf -Force`);
    expect(warningsIn(script)).toEqual([]);
    const at = script.text.indexOf('Force');
    script.edit({ startIndex: at, endIndex: at + 1, text: 'H' });
    expect(warningsIn(script).map((warning) => textAt(script, warning))).toEqual(['-Force']);
  });

  test.each([
    ['an edit', (script) => script.edit({ startIndex: 0, endIndex: 0, text: 'xyz\n' })],
    ['disposal', (script) => script.dispose()],
  ])('a list still tells of its own text after %s', (change, apply) => {
    const text = '1\n2\n3\ngi a';
    const script = powershell.parse(text);
    const [[command], [fresh]] = [script.commands(), powershell.parse(text).commands()];
    apply(script);
    if (change === 'an edit') script.commands();
    expect([command.arguments, command.argv]).toEqual([fresh.arguments, ['a']]);
  });

  test('arguments and argv are plain data among the keys of a command', () => {
    const [command] = powershell.parse('gi 99999999999999999999n').commands();
    expect(JSON.parse(JSON.stringify({ ...command, node: null }))).toMatchObject({
      arguments: [{ parameter: 'Path', value: '99999999999999999999', startIndex: 3 }],
      argv: ['99999999999999999999n'],
    });
  });
});
