// Odd texts, with the answers of PowerShell 7.6.

import { expect, test } from 'vitest';
import { onBothBackends, textAt } from './backends.js';

onBothBackends((powershell) => {
  const codesOf = (text) => {
    const diagnostics = powershell.parse(text).diagnostics();
    return diagnostics.map(({ code }) => code);
  };

  test.each([
    ['"$(a""";b;""")"', ['a"""', 'b']],
    ['"$("`"";b;x"")"', []],
    ['"$(a""x;b;y"")"', ['a""x;b;y""']],
    ['"$(a`"b c`" d)"', ['a`"b c`" d']],
    ['"$(a -p`";b;`")"', ['a -p`";b;`"']],
  ])('quotes are halved in %s', (text, commands) => {
    const script = powershell.parse(text);
    expect(script.commands().map((command) => textAt(script, command))).toEqual(commands);
    expect(script.isReliable).toBe(true);
  });

  test.each(['"$(.`"a`")"', '"$("$(a `"b`")")"'])('the quotes in %s are in doubt', (text) => {
    expect(powershell.parse(text).isReliable).toBe(false);
  });

  test.each([
    ['[A`u]$a', 'invalid-escape'],
    ['$a = [A`ull()]$b', 'invalid-escape'],
    ['1#"', 'unclosed-string'],
    ['$a = +0b', 'invalid-number'],
  ])('%s gives %s', (text, code) => {
    expect(codesOf(text)).toEqual([code]);
  });

  test.each(['([A`u]$a)', '1 #"', '1#"\n# "', '${a`:b}', '0b'])('%j is valid', (text) => {
    expect(codesOf(text)).toEqual([]);
  });

  test('an escaped colon still ends a drive', () => {
    expect(powershell.parse('${a`:}').root.hasError).toBe(true);
  });

  test('a backtick escapes NUL at the start of a word, but not later', () => {
    const argumentsOf = (text) => powershell.parse(text).commands()[0].arguments;
    expect(argumentsOf('echo `\0b')).toHaveLength(1);
    expect(argumentsOf('echo a`\0b')).toHaveLength(2);
  });

  test.each([
    ['<# .EXAMPLE #>', 1],
    ['<#.EXAMPLE#>', 1],
    ['## .NOTES', 1],
    ['# .PARAMETER Name', 1],
    ['<# .EXAMPLE extra words #>', 0],
    ['<## .NOTES #>', 0],
    ['# .NOTES#', 0],
    ['<# .PARAMETER #>', 0],
  ])('%s has %i help keywords', (text, count) => {
    const { root } = powershell.parse(`${text}\nGet-Date`);
    expect(root.descendantsOfType('help_keyword')).toHaveLength(count);
    expect(root.descendantsOfType('command')).toHaveLength(1);
  });

  test('`param` may follow several comments of help', () => {
    const { root } = powershell.parse('{\n# .NOTES\n# A note.\n<# .LINK #>\nparam()\n}');
    expect(root.descendantsOfType('param_block')).toHaveLength(1);
  });
});
