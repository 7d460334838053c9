import { describe, expect, test } from 'vitest';
import { SHAPES } from '../../bench/shapes.js';
import { native, onBothBackends } from './backends.js';
import { CORPUS } from './corpus.js';
import { open } from './marked.js';

/** In each, the marked names are all that mean the same as the one at the cursor. */
const THINGS = {
  variables: {
    'two functions': 'function A(«$S‸ize») { «$Size» }\nfunction B { param($Size) $Size }',
    'a read before the own write': '«$n» = 1\nfunction f { $n = «$‸n» + 1; $n }',
    'a read that shares a loop': '$n = 1\nfunction f { while (1) { «$‸n»; «$n» = 2 } }',
    'a function sees what is set below it': 'function f { «$‸n» }\n«$n» = 1',
    '+= reads nothing outside': '«$‸n» = 1\nfunction f { $n += 1; $n }',
    '++ does': '«$‸n» = 1\nfunction f { «$n»++; «$n» }',
    'members are reads': '«$‸c» = @{}\nfunction f { «$c».A = 1; «$c»[0] = 2 }',
    'blocks that run in place':
      '1 | % { «$a» = 1 }; . { «$a» = 2 }; (1).Where{ «$a» = 3 }; & { $a = 4 }; «$‸a»',
    prefixes: '«$‸t» = 0\nfunction f { $t = 1; «$script:t»; $local:t }\n"«${t}»"',
    'global and own': '«$global:t» = 0; $t = 1; $t; «$glo‸bal:t»',
    private: '«$‸p» = 0\n& { $private:p = 1; & { «$p» } }',
    using: '«$‸u» = 1; 1 | % -Parallel { $u = «$using:u»; $u }',
    "a caller's": 'function w { «$‸p» }\nfunction s { «$p» = 1; w }\nfunction o { $p = 2 }',
    'a default for a caller':
      'function w { if (!«$o») { «$o» = 1 }; «$‸o» }\nfunction s { «$o» = 2; w }',
    "a runner's": 'function run($b) { «$round» = 1; & $b }\nrun { «$ro‸und» }',
    commands:
      "Set-Variable -Name «Top» 9; gci -OutVariable +«Top»; gv '«Top»'; Test-Path variable:«Top»; «$T‸op»",
    'half typed': 'function f(«$‸a») {\n  if («$a» -eq (\n  «$a»\n}\nfunction g($a) { }',
  },
  functions: {
    'the last definition to run': 'function s { }; s\nfunction «s» { }; «‸s»',
    'both branches': 'if ($a) { function «f» { } } else { function «f» { } }\n«‸f»',
    aliases:
      "function «Get-‸Crate» { [Alias('«gcr»')] param() }\nSet-Alias «crate» «Get-Crate»\n«gcr»; «crate»",
    mentions:
      "function «‸f» { }\nMock «f» { }; Should -Invoke «f»; Get-Command '«f»'; «${function:f}»\nExport-ModuleMember «f»; 'f' # f",
    "a module's prefix":
      'function «Get-‸Date» { }\n«Get-Date»; Microsoft.PowerShell.Utility\\Get-Date',
    'an assigned function': '«$function:f» = { }; «‸f»',
  },
  parameters: {
    'names, prefixes and aliases':
      "function f([Alias('T')] «$To‸pic») { }\nf «-Topic» 1; f «-Top»:1; f «-T» 1; g -Topic 1",
    splats:
      "function f(«$To‸pic») { }\n$p = @{ «Topic» = 1 }; $p.«Topic» = 2; $p['«Topic»'] = 3; f @p\n$p = @{ Topic = 1 }; g @p",
    'help and $PSBoundParameters':
      "<#\n.PARAMETER «Topic»\n#>\nfunction f(«$To‸pic») { $PSBoundParameters['«Topic»']; $PSBoundParameters.ContainsKey('«Topic»') }",
    "a script's": '--- a.ps1\n./b.ps1 «-Na‸me» 1\n--- b.ps1\nparam(«$Name»)',
    "a mock's":
      'function f(«$P‸ath») { }\nDescribe d { It i { Mock f { «$Path» } -ParameterFilter { «$Path» } } }',
  },
  types: {
    'a class':
      'class «Cr‸ate» { «Crate»() { } }\n[«Crate»]::new(); New-Object «Crate»; [List[«Crate»]]$a; $a -is [«Crate»]',
    'by the receiver':
      'class A { «$N‸ame» }\nclass B { $Name }\n$a = [A]::new(); $a.«Name»; $b = New-Object B; $b.Name\n[A]@{ «Name» = 1 }; (Get-Item x).Name',
    overrides:
      'class A { «R‸un»() { } Run($x) { } }\nclass B : A { «Run»() { $this.Run(1) } }\n[B]::new().«Run»()',
    'through results and collections':
      'class A { «$‸P» }\nclass B { [A[]] $All; $P }\nfunction n { [B]::new() }\nforeach ($a in (n).All) { $a.«P» }\n(n).All | % { $_.«P» }; (n).P',
    'an enum': "enum E { «O‸n»; Off }\n[E]::«On»; [E]'«On»'; 'On'",
    'an attribute': 'class «Ch‸eckAttribute» : Attribute { }\n[«Check»()] $a = 1',
  },
  files: {
    'two tools':
      '--- a/run.ps1\n. $PSScriptRoot/log.ps1; «Write-‸Log»\n--- a/log.ps1\nfunction «Write-Log» { }\n--- b/run.ps1\n. ./log.ps1; Write-Log\n--- b/log.ps1\nfunction Write-Log { }',
    "a module's files":
      '--- m/M.psm1\n«$script:c» = 1\ngci $PSScriptRoot/src -r | % { . $_.FullName }\n--- m/src/x/a.ps1\nfunction f { «$‸c» }\n--- n/N.psm1\n$script:c = 2',
    'what a module keeps':
      '--- main.ps1\nImport-Module ./A.psm1, ./B.psm1; «Get-‸X»\n--- A.psm1\nfunction «Get-X» { }\n--- B.psm1\nfunction Get-X { }\nExport-ModuleMember Get-Y',
    'a manifest':
      "--- main.ps1\nImport-Module Kit; «Get-‸X»\n--- Kit/Kit.psd1\n@{ RootModule = 'Kit.psm1'; FunctionsToExport = '«Get-X»' }\n--- Kit/Kit.psm1\nfunction «Get-X» { }\n--- old.ps1\nfunction Get-X { }",
    'an exported variable':
      '--- main.ps1\nImport-Module ./A.psm1; «$‸v»\n--- A.psm1\n«$v» = 1; Export-ModuleMember -Variable «v»',
    'a circle': '--- a.ps1\n. ./b.ps1; function «f» { }\n--- b.ps1\n. ./a.ps1; «‸f»',
    'Windows paths':
      '--- C:\\Kit\\main.ps1\n. "$PSScriptRoot\\LIB\\a.ps1"; «‸f»\n--- C:\\Kit\\lib\\a.ps1\nfunction «f» { }\n--- C:\\Kit\\b.ps1\nfunction f { }',
  },
  Pester: {
    'set-up anywhere in its block':
      'Describe a { It i { «$‸c» }; BeforeAll { «$c» = 1 } }\nDescribe b { BeforeAll { $c = 2 } }',
    "AfterEach sees the test's": 'Describe a { It i { «$r» = 1 }; AfterEach { «$‸r» } }',
    phases: 'BeforeDiscovery { «$‸n» = 1 }; BeforeAll { $n = 2 }\nDescribe a { «$n»; It i { $n } }',
    cases:
      "Describe a { It 'is <«Size»>' -ForEach @(@{ «Size» = 1 }, @{ «Size» = 2 }) { «$Si‸ze» } }",
    InModuleScope: '--- M.psm1\n«$r» = 1\n--- M.Tests.ps1\n$r = 2; InModuleScope M { «$‸r» }',
  },
};

