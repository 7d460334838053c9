import { expect, test } from 'vitest';
import { onBothBackends } from './backends.js';

onBothBackends((powershell) => {
  const valueOfArgument = (text) => {
    const script = powershell.parse(`echo ${text}`);
    return script.valueOf(script.root.namedChildren[0].argumentNodes[0]);
  };

  test.each([
    ["'it''s'", "it's"],
    ['‘curly’', 'curly'],
    ["''", ''],
    ['"a`tb""c`$d"', 'a\tb"c$d'],
    ['"`u{1F600}`e`0"', '😀\x1b\0'],
    ['"5$"', '5$'],
    ["@'\r\na\r\n''b\r\n'@", "a\r\n''b"],
    ['@"\n`n""\n"@', '\n""'],
    ['@"\n"@', ''],
    ['a\'b c\'"d"`;', 'ab cd;'],
    ["-a`b'c'", '-a`bc'],
    [":a'b", ":a'b"],
    ['`\0a`n', '\0a\n'],
    ['256uy', '256uy'],
    ['0b11111111ukb', 261120],
    ['"$a"', undefined],
    ['a$(1)', undefined],
    ['a"$b"', undefined],
    ['$a', undefined],
    ['(1)', undefined],
  ])('the argument %j is %j', (text, value) => {
    expect(valueOfArgument(text)).toBe(value);
  });

  test.each([
    ['42', 42],
    ['–7', -7],
    ['1.5e3', 1500],
    ['.5', 0.5],
    ['1.5kb', 1536],
    ['2.5l', 2],
    ['3.5y', 4],
    ['1d', 1],
    ['0x', 0],
    ['0x1D', 29],
    ['0xFFy', -1],
    ['0xFFFFFFFF', -1],
    ['0xFFFFFFFFu', 4294967295],
    ['0b11111111', -1],
    ['0b011111111', 255],
    ['5n', 5n],
    ['9223372036854775807', 9223372036854775807n],
    ['8pb', 9007199254740992n],
    ['99999999999999999999999999999999', 9.999999999999999e31],
    ['128y', undefined],
    ['-1u', undefined],
  ])('the number %s is %s', (text, value) => {
    const script = powershell.parse(text);
    expect(script.valueOf(script.root.namedChildren[0])).toBe(value);
  });

  test("inside a string's subexpression a doubled quote is one", () => {
    const script = powershell.parse('"$(f ""a"" \'b""c\')"');
    expect(script.commands()[0].node.argumentNodes.map((node) => script.valueOf(node))).toEqual([
      'a',
      'b"c',
    ]);
  });
});
