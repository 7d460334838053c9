import { expect, test } from 'vitest';
import { native } from './backends.js';
import { open } from './marked.js';

function renamed(marked, newName) {
  const { workspace, cursor } = open(native, marked);
  const edits = workspace.rename(...cursor, newName);
  for (const path of workspace.paths)
    workspace.edit(
      path,
      edits.filter((edit) => edit.path === path),
    );
  return workspace.paths.map((path) => workspace.textOf(path)).join('---\n');
}

test.each([
  [
    'sigils and scopes',
    '$o‸pts = @{}\nGet-Item @opts\n"${opts} $script:opts opts" # $opts',
    'flags',
    '$flags = @{}\nGet-Item @flags\n"${flags} $script:flags opts" # $opts',
  ],
  [
    'aliases',
    "function global:Get-‸A { [Alias('ga')] param() }\nsal x Get-A; ga; x; & 'Get-A'",
    'Get-B',
    "function global:Get-B { [Alias('ga')] param() }\nsal x Get-B; ga; x; & 'Get-B'",
  ],
  [
    "a parameter's aliases",
    "function f([Alias('Ti')] $Ti‸tle) { }\nf -Tit 1; f -Ti 1; f –Title:1",
    'Head',
    "function f([Alias('Ti')] $Head) { }\nf -Head 1; f -Ti 1; f –Head:1",
  ],
  ['constructors', 'class ‸A { A() { } }; [A]::new()', 'B', 'class B { B() { } }; [B]::new()'],
  [
    'other files',
    '--- a.ps1\n. ./b.ps1; ‸f\n--- b.ps1\nfunction f { }\n',
    'g',
    '. ./b.ps1; g\n---\nfunction g { }\n',
  ],
  [
    'a name that another scope has',
    'function f { $‸a = 1; $a }\nfunction g { $b = 1 }',
    'b',
    'function f { $b = 1; $b }\nfunction g { $b = 1 }',
  ],
  ['only the case', 'function ‸f { }; f', 'F', 'function F { }; F'],
  [
    "a caller's variable that hides it",
    '$‸n = 1\nfunction f { $n }\nfunction g { $n = 2; f }',
    'm',
    '$m = 1\nfunction f { $m }\nfunction g { $m = 2; f }',
  ],
  [
    'cases that two tests share',
    '$c = @(@{ A = 1 })\nIt x -ForEach $c { $‸A }\nIt y -ForEach $c { $A }',
    'B',
    '$c = @(@{ B = 1 })\nIt x -ForEach $c { $B }\nIt y -ForEach $c { $B }',
  ],
  [
    'what is forwarded',
    'function f($‸A) { g @PSBoundParameters }\nfunction g([int] $A) { }',
    'B',
    "function f($B) { g @PSBoundParameters }\nfunction g([Alias('B')] [int] $A) { }",
  ],
  [
    'what is forwarded to',
    'function f($A) { g @PSBoundParameters }\nfunction g($‸A) { }',
    'B',
    "function f($A) { g @PSBoundParameters }\nfunction g([Alias('A')] $B) { }",
  ],
  [
    'what is held back',
    "function f($‸Path) { $PSBoundParameters.Remove('Path'); gi @PSBoundParameters }",
    'P',
    "function f($P) { $PSBoundParameters.Remove('P'); gi @PSBoundParameters }",
  ],
  [
    'a property that is bound from the pipeline',
    'function f([Parameter(ValueFromPipelineByPropertyName)] $‸A) { }',
    'B',
    "function f([Alias('A')] [Parameter(ValueFromPipelineByPropertyName)] $B) { }",
  ],
  [
    'a splat from elsewhere',
    'function f($‸A) { }\nfunction g($p) { f @p }\ng @{ A = 1 }',
    'B',
    "function f([Alias('A')] $B) { }\nfunction g($p) { f @p }\ng @{ A = 1 }",
  ],
  [
    'a splat that can have no other key of that name',
    'function f($‸A) { }\n$p = Get-P; f @p\n$q = @{ A = 1 }; f @q',
    'B',
    'function f($B) { }\n$p = Get-P; f @p\n$q = @{ B = 1 }; f @q',
  ],
  [
    'a call that may run either of two functions',
    "function f($‸A) { }\nfunction g($A) { }\n$c = 'f'; if ($x) { $c = 'g' }\n& $c -A 1; f -A 1",
    'B',
    "function f([Alias('A')] $B) { }\nfunction g($A) { }\n$c = 'f'; if ($x) { $c = 'g' }\n& $c -A 1; f -B 1",
  ],
  [
    'a pattern that exports it',
    "--- m.psm1\nfunction Get-‸A { }\nExport-ModuleMember Get-*\n--- m.psd1\n@{ RootModule = 'm.psm1'; FunctionsToExport = 'G*' }",
    'Read-A',
    "function Read-A { }\nExport-ModuleMember Get-*, 'Read-A'\n---\n@{ RootModule = 'm.psm1'; FunctionsToExport = 'G*', 'Read-A' }",
  ],
  [
    'a pattern that still exports it',
    '--- m.psm1\nfunction Get-‸A { }\nExport-ModuleMember Get-*',
    'Get-B',
    'function Get-B { }\nExport-ModuleMember Get-*',
  ],
])('a rename minds %s', (_, marked, newName, due) => {
  expect(renamed(marked, newName)).toBe(due);
});

