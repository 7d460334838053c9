import { expect, test } from 'vitest';
import { onBothBackends, textAt } from './backends.js';

const shape = (symbols) =>
  symbols.map(({ kind, name, children }) =>
    children.length ? [`${kind} ${name}`, shape(children)] : `${kind} ${name}`,
  );

onBothBackends((powershell) => {
  const outlineOf = (text) => shape(powershell.parse(text).symbols());

  test('definitions nest', () => {
    expect(
      outlineOf(`
      param($Top)
      function global:f { [Alias('ff')] param($a) filter g { $local = 1; $script:count = 2 } }
      workflow w { }
      configuration 'Site' { }
      class C { [int] $P; C() { } [void] M([Alias('no')] $x) { } }
      enum E { A; B = 2 }`),
    ).toEqual([
      'parameter Top',
      ['function global:f', ['alias ff', 'parameter a', ['filter g', ['variable script:count']]]],
      'workflow w',
      'configuration Site',
      ['class C', ['property P', 'constructor C', ['method M', ['parameter x']]]],
      ['enum E', ['enum_member A', 'enum_member B']],
    ]);
  });

  test('a script-level variable is listed once, where it is first set', () => {
    expect(
      outlineOf(
        '$a = 1; $A = 2; [int]$b, ${c d} = 1, 2; $env:X = 1; $null = 1; $a.p = 1; & { param($p) $inner = 1 }',
      ),
    ).toEqual(['variable a', 'variable b', 'variable c d']);
  });

  test('aliases, regions and Pester blocks', () => {
    expect(
      outlineOf(`
      #region Set-up
      Set-Alias ll Get-ChildItem
      nal -Value Get-Date -Name:now
      #endregion
      #region never closed
      Describe -Tag Slow 'Parser' { Context "for $x" { It -Skip 'works' { } } }
      It is prose`),
    ).toEqual([
      ['region Set-up', ['alias ll', 'alias now']],
      ['describe Parser', [['context for $x', ['it works']]]],
    ]);
  });

  test('a half-typed line leaves the outline whole', () => {
    expect(outlineOf('function a {\n  if ($x -eq (\n  $y = 1\n}\nfunction b { }')).toEqual([
      'function a',
      'function b',
    ]);
  });

  const HELP =
    '.SYNOPSIS\n  Greets.\n.PARAMETER name\n  Whom.\n.EXAMPLE\n  f a\n    | g\n.EXAMPLE\n  f b\n.LINK\nx\n';
  test.each([
    ['above', `<#\n${HELP}#>\n\nfunction f($Name) { }`],
    ['at the start', `function f {\n<#\n${HELP}#>\nparam($Name) }`],
    ['at the end', `function f($Name) { 1\n<#\n${HELP}#>\n}`],
    ['in line comments', `${HELP.replace(/^(?=.)/gm, '# ')}function f($Name) { }`],
    ['with CRLF', `<#\n${HELP}#>\nfunction f($Name) { }`.replaceAll('\n', '\r\n')],
  ])('help %s is parsed into sections', (_, text) => {
    const script = powershell.parse(text);
    const [{ help, children }] = script.symbols();
    expect(help).toMatchObject({
      synopsis: 'Greets.',
      parameters: { name: 'Whom.' },
      examples: ['f a\n  | g', 'f b'],
      links: ['x'],
    });
    expect(children[0].help.description).toBe('Whom.');
    expect(script.help()).toBeUndefined();
  });

  test("help two blank lines above a function is the script's", () => {
    const script = powershell.parse(`<#\n${HELP}#>\n\n\nfunction f { }`);
    expect([script.help().synopsis, script.symbols()[0].help]).toEqual(['Greets.', undefined]);
  });

  test("a data file's keys, Pester's hooks and Set-Variable are in the outline", () => {
    expect(
      outlineOf("@{ RootModule = 'Kit.psm1'; PrivateData = @{ PSData = @{ Tags = 'a' } } }"),
    ).toEqual(['key RootModule', ['key PrivateData', [['key PSData', ['key Tags']]]]]);
    expect(outlineOf("Describe 'Cart' { BeforeAll { }; AfterEach { } }")).toEqual([
      ['describe Cart', ['hook BeforeAll', 'hook AfterEach']],
    ]);
    expect(outlineOf('Set-Variable -Name Ceiling -Value 9; $a = @{ k = 1 }')).toEqual([
      'variable Ceiling',
      'variable a',
    ]);
  });

  test.each([
    ['Mock Get-Crate { }', 'command Get-Crate'],
    ['Export-ModuleMember Get-Crate', 'command Get-Crate'],
    ['New-Object Crate', 'type Crate'],
    [". (Join-Path $PSScriptRoot 'a.ps1')", 'import a.ps1'],
    ["@{ RootModule = 'Kit.psm1' }", 'import Kit.psm1'],
    ['function f($Topic) { }; f -Top 1', 'parameter Top'],
  ])('%j refers once to the %s', (text, reference) => {
    const found = powershell
      .parse(text)
      .references()
      .map(({ kind, name }) => `${kind} ${name}`);
    expect(found.filter((each) => each === reference)).toHaveLength(1);
  });

  test.each([
    [
      'Size',
      'function A($Size) { $Size }\nfunction B { param($Size) $Size }',
      '0 definition, 0 reference, 1 definition, 1 reference',
    ],
    ['n', 'function f { $n = 1; $n; $n = 2 }', '0 definition, 0 reference, 0 reference'],
    ['row', 'foreach ($row in 1..2) { $row }', '0 definition, 0 reference'],
    [
      'Topic',
      'function f($Topic) { }\nf -Top hi\n$p = @{ Topic = 1 }; f @p',
      '0 definition, 0 reference, 0 reference',
    ],
    [
      'f',
      "function f { [Alias('g')] param() }\nSet-Alias h f\ng; h",
      '0 definition, 0 reference, 1 reference, 2 reference',
    ],
    ['$Ceiling', 'Set-Variable -Name Ceiling -Value 9\n$Ceiling', '0 definition, 0 reference'],
  ])('find(%j) tells things and roles in %j', (name, text, due) => {
    const found = powershell.parse(text).find(name);
    expect(found.map(({ thing, role }) => `${thing} ${role}`).join(', ')).toBe(due);
  });

  test('references have the range of their name', () => {
    const script =
      powershell.parse(`#Requires -Modules A, @{ ModuleName = 'B'; ModuleVersion = '1.0' }
      using module ./c.psm1
      . "$PSScriptRoot/d.ps1"
      ipmo -Force E, 'F'
      [List[int]]::new().Count; & 'g' @h`);
    expect(
      script
        .references()
        .map((reference) => `${reference.kind} ${reference.name} ${textAt(script, reference)}`),
    ).toEqual([
      'import A A',
      "import B 'B'",
      'import ./c.psm1 ./c.psm1',
      'import $PSScriptRoot/d.ps1 "$PSScriptRoot/d.ps1"',
      'variable PSScriptRoot $PSScriptRoot',
      'call ipmo ipmo',
      'import E E',
      "import F 'F'",
      'type List List',
      'type int int',
      'method new new',
      'property Count Count',
      "call g 'g'",
      'variable h @h',
    ]);
  });

  test('find() ignores case, scopes, modules and built-in aliases', () => {
    const script = powershell.parse(
      'function script:Get-Item { }; GET-ITEM; gi; Mod\\Get-Item; $n = 1; $global:N; $env:n; n',
    );
    const found = (name) =>
      script.find(name).map((occurrence) => `${occurrence.role} ${textAt(script, occurrence)}`);
    expect(found('get-item')).toEqual([
      'definition script:Get-Item',
      'reference GET-ITEM',
      'reference gi',
      'reference Mod\\Get-Item',
    ]);
    expect(found('$script:n')).toEqual(['definition $n', 'reference $global:N']);
    expect(found('n')).toEqual(['definition $n', 'reference $global:N', 'reference n']);
  });
});
