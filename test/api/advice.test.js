// Advice must work: each mistake here has one diagnostic, whose fix gives the text beside it, in
// which nothing is left to report.

import { expect, test } from 'vitest';
import { onBothBackends, textAt } from './backends.js';

const ADD = 'function Add($a, $b) { }\n';
const helped = (help) => `<#\n${help}\n#>\nfunction f { }`;

/** Errors, so that no fix can change what working code does, and only one thing can be meant. */
const SAFE_AFTER_ERROR = [
  ["param(\n$A = 'x'\n$B\n)", "param(\n$A = 'x',\n$B\n)"],
  ["param(\n[string]$A = 'x' # a\n[int]$B\n)", "param(\n[string]$A = 'x', # a\n[int]$B\n)"],
  ['param(\n[int]$A\n[Alias("b")]\n[int]$B)', 'param(\n[int]$A,\n[Alias("b")]\n[int]$B)'],
  ['function f($a $b) { }', 'function f($a, $b) { }'],
  ['class C { M([int]$a [int]$b) { } }', 'class C { M([int]$a, [int]$b) { } }'],
  ['param($a; $b)', 'param($a, $b)'],
  ['param($a, $b,\n)', 'param($a, $b\n)'],
  ['[Parameter(Mandatory\nPosition=0)]$a = 1', '[Parameter(Mandatory,\nPosition=0)]$a = 1'],
  ['if ($a -equals 1) { }', 'if ($a -eq 1) { }'],
  ['if ($a -neq 1) { }', 'if ($a -ne 1) { }'],
  ['$b = $a.Count -gte 1', '$b = $a.Count -ge 1'],
  ["$a -matches 'x'", "$a -match 'x'"],
  ['if ($a != 1) { }', 'if ($a -ne 1) { }'],
  ['if ($é != 1) { }', 'if ($é -ne 1) { }'],
  ['if ($a.имя and $b) { }', 'if ($a.имя -and $b) { }'],
  ['if ($a!=$b) { }', 'if ($a -ne $b) { }'],
  ['while ($a <> 1) { }', 'while ($a -ne 1) { }'],
  ['for ($i = 0; $i < 9; $i++) { }', 'for ($i = 0; $i -lt 9; $i++) { }'],
  ['if ($a <= 1) { }', 'if ($a -le 1) { }'],
  ['if ($a >= 1) { }', 'if ($a -ge 1) { }'],
  ["if ($a !~ 'x') { }", "if ($a -notmatch 'x') { }"],
  ['if ($a > 0 -and $b) { }', 'if ($a -gt 0 -and $b) { }'],
  ['param($a = $b[0]\n$c)', 'param($a = $b[0],\n$c)'],
  ['if ($a and $b) { }', 'if ($a -and $b) { }'],
  ['if (($a) or\n($b)) { }', 'if (($a) -or\n($b)) { }'],
  ['if ($a not in $b) { }', 'if ($a -notin $b) { }'],
  ['if ($a -is not [int]) { }', 'if ($a -isnot [int]) { }'],
  ['$a := 1', '$a = 1'],
  ['$a->b', '$a.b'],
  ['if ($a) { }\nelse if ($b) { }', 'if ($a) { }\nelseif ($b) { }'],
  ['@{ a: 1 }', '@{ a = 1 }'],
  ["@{\n  a = 1\n  'b c': 2\n}", "@{\n  a = 1\n  'b c' = 2\n}"],
  ['@{ a = 1, b = 2 }', '@{ a = 1; b = 2 }'],
  ['@{\n  a = 1,\n  b = 2\n}', '@{\n  a = 1\n  b = 2\n}'],
  ['@(1, 2,)', '@(1, 2)'],
  ['"C:\\a b\\x.exe" -a', '& "C:\\a b\\x.exe" -a'],
  ["$r = 'C:\\a b\\x.cmd' /s", "$r = & 'C:\\a b\\x.cmd' /s"],
  ['$a.Add (1)', '$a.Add(1)'],
  ['class A extends B { }', 'class A : B { }'],
  ['enum E { A, B }', 'enum E { A; B }'],
  ['$a = @"\nb\n  "@', '$a = @"\nb\n"@'],
];

