// A file's text as PowerShell decodes it, which is with less guessing than `decode` does.

import { decode } from './decode.js';
import { decodeAs } from './decoders.js';

const isUnicode = (encoding: string): boolean => encoding.startsWith('utf-');

/**
 * A byte order mark decides. Without one, 7.6 reads UTF-8, with U+FFFD for what is not, and 5.1
 * reads the machine's ANSI code page.
 * @param encoding What we read the bytes as. A code page is taken to be the machine's own, and
 *   anything else to mean a machine with Windows-1252.
 */
export function decodeAsTarget(bytes: Uint8Array, encoding: string, isLegacy: boolean): string {
  if (startsWithMark(bytes)) return decode(bytes).text;
  const codePage = isUnicode(encoding) ? 'windows-1252' : encoding;
  return decodeAs(isLegacy ? codePage : 'utf-8', bytes, false);
}

function startsWithMark(bytes: Uint8Array): boolean {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  return ['\xef\xbb\xbf', '\xff\xfe', '\xfe\xff', '\0\0\xfe\xff'].some((mark) =>
    start.startsWith(mark),
  );
}
