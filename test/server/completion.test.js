import { describe, expect, test } from 'vitest';
import { completions } from '../../server/completion/index.ts';
import { ask, fixture } from './fixture.js';

const words = (text) => text.split(/\s+/).filter(Boolean);

/** Each row is a script, what it must offer, and what it must not. Without both, nothing at all. */
const offers = (rows) =>
  test.each(rows)('%j', async (markup, wanted = '', unwanted = '') => {
    const { project, path, index, text } = fixture(markup);
    const labels = (await completions(project, path, index)).map(({ label }) => label);
    if (!wanted && !unwanted) expect(labels).toEqual([]);
    expect(words(wanted).filter((label) => !labels.includes(label))).toEqual([]);
    expect(words(unwanted).filter((label) => labels.includes(label))).toEqual([]);
    expect(project.workspace.textOf(path)).toBe(text);
  });

const PAINT = `enum Shade { Light; Dark }
function Set-Paint {
  [CmdletBinding(SupportsShouldProcess)]
  param([ValidateSet('Red', 'Sky blue')] $Colour, [Shade] $Shade, [switch] $Dry)
}
`;

const SHAPES = `class Shape { [string] $Name; hidden [int] $Id; [double] Area() { return 0 } }
class Circle : Shape {
  [datetime] $Made
  static [Circle] Unit() { return [Circle]::new() }
}
`;

describe('commands and keywords', () =>
  offers([
    ['Get-Ch‸', 'Get-ChildItem gci'],
    ['‸', 'Get-Date foreach function'],
    ['fore‸', 'foreach ForEach-Object'],
    ['$a | ‸', 'Where-Object', 'while'],
    ['$a = Get-‸', 'Get-Date'],
    ['if (Test-‸', 'Test-Path'],
    ['function f { return Get-‸ }', 'Get-Date'],
    ['foreach ($f in Get-‸) {}', 'Get-ChildItem'],
    ['"$(Get-‸)"', 'Get-Date'],
    ['if ($a) { 1 } el‸', 'else elseif'],
    ['try { 1 }\nca‸', 'catch'],
    ['& Get-‸', 'Get-Date'],
    ['Get-Date; a && Get-‸', 'Get-Item'],
    ['Get-‸\nfunction Get-Later {}', 'Get-Later'],
    ['Get-‸\n#- /ws/lib/a.ps1\nfunction Get-Far { function Get-Inner {} }', 'Get-Far', 'Get-Inner'],
    ['class A { st‸ }', 'static hidden', 'Get-Date'],
    ['class A\n{\n  [void] F() { Get-‸ }\n}', 'Get-Date'],
    ['using na‸', 'namespace module', 'Get-Date'],
    ['switch -‸', '-Regex -File', '-eq'],
    ['function Ge‸', 'Get-', 'Get-Date'],
    ['enum A { B‸ }'],
    ['"Get-‸"'],
    ["@'\nGet-‸\n'@"],
    ['12‸'],
  ]));

describe('parameters', () =>
  offers([
    ['Get-ChildItem -‸', '-Path -Recurse -ErrorAction', '-WhatIf -eq'],
    ['gci -Rec‸', '-Recurse'],
    ['gci -Recurse‸', '-Recurse'],
    ['gci -Rec -‸ -Force -ea 0', '-Depth', '-Recurse -Force -ErrorAction'],
    ['gci a -‸', '-Filter', '-Path'],
    ['gci -Path a -‸', '-Filter', '-Path -LiteralPath'],
    ['gci `\r\n  -Path:a `\r\n  –‸', '-Filter', '-Path'],
    ['gci (Join-Path -‸)', '-ChildPath', '-Recurse'],
    ['gci -Recurse | Sort-Object -‸\ngci -Unique', '-Unique', '-Recurse'],
    ['$a | foreach -‸', '-Process'],
    ['$a | Where-Object Name -‸', '-EQ -Like'],
    [`${PAINT}Set-Paint -Dry -‸`, '-Colour -WhatIf -Verbose', '-Dry'],
    [`${PAINT}Set-Alias sp1 Set-Paint\nsp1 -‸`, '-Colour'],
    [`Set-Paint -‸\n#- /ws/b.ps1\n${PAINT}`, '-Colour'],
    [`${PAINT}function g {\n  if ($a) {\n    Set-Paint -‸\n`, '-Colour'],
    ['function f($One) {}\nf -‸', '-One', '-Verbose'],
    ['function Get-Date($Own) {}\nGet-Date -‸', '-Own', '-Format'],
    ['./build.ps1 -‸\n#- /ws/build.ps1\nparam($Task)', '-Task'],
    ['git -‸'],
  ]));