const F = 'function f($‸«Size») { }\n';
const CRATE = 'class Crate { $‸«Size» }\n[Crate[]] $all = @()\n';
const COLOUR = 'enum Colour { ‸«Red» }\n[Colour] $c = 0\n';

test.each([
  `${F}& \${function:f} -«Size» 1; & (Get-Command f) -«Size» 1; $c = 'f'; & $c -«Size» 1`,
  `${F}function w($Other) { f @args }\nw -«Size» 1`,
  `${F}function w($Size) { f @args }\nw -Size 1`,
  `${F}$a = @{ «Size» = 1 }; $b = $a.Clone(); f @b; $c = $a + @{ X = 1 }; f @c`,
  `${F}$PSDefaultParameterValues['f:«Size»'] = 1; $PSDefaultParameterValues = @{ 'g:Size' = 1 }`,
  `${F}Register-ArgumentCompleter -CommandName f -ParameterName «Size»; Get-Help f -Parameter «Size»`,
  `${F}gcm f | Should -HaveParameter «Size»; (gcm f).Parameters['«Size»']; (gcm g).Parameters.Size`,
  "function f($‸«Size») { switch ($PSBoundParameters.Keys) { '«Size»' { } } }",
  '$b = { param($‸«Size») $«Size» }; & $b -«Si» 1; & { param($Size) } -Size 1',
  '--- a.ps1\nparam($‸«File»)\n--- b.ps1\npwsh -File ./a.ps1 -«File» 1',
  "function ‸«f» { }\n$c = '«f»'; & $c; $d = 'f'; $PSDefaultParameterValues['«f»:A'] = 1",
  "function ‸«f» { }\n$p = @{ Function = @('«f»', 'g') }; Export-ModuleMember @p",
  "function ‸«f» { }\n$names = '«f»', 'g'; Export-ModuleMember -Function $names",
  "function ‸«f» { }\n$p = @{ CommandName = '«f»'; Times = 1 }; Should -Invoke @p",
  '--- Help/a.ps1\nfunction ‸«f» { It x { } }\n--- a.Tests.ps1\nDescribe y { «f» }\n--- b.ps1\nf',
  "$p = @{ WarningVariable = '«w»'; Path = 'w' }; gi @p; $‸«w»",
  "function f($‸«A») { }\n$p = @{ CommandName = 'f' }; Mock @p { $«A» }; Mock @p { $«A» }",
  "function ‸«f» { }\n$p = @{ Invoke = $falseAlarm; CommandName = '«f»' }; Should @p",
  '@{ «x» = 1 }.GetEnumerator() | % { Set-Variable -Name $_.Key -Value $_.Value }; $‸«x»',
  '--- a.Tests.ps1\nclass Fake { $‸«Instance» }\n--- b.ps1\nfunction f($server) { $server.Instance }',
  "$‸«x» = 1; $PSCmdlet.GetVariableValue('«x»'); $s.PSVariable.Get('«x»'); $s.Get('x')",
  `${CRATE}$all | ? «Size» -gt 1 | sort «Size» | select -Expand «Size»; $all.ForEach('«Size»')`,
  `${CRATE}$all | % «Size»; gci | select Size; $other | % Size`,
  "class ‸«Crate» { }\n$a -is '«Crate»'; $a.GetType().Name | Should -Be «Crate»; $a -eq 'Crate'",
  `${COLOUR}$c -in '«Red»', 'b'; switch ($c) { «Red» { } }; $other -eq 'Red'; Write-Host Red`,
  `${COLOUR}class A { [Colour] $C }\n$a = [A]::new(); $a.C = '«Red»'`,
])('a rename changes just the marked names in %j', (marked) => {
  const { workspace, cursor, expected, describe } = open(native, marked);
  expect(workspace.rename(...cursor, 'Renamed').map(describe)).toEqual(expected);
});