const SUGGESTED_AFTER_ERROR = [
  ['$a.M(1 2)', '$a.M(1, 2)'],
  ['if ($a -contians 1) { }', 'if ($a -contains 1) { }'],
  ['if ($a -eq true) { }', 'if ($a -eq $true) { }'],
  ['if ($a is not None) { }', 'if ($a -ne $null) { }'],
  ['$a = $b ** 2', '$a = [Math]::Pow($b, 2)'],
  ['$a = 1 // one', '$a = 1 # one'],
  ['$a = 1 /* one */', '$a = 1 <# one #>'],
  ['if ($a) { } else ($b) { }', 'if ($a) { } elseif ($b) { }'],
  ['if $a -eq 1 { }', 'if ($a -eq 1) { }'],
  ['if ($a) -and ($b) { }', 'if (($a) -and ($b)) { }'],
  ['if ($a) return', 'if ($a) { return }'],
  ['for ($a in $b) { }', 'foreach ($a in $b) { }'],
  ['foreach (var a of $b) { }', 'foreach ($a in $b) { }'],
  ['foreach $a in $b { }', 'foreach ($a in $b) { }'],
  ['try { } except { }', 'try { } catch { }'],
  ['try { } catch (IO.IOException e) { }', 'try { } catch [IO.IOException] { }'],
  ['switch ($a) { case 1: { } }', 'switch ($a) { 1 { } }'],
  ['var a = 1', '$a = 1'],
  ['using System;', 'using namespace System;'],
  ['function f(int a, b) { }', 'function f([int]$a, $b) { }'],
  ['class A { public [int] $a }', 'class A { [int] $a }'],
  ['class A { void M() { } }', 'class A { [void] M() { } }'],
  ['$exe --version', '& $exe --version'],
  ['$a = new Crate()', '$a = [Crate]::new()'],
  ['Get-Date()', 'Get-Date'],
  ['"say \\"hi\\""', '"say `"hi`""'],
  ["$a = 'it\\'s'", "$a = 'it''s'"],
  ['$a = @"C:\\x"', "$a = 'C:\\x'"],
  ['$a = [1, 2]', '$a = @(1, 2)'],
  ['git log \\\n  --oneline', 'git log `\n  --oneline'],
  ['git log ^\r\n  --oneline', 'git log `\r\n  --oneline'],
  ['$a = b | az vm "x"\n  --name c', '$a = b | az vm "x" `\n  --name c'],
  ['do { } while $a -lt 3', 'do { } while ($a -lt 3)'],
  ['foreach ($b as $a) { }', 'foreach ($a in $b) { }'],
  ['if (-not Test-Path $a -and $b) { }', 'if (-not (Test-Path $a) -and $b) { }'],
  ['New-Object Text.StringBuilder()', 'New-Object Text.StringBuilder'],
  ['Write-Host [Guid]::NewGuid()', 'Write-Host ([Guid]::NewGuid())'],
  ['[Math]:Round(1)', '[Math]::Round(1)'],
  ['$a = (int)$b', '$a = [int]$b'],
  ['[int] a = 1', '[int] $a = 1'],
  ['[List<string>]::new()', '[List[string]]::new()'],
  ['$a[1:3]', '$a[1..2]'],
  ['"Note $a: b"', '"Note ${a}: b"'],
  ['"$($a -replace "b","")"', `"$($a -replace "b",'')"`],
  ['function f {\r\n  a\r\nfunction g { }', 'function f {\r\n  a\r\n}\r\nfunction g { }'],
];