describe('values', () =>
  offers([
    [`${PAINT}Set-Paint -Colour ‸`, 'Red', '-Dry Light'],
    [`${PAINT}Set-Paint -Colour:R‸`, 'Red'],
    [`${PAINT}Set-Paint -Colour 'R‸`, 'Red'],
    [`${PAINT}Set-Paint -Colour Red, ‸`, '', 'Red Light'],
    [`${PAINT}Set-Paint ‸`, 'Red -Dry'],
    [`${PAINT}Set-Paint -Dry Red ‸`, 'Light Dark', 'Red'],
    [`${PAINT}Set-Paint -Shade "‸"`, 'Light Dark'],
    [`${PAINT}Set-Paint -Dry:‸`, '$true $false'],
    ['Write-Host -ForegroundColor ‸', 'Red DarkGray'],
    ['gci -ErrorAction S‸', 'Stop'],
    ['Set-Content a -Encoding ‸', 'utf8'],
    ['Set-ExecutionPolicy ‸', 'RemoteSigned'],
    ['$ErrorActionPreference = ‸', 'Stop'],
    ["$ErrorActionPreference = '‸'", 'Stop'],
    [`${PAINT}[Shade] $s = ‸`, 'Light'],
    ["function f([ValidateSet('a', 'b')] $x) { if ($x -eq ‸) {} }", 'a b'],
    ['Get-Process | Sort-Object ‸', 'Id ProcessName', 'Kill'],
    ['gci | Select-Object Name, Le‸', 'Length', 'Name'],
    ['gci | Where-Object ‸', 'Length'],
    ['Get-Help Get-‸', 'Get-Date'],
    ['Get-Command -Verb ‸', 'Get'],
  ]));

describe('variables', () =>
  offers([
    ['$one = 1; $‸', '$one $PSScriptRoot $true $env:'],
    ['$one = 1; "a $o‸ b"', '$one', '$o'],
    ['$one = 1; gci -Path $o‸', '$one', '-Filter'],
    ['$top = 1; function f($p) { $in = 1 }; function g($q) { $‸ }', '$top $q', '$p $in'],
    ['function f($p) { $in = 1 }\n$‸', '$HOME', '$p $in'],
    ['function f { $in = 1 }\nfunction g($q) {\n  $near = 1\n  if ($‸', '$q $near', '$in'],
    ['function g($q) {\n  foreach ($n in 1) {\n    [Math]::Abs($‸\n  }\n}', '$q $n'],
    ['function g($q) {\n  "a $‸\n}\nfunction h($r) { "b" }', '$q', '$r'],
    ['class A { [void] F($p) { $‸', '$p $this'],
    ['$‸\n$later = 1', '$HOME', '$later'],
    ['. ./a.ps1; $‸\n#- /ws/a.ps1\n$loaded = 1\n#- /ws/b.ps1\n$other = 1', '$loaded', '$other'],
    ['$script:n = 1; function f($p) { $script:‸ }', '$script:n', '$script:p'],
    ['$env:MY_KEY; $env:‸', '$env:MY_KEY $env:PATH'],
    ['$opts = @{}; gci @‸', '@opts'],
    ["$one = 1; '$o‸'"],
    ['$one = 1; "`$o‸"'],
  ]));

