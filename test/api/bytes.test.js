import { expect, test } from 'vitest';
import { native as powershell } from './backends.js';

const bytesOf = (text) => new Uint8Array(Buffer.from(text, 'latin1'));

/** Replaces the first `a`. */
function edited(bytes, options, text = 'bb') {
  const script = powershell.parse(bytesOf(bytes), options);
  const startIndex = script.text.indexOf('a');
  script.edit({ startIndex, endIndex: startIndex + 1, text });
  return script;
}

test.each([
  ['UTF-8 with CRLF', 'a\r\n# \xc3\xa9\n', 'bb\r\n# \xc3\xa9\n'],
  [
    'a stray byte',
    '\xef\xbb\xbf#\xe9\na #\xe2\x82 \xef\xbf\xbd',
    '\xef\xbb\xbf#\xe9\nbb #\xe2\x82 \xef\xbf\xbd',
  ],
  ['Windows-1252', 'a # \x93\x81', 'bb # \x93\x81', { encoding: 'windows-1252' }],
  ['half a pair in UTF-16', '\xff\xfea\0 \0\0\xd8#\0!', '\xff\xfeb\0b\0 \0\0\xd8#\0!'],
  ['UTF-32', '\0\0\xfe\xff\0\0\0a\0\x20\0\0', '\0\0\xfe\xff\0\0\0b\0\0\0b\0\x20\0\0'],
  [
    'both spellings of ≒ in Shift JIS',
    'a # \x81\xe0\x87\x90',
    'bb # \x81\xe0\x87\x90',
    { encoding: 'shift_jis' },
  ],
  [
    'four bytes of GB18030',
    'a # \x81\x30\x81\x30',
    'bb # \x81\x30\x81\x30',
    { encoding: 'gb18030' },
  ],
])('toBytes() keeps every untouched byte: %s', (_, before, after, options) => {
  expect(powershell.parse(bytesOf(before), options).toBytes()).toEqual(bytesOf(before));
  expect(edited(before, options).toBytes()).toEqual(bytesOf(after));
});

test('a stray byte goes with the text that an edit removes', () => {
  const script = powershell.parse(bytesOf('\xef\xbb\xbf#\xe9 \xea'));
  script.edit({ startIndex: 1, endIndex: 2, text: 'é' });
  expect(script.toBytes()).toEqual(bytesOf('\xef\xbb\xbf#\xc3\xa9 \xea'));
});

test('a string becomes UTF-8', () => {
  expect(powershell.parse('\ufeff#é').toBytes()).toEqual(bytesOf('\xef\xbb\xbf#\xc3\xa9'));
});

test('what cannot be written is refused', () => {
  const options = { encoding: 'windows-1252' };
  expect(() => edited('a', options, 'ж').toBytes()).toThrow(
    /"ж" cannot be written as windows-1252/,
  );
  expect(() => edited('a', {}, '\ud800').toBytes()).toThrow(/half of a character/);
  expect(() => edited('\xef\xbb\xbf#\xc3a\xa9', {}, '').toBytes()).toThrow(/would change them/);
});