describe.each(Object.entries(THINGS))('%s', (_, cases) => {
  test.each(Object.entries(cases))('%s', (__, marked) => {
    const { workspace, cursor, expected, describe: place } = open(native, marked);
    expect(
      workspace
        .references(...cursor)
        .map(place)
        .sort(),
    ).toEqual(expected.sort());
  });
});

test.each([
  '$PSScriptRoot/lib/a.ps1',
  "(Join-Path $PSScriptRoot lib 'a.ps1')",
  "([IO.Path]::Combine($PSScriptRoot, 'x', '..', 'lib', 'a.ps1'))",
  "((Split-Path -Parent $MyInvocation.MyCommand.Path) + '\\lib\\a.ps1')",
  "$PSCommandPath.Replace('main.ps1', 'lib/a.ps1')",
  "('{0}/lib/a.ps1' -f $here)",
  '"$(Resolve-Path $here)/$folder/a.ps1"',
])('the path %s leads to its file', (path) => {
  const files = '--- lib/a.ps1\n--- a.ps1\n--- old/lib/a.ps1\n';
  const { workspace } = open(
    native,
    `${files}--- main.ps1\n$here = $PSScriptRoot; $folder = 'lib'\n. ${path}`,
  );
  const [name] = workspace.names('main.ps1').filter(({ kind }) => kind === 'file');
  expect(name).toMatchObject({ isCertain: true, definition: { path: 'lib/a.ps1', startIndex: 0 } });
});