/** Valid scripts, with the code of their warning. */
const SAFE_AFTER_WARNING = [
  ['typographic-character', 'Get-Item –Path a', 'Get-Item -Path a'],
  ['typographic-character', '$a —eq 1', '$a -eq 1'],
  ['typographic-character', 'git log “a — b”', 'git log "a — b"'],
  ['typographic-character', '@‘\na\n’@', "@'\na\n'@"],
  ['ignored-help', helped('  .SYNOPSIS One.'), helped('  .SYNOPSIS\n  One.')],
  ['ignored-help', '# .SYNOPSIS One.\r\nparam()', '# .SYNOPSIS\r\n# One.\r\nparam()'],
  ['ignored-help', `# Note\n${helped('.SYNOPSIS\nA')}`, `# Note\n\n${helped('.SYNOPSIS\nA')}`],
  ['ignored-help', 'a\n# .SYNOPSIS\n\n\nfunction f { }', 'a\n# .SYNOPSIS\nfunction f { }'],
];

const SUGGESTED_AFTER_WARNING = [
  ['typographic-character', 'git –v', 'git -v'],
  ['typographic-character', 'Write-Host –done', 'Write-Host -done'],
  ['ignored-help', helped('.SYNOPSIS\n.EXAMPLES'), helped('.SYNOPSIS\n.EXAMPLE')],
  ['foreign-operator', 'if ($a == 1) { }', 'if ($a -eq 1) { }'],
  ['foreign-operator', '$b = $a===1', '$b = $a -eq 1'],
  ['foreign-operator', "if ($a =~ 'x') { }", "if ($a -match 'x') { }"],
  ['foreign-operator', 'if ($a > 1) { }', 'if ($a -gt 1) { }'],
  ['foreign-operator', 'while (-not ($a>$b)) { }', 'while (-not ($a -gt $b)) { }'],
  ['foreign-operator', 'return $a > $b', 'return $a -gt $b'],
  ['foreign-operator', 'if ($a >=1) { }', 'if ($a -ge 1) { }'],
  ['foreign-operator', '$a | ? { $_.Length > 1kb }', '$a | ? { $_.Length -gt 1kb }'],
  ['foreign-operator', "$a | where Name == 'x'", "$a | where Name -eq 'x'"],
  ['foreign-operator', 'if ($a && $b) { }', 'if ($a -and $b) { }'],
  ['foreign-operator', '@{ a => 1 }', '@{ a = 1 }'],
  ['assignment-in-condition', 'if ($a = 1) { }', 'if ($a -eq 1) { }'],
  ['assignment-in-condition', "do { } until ($a.B = 'x')", "do { } until ($a.B -eq 'x')"],
  ['assignment-in-condition', 'if ($b -or ($a = $null)) { }', 'if ($b -or ($a -eq $null)) { }'],
  ['negated-operand', 'if (-not $a -in $b) { }', 'if (-not ($a -in $b)) { }'],
  ['operator-as-argument', 'if (Test-A a -and $b) { }', 'if ((Test-A a) -and $b) { }'],
  ['operator-as-argument', 'if (Test-A -or Test-B b) { }', 'if ((Test-A) -or (Test-B b)) { }'],
  ['operator-as-argument', 'Write-Host "a" + $b + "c"', 'Write-Host ("a" + $b + "c")'],
  ['unknown-parameter', 'if (Test-Path a -and $b) { }', 'if ((Test-Path a) -and $b) { }'],
  ['method-style-call', `${ADD}Add(1, 2)`, `${ADD}Add 1 2`],
  ['method-style-call', `${ADD}$c = add ($a.B, -1)`, `${ADD}$c = add $a.B (-1)`],
  ['foreign-syntax', 'if ($a) { } elif ($b) { }', 'if ($a) { } elseif ($b) { }'],
  ['foreign-syntax', 'if (not $a) { }', 'if (-not $a) { }'],
  ['foreign-syntax', '$a = True', '$a = $true'],
  ['foreign-syntax', 'throw new Exception("x")', 'throw [Exception]::new("x")'],
  ['foreign-syntax', 'let a = 1', '$a = 1'],
  ['foreign-syntax', 'int $a = 1', '[int]$a = 1'],
  ['foreign-syntax', 'count=1', '$count=1'],
  ['foreign-syntax', 'Console.WriteLine("x")', '[Console]::WriteLine("x")'],
  ['foreign-syntax', '// note', '# note'],
  ['foreign-syntax', 'switch ($a) { default: { } }', 'switch ($a) { default { } }'],
  ['foreign-syntax', 'Write-Host "say \\"hi\\""', 'Write-Host "say `"hi`""'],
  ['property-in-string', '"In $_.FullName."', '"In $($_.FullName)."'],
  ['misplaced-param', 'Get-Date\nparam ($Drive)', 'param ($Drive)\nGet-Date'],
  ['detached-clause', 'if ($a) { };\nelse { }', 'if ($a) { }\nelse { }'],
  ['detached-clause', '$a | ForEach-Object\n{ $_ }', '$a | ForEach-Object { $_ }'],
  ['forgotten-backtick', 'Get-A \\\n  -Path a', 'Get-A `\n  -Path a'],
  ['forgotten-backtick', 'curl -s \\\n  https://a', 'curl -s `\n  https://a'],
  ['foreign-operator', 'a &> log.txt', 'a *> log.txt'],
  ['foreign-operator', '[DateTime].Now', '[DateTime]::Now'],
  ['foreign-operator', '[Math].Round(1)', '[Math]::Round(1)'],
  ['foreign-syntax', 'console.log("x")', 'Write-Host ("x")'],
  ['foreign-syntax', 'Math::Round(1)', '[Math]::Round(1)'],
  ['foreign-syntax', '$a = DateTime.Now', '$a = [DateTime]::Now'],
  ['foreign-syntax', 'class A { M() { this.b = 1 } }', 'class A { M() { $this.b = 1 } }'],
  ['foreign-syntax', 'if (!Test-Path a) { }', 'if (!(Test-Path a)) { }'],
  ['foreign-syntax', 'source ./a.ps1', '. ./a.ps1'],
  ['foreign-syntax', 'raise "x"', 'throw "x"'],
  ['operator-as-argument', 'Write-Host [Math]::Abs(1) b', 'Write-Host ([Math]::Abs(1)) b'],
  ['operator-as-argument', 'Get-A -B:[Color]::Red', 'Get-A -B:([Color]::Red)'],
  ['operator-as-argument', "Write-Host '{0}' -f $a, 1", "Write-Host ('{0}' -f $a, 1)"],
  ['unknown-parameter', 'Write-Verbose "{0:n}" -f $a', 'Write-Verbose ("{0:n}" -f $a)'],
  ['operator-as-argument', 'if (Get-A -eq 1) { }', 'if ((Get-A) -eq 1) { }'],
  ['item-outside-block', '$a | where $_.B -eq 1', '$a | where { $_.B -eq 1 }'],
  ['item-outside-block', 'function f { $a | % ($_.B) }', 'function f { $a | % { ($_.B) } }'],
  ['detached-switch-value', '$a | ri -Confirm $false', '$a | ri -Confirm:$false'],
  ['detached-switch-value', 'ri a -Force $true', 'ri a -Force:$true'],
  ['blank-after-backtick', 'Get-A ` \n  b', 'Get-A `\n  b'],
];

