import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { load as loadInBrowser } from '../../dist/browser.js';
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

  const reportOn = (bytes, options) =>
    powershell
      .parse(bytes, options)
      .diagnostics()
      .map(({ code, startPosition: { row, column } }) => `${code} ${row}:${column}`);

  test.each(['créé', 'naïve año på'])(
    '%s stays Windows-1252, whatever else it could be',
    (text) => {
      expect(powershell.parse(Buffer.from(`# ${text}`, 'latin1')).text).toBe(`# ${text}`);
    },
  );

  test('Western text in Windows-1252 is no guess', () => {
    expect(reportOn(Buffer.from('"Gr\xf6\xdfe \xe4ndern" # caf\xe9', 'latin1'))).toEqual([]);
  });

  test.each([
    ['windows-1251', 'Файл не найден', 'd4e0e9eb20ede520ede0e9e4e5ed'],
    ['gbk', '文件不存在', 'cec4bcfeb2bbb4e6d4da'],
    ['shift_jis', '表示', '955c8ea6'],
    ['shift_jis', 'ファイルが見つかりません', '837483408343838b82aa8ca982c282a982e882dc82b982f1'],
    ['big5', '你好，世界', 'a741a66ea141a540acc9'],
    ['euc-kr', '안녕하세요', 'bec8b3e7c7cfbcbcbfe4'],
    ['windows-1250', 'Nie można znaleźć', '4e6965206d6fbf6e61207a6e616c659fe6'],
  ])('%s is guessed, with a warning that names it', (encoding, words, hex) => {
    const bytes = Buffer.concat([Buffer.from('echo "'), Buffer.from(hex, 'hex'), Buffer.from('"')]);
    const script = powershell.parse(bytes);
    expect([script.text, script.encoding]).toEqual([`echo "${words}"`, encoding]);
    expect(script.diagnostics()).toMatchObject([
      { code: 'guessed-encoding', message: expect.stringMatching(`${encoding}.*\`encoding\``) },
    ]);
    expect(reportOn(bytes, { encoding })).toEqual([]);
  });

  test('UTF-8 that is cut inside a character stays UTF-8', () => {
    expect(powershell.parse(Buffer.from('# 日本語').subarray(0, -1)).text).toBe('# 日本\ufffd');
  });

  test.each(['', '\ufeff'])('a stray byte after %j and UTF-8 is reported, and kept', (mark) => {
    const withText = (text) => Buffer.concat([Buffer.from(mark + text), Buffer.of(0xe9)]);
    const script = powershell.parse(withText('"café \ufffd" # '));
    expect([script.text, script.encoding]).toEqual(['"café \ufffd" # \ufffd', 'utf-8']);
    script.edit({ startIndex: 0, endIndex: 0, text: 'a ' });
    expect(script.diagnostics()).toMatchObject([
      { code: 'stray-byte', startIndex: 13, message: expect.stringContaining('0xE9') },
    ]);
    expect(Buffer.from(script.toBytes())).toEqual(withText('a "café \ufffd" # '));
  });

  test.each([
    ['# a — b\nWrite-Host "Done — bye"', 'not-in-target 1:17'],
    ['"é"\n$a = \'Привет, Вера\'', 'not-in-target 1:11'],
    ["# a — b\nWrite-Host 'Done — bye'", 'needs-byte-order-mark 1:17'],
    ['# a — b', 'needs-byte-order-mark 0:4'],
  ])('for 5.1, %j without a mark gives %s', (text, found) => {
    expect(reportOn(Buffer.from(text), { target: '5.1' })).toEqual([found]);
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

const CYRILLIC = Uint8Array.of(0x23, 0xcf, 0xf0, 0xe8, 0xe2, 0xe5, 0xf2);

test('the detector is loaded by the first file that needs it', () => {
  const program = `
    const isLoaded = () => Object.keys(require.cache).some((path) => path.includes('jschardet'));
    require('tree-sitter-posh').load().then((powershell) => {
      for (const bytes of [Buffer.from('é'), Buffer.of(${CYRILLIC})]) {
        powershell.parse(bytes).diagnostics();
        console.log(isLoaded());
      }
    });`;
  const options = { cwd: new URL('../..', import.meta.url), encoding: 'utf8' };
  expect(execFileSync(process.execPath, ['-e', program], options)).toMatch(/false[^]*true/);
});

test('the entry for browsers has no detector, and names its guess', async () => {
  const script = (await loadInBrowser()).parse(CYRILLIC);
  expect(script.diagnostics()).toMatchObject([
    { code: 'guessed-encoding', message: expect.stringContaining('windows-1252') },
  ]);
});