test.each([
  ['a parameter before its later writes', 'function f(«$a») { $a = 1; $‸a }', true],
  ['a write that has surely run', 'if ($x) { $a = 1 }; «$a» = 2; $‸a', true],
  ['an alias, before its function', 'function f { }\nsal «g» f; ‸g', true],
  ['a constructor by its arguments', 'class A { A() { } «A»($x) { } }\n[A]::n‸ew(1)', true],
  [
    'an override before a method that only throws',
    'class A { M() { throw } N() { $this.‸M() } }\nclass B : A { «M»() { } }',
    true,
  ],
  [
    'the nearest file that nothing loads',
    '--- a/x.ps1\n‸f\n--- a/y.ps1\nfunction «f» { }\n--- b/y.ps1\nfunction f { }',
    false,
  ],
  ['a member by its name', 'class A { «Frob»() { } }\nfunction f($x) { $x.Fr‸ob() }', false],
])('the first definition is %s', (_, marked, isCertain) => {
  const { workspace, cursor, expected, describe: place } = open(native, marked);
  const [first] = workspace.definition(...cursor);
  expect([place(first), first.isCertain]).toEqual([expected[0], isCertain]);
});

test.each([
  'Get-It‸em a',
  '$‸Host',
  '# a ‸comment',
  '--- a.ps1\n‸f\n--- a.Tests.ps1\nfunction f { }',
])('%j has no definition', (marked) => {
  const { workspace, cursor } = open(native, marked);
  expect(workspace.definition(...cursor)).toEqual([]);
});

onBothBackends((powershell) => {
  test('answers follow set, edit and delete', () => {
    const workspace = powershell.workspace();
    const found = () =>
      workspace.definition('./main.ps1', 11).map(({ path, startIndex }) => [path, startIndex]);
    workspace.set('main.ps1', '. ./a.ps1; f');
    expect(found()).toEqual([]);
    workspace.set('.\\a.ps1', Buffer.from('\ufefffunction f { }', 'utf16le'));
    expect(found()).toEqual([['.\\a.ps1', 9]]);
    workspace.edit('a.ps1', { startIndex: 0, endIndex: 0, text: '1; ' });
    expect(found()).toEqual([['.\\a.ps1', 12]]);
    workspace.set('b.ps1', 'function f { }');
    workspace.edit('main.ps1', { startIndex: 4, endIndex: 5, text: 'b' });
    expect(found()).toEqual([['b.ps1', 9]]);
    expect([workspace.delete('b.ps1'), workspace.delete('b.ps1'), found()]).toEqual([
      true,
      false,
      [['.\\a.ps1', 12]],
    ]);
    expect(workspace.script('a.ps1').toBytes()).toHaveLength(2 + 2 * '1; function f { }'.length);
  });

  test('a script that is held outlives edits of many others', () => {
    const workspace = powershell.workspace();
    const paths = Array.from({ length: 20 }, (_, place) => `${place}.ps1`);
    for (const path of paths) workspace.set(path, '');
    const held = workspace.script('0.ps1');
    for (const path of paths)
      workspace.edit(path, { startIndex: 0, endIndex: 0, text: 'function f { }' });
    expect([held.symbols().length, workspace.declarations().length]).toEqual([1, 20]);
    workspace.close('0.ps1');
    expect(() => held.symbols()).toThrow(/disposed/);
  });

  test('a wrong call names its cause', () => {
    const workspace = powershell.workspace({ maxSize: 5 });
    workspace.set('a.ps1', '$a');
    expect(() => workspace.definition('b.ps1', 0)).toThrow(/no file "b.ps1"/);
    expect(() => workspace.references('a.ps1', 3)).toThrow(/from 0 to 2, not 3/);
    expect(() => workspace.set('a.ps1', 1)).toThrow(/set\(\) takes a string or bytes/);
    expect(() => workspace.set('a.ps1', 'too long')).toThrow(/limit/);
    expect(workspace.textOf('a.ps1')).toBe('$a');
    workspace.dispose();
    expect(() => workspace.paths).toThrow(/disposed/);
  });
});