test.each([
  [
    'function group([scriptblock] $b) { $‸g = 1; & $b }\nfunction item { $g }',
    'h',
    /2:17, this may read it/,
  ],
  ['enum E { ‸Red }\nfunction f([E] $e) { }\nf Red', 'Blue', /3:3, this text may be converted/],
  [
    'function f($‸A) { }\nfunction g($A) { }\n$a = @{ A = 1 }; f @a; $b = $a.Clone(); g @b',
    'B',
    /3:9, this key is also splatted/,
  ],
  ['$‸a = 1; $b = 2', 'b', /main\.ps1:1:9, this has the new name/],
  ['$b = 1\nfunction f { $‸a = 2; $b }', 'b', /2:22, .*would become one/],
  ['$‸a = 1\nfunction f { $b = 2; $a }', 'b', /2:22, this would then mean something else/],
  ['$b = 1\nfunction f { $b }\nfunction g { $‸a = 2; f }', 'b', /2:14, this has the new name/],
  [
    '--- a.ps1\n. ./b.ps1; function ‸f { }\n--- b.ps1\nfunction g { }',
    'g',
    /b\.ps1:1:10, this has the new name/,
  ],
  ['class A { $‸P }\nclass B : A { $Q }', 'Q', /2:15, this has the new name/],
  ['function f($‸A, $Path) { }\nf -Pa 1', 'Page', /2:3, this would no longer name one parameter/],
  ['function f { [CmdletBinding()] param($‸A) }', 'Verbose', /-Verbose answers to that name/],
  ['$‸a = 1', 'a b', /not a plain name/],
  ['$‸a = 1', '$b', /without a \$/],
  ['$‸a = 1', 'Host', /\$Host is built into/],
  ['function ‸f { }', 'if', /keyword/],
  ['function ‸f { }', 'gci', /built-in command/],
  ['class ‸A { }', 'int', /built in/],
  ['Get-‸Item a', 'x', /built in, or defined outside/],
  ['$Error‸ActionPreference = 1', 'x', /built into PowerShell/],
  ['$env:‸A = 1', 'x', /drive/],
  ['class A { [string] To‸String() { return 1 } }', 'x', /calls it by that name/],
  ['1 ‸+ 2', 'x', /no name/],
  ['class A { $Na‸me }\nfunction f($x) { $x.Name }', 'Title', /2:21, .*\.NET have a member/],
  [
    'class A { $Fr‸ob }\nclass B { $Frob }\nfunction f($x) { $x.Frob }',
    'Knob',
    /3:21, .*another of that name/,
  ],
  [
    '--- a.ps1\nfunction ‸f { }\n--- b.ps1\nfunction f { }\n--- c.ps1\nf',
    'g',
    /c\.ps1:1:1, .*another of that name/,
  ],
  [
    'function f($Pa‸th) { }\n$p = @{ Path = 1 }; f @p; gi @p',
    'x',
    /2:9, .*splatted to another command/,
  ],
  ['function f($Pa‸th) { Get-Item @PSBoundParameters }', 'x', /1:21, .*@PSBoundParameters/],
  ["$‸a = 1; iex '$a + 1'", 'b', /1:15, .*run as code/],
])('%j is not renamed to %j', (marked, newName, message) => {
  const { workspace, cursor } = open(native, marked);
  const before = workspace.references(...cursor);
  expect(() => workspace.rename(...cursor, newName)).toThrow(
    expect.objectContaining({ code: 'cannot-rename', message: expect.stringMatching(message) }),
  );
  // Trying the new name out leaves no trace.
  expect(workspace.references(...cursor)).toEqual(before);
});
