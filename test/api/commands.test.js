import { expect, test } from 'vitest';
import { onBothBackends } from './backends.js';

onBothBackends((powershell) => {
  const namesIn = (text) =>
    powershell
      .parse(text)
      .commands()
      .map(({ name }) => name);

  test('commands are found wherever they hide', () => {
    expect(
      namesIn(`param([ValidateScript({ a })] $p = (b))
      "$(c)"; @{ (d) = e }; f x$(g); class K { $q = (h); M() { i } }; @"\n$(j)\n"@; $x[(k)] > (l)`),
    ).toEqual([...'abcdefghijkl']);
  });

  test('a command could pass for a DSC resource, so the list is not reliable', () => {
    expect(powershell.parse('configuration c { evil x { a = 1 } }').isReliable).toBe(false);
    expect(powershell.parse('configuration c { Node n { evil } }').isReliable).toBe(true);
  });

  test('names are decoded, and built-in aliases resolved beside them', () => {
    const commands = powershell
      .parse(
        'i`ex 1; & \'iex\'; I"E"x; . Microsoft.PowerShell.Utility\\Invoke-Expression; & "ie$x"; ls; .\\iex',
      )
      .commands();
    expect(
      commands.map(({ operator, name, resolvedName }) => [operator, name, resolvedName]),
    ).toEqual([
      [null, 'iex', 'Invoke-Expression'],
      ['&', 'iex', 'Invoke-Expression'],
      [null, 'IEx', 'Invoke-Expression'],
      ['.', 'Microsoft.PowerShell.Utility\\Invoke-Expression', 'Invoke-Expression'],
      ['&', null, null],
      [null, 'ls', 'Get-ChildItem'],
      [null, '.\\iex', '.\\iex'],
    ]);
  });

  test.each([
    ["a directive's quoted text", "#requires -Modules 'x -CommandTermination Semicolon'\na\nb"],
    ['a module named like a directive', '#requires -Modules My-CommandTermination.Semicolon\na\nb'],
    ["text after a directive's end", '#requires -Version 7; -CommandTermination Semicolon\na\nb'],
    ['an escaped `--%`', 'a `--% <#\nb\n#>'],
    ['a partly quoted `--%`', "a -'-%' <#\nb\n#>"],
    ['a quoted `--%` before a parameter', "a '--%' -x <#\nb\n#>"],
    ['a quoted `--%` before anything else', "a '--%' x; b"],
    ["a resource's name on a later line", 'configuration c { a\n$x\n{ b = 1 } }'],
    [
      "a resource's shape inside settings",
      'configuration c { Script s { GetScript = { a x { b = 1 } } } }',
    ],
  ])('no command hides behind %s', (_, text) => {
    expect(namesIn(text)).toEqual(['a', 'b']);
  });

  test.each([
    ['a', true],
    ['1 = 2', true],
    ['a; if (', false],
    ['a @\n  b', false],
    ['a `u{2d}-% <#\nb\n#> c', false],
    ['"$(\'(\').Insert(0, (a)))"', false],
    ['@"\n$(#Requires -CommandTermination Semicolon\n)\n"@; a\nb', false],
  ])('isReliable for %j is %s', (text, isReliable) => {
    expect(powershell.parse(text).isReliable).toBe(isReliable);
  });

  test('a broken line keeps the commands around it and after its pipe', () => {
    expect(namesIn('a\n$x $y | b\nc')).toEqual(['a', 'b', 'c']);
  });
});