onBothBackends((powershell) => {
  function expectMended(text, mended, expected) {
    const script = powershell.parse(text);
    const diagnostics = script.diagnostics();
    expect(diagnostics).toMatchObject([expected]);
    script.edit(diagnostics[0].fix.edits);
    expect([script.text, script.diagnostics()]).toEqual([mended, []]);
  }

  test.each(SAFE_AFTER_ERROR)('the error in %j has a safe fix', (text, mended) => {
    expectMended(text, mended, { severity: 'error', fix: { isSafe: true } });
  });

  test.each(SUGGESTED_AFTER_ERROR)('the error in %j has a suggestion', (text, mended) => {
    expectMended(text, mended, { severity: 'error', fix: { isSafe: false } });
  });

  test.each(SAFE_AFTER_WARNING)('%s in %j has a safe fix', (code, text, mended) => {
    expectMended(text, mended, { severity: 'warning', code, fix: { isSafe: true } });
    const commandsOf = (each) => powershell.parse(each).commands();
    expect(commandsOf(mended).map(({ name }) => name)).toEqual(
      commandsOf(text).map(({ name }) => name),
    );
  });

  test.each(SUGGESTED_AFTER_WARNING)('%s in %j has a suggestion', (code, text, mended) => {
    expectMended(text, mended, { severity: 'warning', code, fix: { isSafe: false } });
  });

  test.each([
    ['Get-Date\nparam()', '`param` must come first'],
    ['Get-Date\n[CmdletBinding()]\nparam($a)', '`param` must come first'],
    ["if ($a -startswith 'x') { }", '.StartsWith('],
    ['if ($a -frobnicates 1) { }', 'no `-frobnicates` operator'],
    ['if ($a -not $b) { }', '`-ne`'],
    ['$a = 2 ^ 3', '[Math]::Pow'],
    ['if ($a):\n  Get-Date', 'a block in braces'],
    ['if [ $a -eq 1 ]', 'in parentheses'],
    ['cat <<EOF', 'here-string'],
    ['greet() { }', 'function greet'],
    ['Console.ReadLine()', '[Console]::ReadLine()'],
    ['[ -f a ] && b', 'if (Test-Path a)'],
    ['"${port:-80}"', '$port ??'],
    ['export A=1', '$env:A'],
    ['def f(a):', 'function f'],
    ['$a = { b: 1 }', '@{ key = value }'],
    ['$a = f"x {b}"', 'double quotes'],
    ['$a | where A -eq 1 -and B', 'write a block'],
  ])('%j is told of %j', (text, advice) => {
    const messages = powershell.parse(text).diagnostics();
    expect(messages.map(({ message }) => message)).toContainEqual(expect.stringContaining(advice));
  });

  test.each(['md -a,b', '$a -equals', '$a < in.txt', 'switch -File a.txt ($a) { 1 { } }'])(
    'the error in %j has no safe fix',
    (text) => {
      const diagnostics = powershell.parse(text).diagnostics();
      expect(diagnostics.map(({ fix }) => fix?.isSafe ?? false)).toEqual([false]);
    },
  );

  test.each([
    'for a in 1 2; do b; done',
    'for a in {1..3}; do',
    'foreach ($a as $key => $b) { }',
    '$a[1:]',
    '$a = 1\n--name',
    'if (!Test-Path a -and $b) { }',
  ])('%j gets no fix that would leave it wrong', (text) => {
    const diagnostics = powershell.parse(text).diagnostics();
    expect(diagnostics.map(({ fix }) => fix)).toEqual([undefined]);
  });

  test('each line of a command pasted from bash gets its backtick', () => {
    const script = powershell.parse('az vm \\\n  --name a \\\n  --size b\n  --debug');
    script.edit(script.diagnostics().flatMap(({ fix }) => fix.edits));
    expect(script.commands().map(({ argv }) => argv.join(' '))).toEqual([
      'vm --name a --size b --debug',
    ]);
  });

  test('a parenthesis that never closes is not taken for a missing comma', () => {
    const [{ code }] = powershell.parse('param($a\n$b = 1\n').diagnostics();
    expect(code).not.toBe('missing-separator');
  });

  test('the indentation points at the block that lacks its brace', () => {
    const script = powershell.parse(
      'function One {\n  if ($a) {\n    Get-Date\n}\nfunction Two { }',
    );
    const [error, hint] = script.diagnostics();
    expect(error).toMatchObject({ code: 'unclosed-bracket', startIndex: 13 });
    expect(error.message).toContain('line 2');
    expect([hint.code, textAt(script, hint)]).toEqual(['likely-unclosed', 'if ($a) {']);
    script.edit(hint.fix.edits);
    expect([script.diagnostics(), script.symbols().length]).toEqual([[], 2]);
  });

  test.each([
    'if ($x = Get-Item a) { }',
    'while ($line = $reader.ReadLine()) { }',
    'if ($value = $table[$key]) { }',
    'if (-not ($copy = $given)) { }',
    'if (($n = $a.Count) -gt 1) { }',
    'for ($i = 0; ; ) { }',
    '$a | % { $_.B = 1 }',
    '$a | ? { $b = 1; $b }',
    '$a > out.txt',
    'if (git diff > $null) { }',
    'if (git pull && git push) { }',
    '$a = ~/bin/tool',
    'find . -name a -or -name b',
    'if (test 1 -eq 1) { }',
    '$a | where Name -eq 1',
    'function Test-A([switch] $And) { }\nTest-A -and 1',
    'Get-A -Path a -Or',
    'expr "1" + 2',
    'function Sum([int[]] $a, $b) { }\nSum(1, 2)',
    'function One($a) { }\nOne(1, 2)',
    'Unknown(1, 2)',
    `${ADD}Add (1, 2) 3`,
    'a || true',
    'function elif { }\nelif ($a) { }',
    'function new { }\nnew Crate(1)',
    'echo = 1',
    'cd \\\nls',
    'a & b > c',
    '[string].Name; [int].GetMethods()',
    'self.exe a',
    'log::info started',
    '${alias:-}; ${env:-a}',
    'source name',
    'grep [a]::b',
    '$a | % { $b | where $_ -eq 1 }',
    'filter f { $b | % $_ }',
    'try { } catch { $b | % $_.Name }',
    'Write-Host -NoNewline $true',
    'function f([switch] $a, $b) { }\nf -a $true',
    'Get-A -B $false',
    'if (Test-A -Match All) { }',
    'Write-Host done -f Green; Write-Host "{a}" -f Red',
    '//server/share/tool.exe',
    'Copy-Item "C:\\a\\" "C:\\b\\"',
    'a "b\\"> $null',
    '"$name.txt $a.Names ${a}.Name $($a.Name)"',
    'if (-not $a -eq $true) { }',
    "'a — b “c”' # it’s",
    '# .SYNOPSIS is a keyword\n$a = 1\n# .SYNOPSIS\n# Real.',
    '$a = 1\n# .EXAMPLE of a note\n$b = 2',
  ])('%j stays quiet', (text) => {
    expect(powershell.parse(text).diagnostics()).toEqual([]);
  });

  test.each([
    ['if ($a = 1) { } # posh-ignore', []],
    ['# posh-ignore\nif ($a = 1) { }', []],
    ['if ($a = 1) { } # posh-ignore: foreign-operator, assignment-in-condition why', []],
    ['if ($a = 1) { } # posh-ignore since it is a test', []],
    ['if ($a = 1) { } # posh-ignore: foreign-operator', ['assignment-in-condition']],
    ['a # posh-ignore\nif ($a = 1) { }', ['assignment-in-condition']],
    ['if ($a = 1) { "# posh-ignore" }', ['assignment-in-condition']],
    ['1 = 2 # posh-ignore', ['invalid-assignment']],
    ['1 = 2 # posh-ignore: invalid-assignment', []],
  ])('with its comment, %j reports %j', (text, codes) => {
    const diagnostics = powershell.parse(text).diagnostics();
    expect(diagnostics.map(({ code }) => code)).toEqual(codes);
  });

  test('no comment makes a broken script reliable', () => {
    const script = powershell.parse('$a $b # posh-ignore: unexpected-token');
    expect([script.diagnostics(), script.isReliable]).toEqual([[], false]);
    expect(() => script.toStandard()).toThrow(/cannot be rewritten/);
  });
});
