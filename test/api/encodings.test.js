import { expect, test } from 'vitest';
import { onBothBackends, views } from './backends.js';

const TEXT = 'function Grüße { “café” – 1 }\n';
const utf16be = (text) => Buffer.from(text, 'utf16le').swap16();
const utf32le = (text) =>
  Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);
const WINDOWS_1252 = Buffer.from('function Gr\xfc\xdfe { \x93caf\xe9\x94 \x96 1 }\n', 'latin1');

onBothBackends((powershell) => {
  const encoders = {
    'utf-8': (text) => Buffer.from(text),
    'utf-16le': (text) => Buffer.from(text, 'utf16le'),
    'utf-16be': utf16be,
    'utf-32le': utf32le,
    'utf-32be': (text) => utf32le(text).swap32(),
  };

  test.each(
    Object.keys(encoders).flatMap((encoding) => [
      [encoding, true],
      [encoding, false],
    ]),
  )('%s, with a mark: %s', (encoding, hasByteOrderMark) => {
    const script = powershell.parse(encoders[encoding](hasByteOrderMark ? `\ufeff${TEXT}` : TEXT));
    expect([script.text, script.encoding, script.hasByteOrderMark]).toEqual([
      TEXT,
      encoding,
      hasByteOrderMark,
    ]);
  });

  test('what is not UTF-8 is Windows-1252', () => {
    expect(powershell.parse(WINDOWS_1252)).toMatchObject({ text: TEXT, encoding: 'windows-1252' });
  });

  test('the option names any other encoding, which the bytes must fit', () => {
    expect(
      powershell.parse(Uint8Array.of(0xe4, 0xe0).buffer, { encoding: 'cp1251' }),
    ).toMatchObject({ text: 'да', encoding: 'windows-1251' });
    expect(() => powershell.parse(WINDOWS_1252, { encoding: 'utf-8' })).toThrow(/not valid utf-8/);
    expect(() => powershell.parse(WINDOWS_1252, { encoding: 'klingon' })).toThrow(
      /Unknown encoding "klingon"/,
    );
  });

  test('an empty file, or one with only a mark, has nothing in it', () => {
    for (const source of ['', new Uint8Array(), Buffer.from('\ufeff'), '\ufeff'])
      expect(Object.values(views(powershell.parse(source))).flat()).toEqual([]);
  });

  test("a string keeps its byte order mark, so that indexes are the caller's", () => {
    expect(powershell.parse('\ufeffGet-A').commands()).toMatchObject([
      { name: 'Get-A', startIndex: 1 },
    ]);
  });

  test.each(['\r\n', '\r'])('line ends %j and a signature change nothing', (end) => {
    const script = powershell.parse(
      '# .SYNOPSIS\n# Hi\nfunction f {\n  a `\n  -b\n}\n# SIG # Begin signature block\n# MIIx\n# SIG # End signature block\n'.replaceAll(
        '\n',
        end,
      ),
    );
    expect([
      script.diagnostics(),
      script.symbols()[0].help.synopsis,
      script.commands().length,
    ]).toEqual([[], 'Hi', 1]);
  });
});