test('binding and its warnings know the functions of other files', () => {
  const library =
    '--- lib.ps1\nfunction Send-Note { [CmdletBinding()] param($Topic) }\nfunction Get-Date($Mine) { }';
  const { workspace } = open(
    native,
    `${library}\n--- main.ps1\n. ./lib.ps1\nSend-Note hi; Send-Note -Topik 1; Get-Date -Mine 1`,
  );
  expect(workspace.commands('main.ps1')[1].arguments[0].parameter).toBe('Topic');
  expect(workspace.diagnostics('main.ps1')).toMatchObject([
    { code: 'unknown-parameter', message: expect.stringContaining('-Topic') },
  ]);
  const at = workspace.textOf('lib.ps1').indexOf('Topic') + 4;
  workspace.edit('lib.ps1', { startIndex: at, endIndex: at + 1, text: 'k' });
  expect(workspace.diagnostics('main.ps1')).toEqual([]);
});

test('what is in sight, types and members', () => {
  const marked =
    '--- a.ps1\nclass A { [int] $P; M() { } }\nclass B : A { M() { } }\n$top = 1\n--- main.ps1\n. ./a.ps1\nfunction f($p) { $b = [B]::new(); $b.P; ‸; $late = 1 }\nfunction g($q) { }';
  const { workspace, cursor } = open(native, marked);
  expect(
    workspace
      .visibleAt(...cursor)
      .map(({ name }) => name)
      .sort(),
  ).toEqual(['A', 'B', 'b', 'f', 'g', 'p', 'top']);
  const startIndex = workspace.textOf('main.ps1').indexOf('$b.P');
  expect(
    [2, 4].map((length) =>
      workspace.typeOf('main.ps1', { startIndex, endIndex: startIndex + length }),
    ),
  ).toEqual(['B', 'int']);
  expect(
    workspace.membersOf('main.ps1', 'b').map(({ container, name }) => `${container}.${name}`),
  ).toEqual(['B.M', 'A.P']);
});

test('each name of the corpus is among its own references', () => {
  const workspace = native.workspace();
  for (const text of CORPUS) {
    workspace.set('a.ps1', text);
    for (const { kind, startIndex, endIndex } of workspace.names('a.ps1')) {
      if (kind === 'file') continue;
      const starts = workspace.references('a.ps1', endIndex - 1).map((use) => use.startIndex);
      expect(starts, text).toContain(startIndex);
    }
  }
});

test('no shape overflows the stack', () => {
  const chains = [
    '$a = $b\n$b = $a.C\n',
    'function f { f { $x; ',
    '$p = "$p/$p"\n. $p\n',
    'class A : A { [A] $C }\n',
  ];
  const texts = [
    ...Object.values(SHAPES).map((shape) => shape(6000)),
    ...chains.map((link) => `class K { [K] $C }\n${link.repeat(1200)}`),
  ];
  const workspace = native.workspace();
  for (const text of texts) {
    workspace.set('a.ps1', text);
    expect(workspace.names('a.ps1').every(({ endIndex }) => endIndex <= text.length)).toBe(true);
  }
});