describe('keys', () =>
  offers([
    ['$p = @{ ‸ }\ngci @p', 'Path Recurse'],
    ['$p = @{\n  Path = 1\n  Re‸\n  Force = 1\n}\ngci @p', 'Recurse', 'Path Force'],
    [`${PAINT}$p = [ordered]@{ Colour = ‸ }\nSet-Paint @p`, 'Red'],
    [`${PAINT}$p = @{ C‸\nSet-Paint @p`, 'Colour'],
    ["$p = @{}\n$p['‸']\ngci @p", 'Path'],
    ['$p = @{}\n$p.‸\ngci @p', 'Path Keys'],
    ['$h = @{ Alpha = 1; Beta = @{ Deep = 1 } }\n$h.‸', 'Alpha Beta ContainsKey'],
    ['$h = @{ Beta = @{ Deep = 1 } }\n$h.Beta.‸', 'Deep'],
    ["$h = @{ Alpha = 1 }\n$h['‸']", 'Alpha'],
    ['$h = @{ Alpha = 1 }\n$h[‸', 'Alpha', 'string'],
    ['$h = @{}\n$h.Added = 1\n$h.‸', 'Added'],
    ['function f($Own) { $PSBoundParameters[‸] }', 'Own'],
    ['gci | Select-Object Name, @{ ‸ }', 'Name Expression'],
    ['Get-WinEvent -FilterHashtable @{ ‸ }', 'LogName'],
    [`${SHAPES}[Circle]@{ ‸ }`, 'Made Name', 'Area Id'],
    ['#- /ws/m.psd1\n@{\n  Author = 1\n  ‸\n}', 'RootModule', 'Author'],
    ['#- /ws/m.psd1\n@{ PrivateData = @{ PSData = @{ ‸ } } }', 'Tags'],
    ['@{ a = Get-‸ }', 'Get-Date'],
    ['@{ ‸ }'],
  ]));

describe('members', () =>
  offers([
    ["'a'.‸", 'Length Substring', 'Join'],
    ["$s = 'a'\n$s.Sub‸", 'Substring'],
    ["$s = 'a'\n$s.‸\nGet-Date", 'Substring'],
    ["$s = 1; $s = 'a'; $s = $s.Trim(); $s.Split(',')[0].‸", 'ToUpper'],
    ['function f([datetime] $d) { if ($d.‸', 'Year AddDays'],
    ['(Get-Date).‸', 'Year', 'Substring'],
    ['$d = Get-Date; "$($d.‸)"', 'Year'],
    ['$d = Get-Date; Write-Host $d.‸', 'Year'],
    ['$d = Get-Date; Write-Host -Object:$d.Date.‸', 'Year'],
    ['$d = Get-Date; 1+${d}?.‸', 'Year'],
    ['Get-Process | Where-Object { $_.‸ }', 'Id Kill'],
    ['gci | sort Name |\n  ? { $_ } | % { if ($PSItem.‸', 'FullName Length'],
    ['gci\n| % { $_.‸ }', 'FullName'],
    ['gci | select @{ e = { $_.‸ } }', 'FullName'],
    ['$all = gci; $all.Where({ $_.‸ })', 'FullName'],
    ['foreach ($f in gci) { $f.‸ }', 'FullName'],
    ['try {} catch { $_.Exception.‸ }', 'Message'],
    ['$l = [Collections.Generic.List[datetime]]::new(); $l[0].‸', 'Year'],
    ['$b = New-Object System.Text.StringBuilder; $b.‸', 'AppendLine'],
    ['$o = [pscustomobject]@{ Size = 1 }; $o.‸', 'Size', 'Keys'],
    ['function f { [OutputType([uri])] param() }; (f).‸', 'Host'],
    ['$PSVersionTable.‸', 'PSVersion Keys'],
    ['$PSCmdlet.‸', 'ShouldProcess'],
    ['[Math]::‸', 'Round PI', 'ToString'],
    ['[System.IO.Path]::Get‸', 'GetFileName'],
    ['[string]::‸', 'Join new', 'Substring'],
    ['[ConsoleColor]::‸', 'Red'],
    ['[datetime]::Now.‸', 'Year'],
    ['[int].‸', 'FullName'],
    [`${SHAPES}[Circle]::‸`, 'Unit new', 'Made'],
    [`${SHAPES}$c = [Circle]::Unit()\n$c.‸`, 'Made Name Area', 'Unit Id'],
    [`${SHAPES}[Circle]::new().Made.‸`, 'Year'],
    [`using module ./s.psm1\n[Circle]::new().‸\n#- /ws/s.psm1\n${SHAPES}`, 'Made Area'],
    ['class A { hidden $Own; [void] F() { $this.‸ } }', 'Own F'],
    ['class A {\n  $Own\n  [void] F() {\n    if ($this.‸', 'Own'],
    [`${PAINT}[Shade]::‸`, 'Light Dark'],
    ['$a = $b; $b = $a; $b.‸', 'GetType', 'Substring'],
    ['$d = Get-Date; "$d.‸"'],
  ]));

describe('types and attributes', () =>
  offers([
    ['[‸', 'string hashtable StringBuilder System'],
    ['[System.IO.‸]', 'Path File Compression', 'string'],
    ['[Collections.Generic.List[str‸', 'string'],
    ['$a -is [‸]', 'int'],
    ['[int][‸', 'char'],
    ['try {} catch [‸', 'Exception'],
    [`${SHAPES}function f([Ci‸`, 'Circle Parameter'],
    [`${SHAPES}class B : ‸`, 'Shape'],
    ['New-Object System.Text.‸', 'StringBuilder'],
    ['using namespace System.‸', 'IO Text', 'String'],
    ['param([Validate‸', 'ValidateSet'],
    ['param([Parameter(‸)] $a)', 'Mandatory Position'],
    ['param([Parameter(Mandatory, Position = 0, ‸', 'HelpMessage', 'Mandatory Position'],
    ['param([Parameter(Mandatory = ‸)] $a)', '$true'],
    ['function f { [CmdletBinding(Sup‸)] param() }', 'SupportsShouldProcess'],
    ['[CmdletBinding(ConfirmImpact = ‸)] param()', 'High'],
    ['param([ValidateScript({ Test-‸ })] $a)', 'Test-Path'],
    ['$a[‸]'],
  ]));

describe('operators', () =>
  offers([
    ['$a -‸', '-eq -match -creplace -is', '-not'],
    ['if ($a.Length -g‸) {}', '-gt'],
    ["gci | ? { $_.Name -l‸ 'a' }", '-like', '-LiteralPath'],
    ['(gci) -‸', '-join', '-Path'],
    ['if (-‸', '-not', '-eq'],
    ['$a -and -‸', '-not'],
    ['[Math]::Abs($a -‸', '-band'],
  ]));

describe('paths', () => {
  const FILES = '\n#- /ws/lib/tools.ps1\n#- /ws/lib/read me.txt\n';
  offers([
    [`. ./‸${FILES}`, 'lib main.ps1'],
    [`./lib/‸${FILES}`, 'tools.ps1'],
    [`. "$PSScriptRoot\\lib\\t‸"${FILES}`, 'tools.ps1'],
    [`. $PSScriptRoot/lib/‸${FILES}`, 'tools.ps1'],
    [`Get-Content -Path ‸${FILES}`, 'lib'],
    [`Get-Content '../ws/lib/‸${FILES}`, 'tools.ps1'],
    [`Import-Module .\\‸${FILES}`, 'lib'],
    [`using module ./‸${FILES}`, 'lib'],
    [`git add lib/‸${FILES}`, 'tools.ps1'],
    [`$a = "$PSScriptRoot/lib/‸"${FILES}`, 'tools.ps1'],
    [`Write-Host 'a ‸'${FILES}`],
    [`Get-Content $other/‸${FILES}`],
  ]);
});

describe('comments', () =>
  offers([
    ['<#\n.‸\n#>', '.SYNOPSIS .PARAMETER', 'Get-Date'],
    ['function f {\n  <#\n    .DESC‸', '.DESCRIPTION'],
    ['# .EX‸', '.EXAMPLE'],
    ['#Requires -‸', '-Version -Modules'],
    ['#requires -Version 7 -‸', '-PSEdition', '-Version'],
    ['#Requires -PSEdition ‸', 'Core Desktop'],
    ['#Requires -Modules @{ ‸', 'ModuleName'],
    ['<# a #> Get-‸', 'Get-Date'],
    ['a#b -c; Get-‸', 'Get-Date'],
    ['$a = 1 # $‸'],
    ['# Get-‸'],
    ['<# gci -‸ #>'],
    ['<#\n.SYNOPSIS\n  It ends.‸\n#>'],
  ]));

test.each([
  ['gci -Rec‸ a', '-Recurse', 'gci -Recurse a'],
  ['Get-Ch‸', 'Get-ChildItem', 'Get-ChildItem'],
  ['$one = 1; "x$o‸"', '$one', '$one = 1; "x$one"'],
  ['${a b} = 1; $‸', '${a b}', '${a b} = 1; ${a b}'],
  [`${PAINT}Set-Paint S‸`, 'Sky blue', `${PAINT}Set-Paint 'Sky blue'`],
  [`${PAINT}Set-Paint "S‸"`, 'Sky blue', `${PAINT}Set-Paint "Sky blue"`],
  ['$ErrorActionPreference = S‸', 'Stop', "$ErrorActionPreference = 'Stop'"],
  ['[StringB‸]', 'StringBuilder', '[System.Text.StringBuilder]'],
  [
    'using namespace System.Text\n[S‸]',
    'StringBuilder',
    'using namespace System.Text\n[StringBuilder]',
  ],
  ['cat ./a‸\n#- /ws/a $b.txt\n', 'a $b.txt', 'cat ./a` `$b.txt\n'],
  ['cat "./a‸"\n#- /ws/a $b.txt\n', 'a $b.txt', 'cat "./a `$b.txt"\n'],
])('in %j, %s is inserted as code that means it', async (markup, label, result) => {
  const { project, path, text, index } = fixture(markup);
  const item = (await completions(project, path, index)).find((each) => each.label === label);
  expect(text.slice(0, item.startIndex) + (item.insertion ?? label) + text.slice(index)).toBe(
    result,
  );
});

describe('names and values by their place', () =>
  offers([
    ['$outer = 1; Start-Job { $inner = 1; if ($a) { $using:‸ } }', '$using:outer'],
    ['$PSVersionTable.PSVersion.‸', 'Major Minor'],
    ["function f($Size) { $PSBoundParameters.ContainsKey('‸') }", 'Size'],
    ["$t = @{ Size = 1 }; $t.Remove('‸')", 'Size'],
    [`${PAINT}function f([Shade] $s) { switch ($s) { ‸ } }`, 'Light Dark default'],
    ["function f([ValidateSet('Up')] $s) { switch($s)\n{ ‸ } }", 'Up default'],
    ['Get-Command Get-Ch‸', 'Get-ChildItem'],
    ['New-Item -ItemType ‸', 'File Directory'],
    ['Set-StrictMode -Version ‸', 'Latest'],
    ['function Get-Own { }; Mock ‸', 'Get-Own Get-Date'],
    ['function Get-Own { }; Should -Not -Invoke Get-‸', 'Get-Own'],
    ['1 | Should -Not -‸', '-Be -Throw', '-Not'],
    ['1 | Should -Be -‸'],
  ]));

test('the target decides which commands and parameters there are', async () => {
  const labels = async (markup, target) =>
    (await ask(completions, markup, { target })).map(({ label }) => label);
  expect(await labels('Get-‸', '5.1')).toContain('Get-WmiObject');
  expect(await labels('Get-‸', '7.6')).not.toContain('Get-WmiObject');
  expect(await labels('% -‸', '5.1')).not.toContain('-Parallel');
  expect(await labels('% -‸', '7.6')).toContain('-Parallel');
});

test('brackets of any depth are no trouble', async () => {
  expect(await ask(completions, `${'['.repeat(20_000)}‸`)).not.toEqual([]);
});

test('a space brings up only the values that are due', async () => {
  const afterSpace = (markup) => ask((...place) => completions(...place, ' '), markup);
  expect(await afterSpace('gci ‸')).toEqual([]);
  expect(await afterSpace('$a = ‸')).toEqual([]);
  expect(await afterSpace('gci -ErrorAction ‸')).toHaveLength(7);
});
