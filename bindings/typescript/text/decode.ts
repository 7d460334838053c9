// Finds out a file's encoding, and decodes it.

import { type CodePageDetector, guessCodePage, isMostlyUtf8 } from './code-pages.js';
import { decodeAs, tryDecoding } from './decoders.js';
import { PoshError } from './errors.js';
import { wideEncodingOf } from './wide-encodings.js';

export interface Decoded {
  text: string;
  /** A WHATWG name such as `utf-8` or `windows-1252`, or `utf-32le` or `utf-32be`. */
  encoding: string;
  hasByteOrderMark: boolean;
  /** Whether the encoding is a code page that was guessed, and may well be wrong. */
  isGuess?: boolean;
}

/** UTF-32 comes first, since its little-endian mark starts with UTF-16's. */
const BYTE_ORDER_MARKS = {
  'utf-32le': [0xff, 0xfe, 0, 0],
  'utf-32be': [0, 0, 0xfe, 0xff],
  'utf-8': [0xef, 0xbb, 0xbf],
  'utf-16le': [0xff, 0xfe],
  'utf-16be': [0xfe, 0xff],
};

/** A byte order mark decides; else the given encoding, which must fit; else the bytes do. */
export function decode(bytes: Uint8Array, label?: string, detect?: CodePageDetector): Decoded {
  const given = label === undefined ? undefined : encodingNamed(label);
  return decodeMarked(bytes) ?? (given ? decodeGiven(bytes, given) : decodeUnnamed(bytes, detect));
}

function decodeMarked(bytes: Uint8Array): Decoded | undefined {
  for (const [encoding, mark] of Object.entries(BYTE_ORDER_MARKS)) {
    if (!mark.every((byte, place) => bytes[place] === byte)) continue;
    const text = decodeAs(encoding, bytes.subarray(mark.length), false);
    return { text, encoding, hasByteOrderMark: true };
  }
  return undefined;
}

function decodeUnmarked(bytes: Uint8Array, encoding: string, fatal: boolean): Decoded {
  return { text: decodeAs(encoding, bytes, fatal), encoding, hasByteOrderMark: false };
}

function decodeGiven(bytes: Uint8Array, encoding: string): Decoded {
  try {
    return decodeUnmarked(bytes, encoding, true);
  } catch (cause) {
    const message = `The bytes are not valid ${encoding}. Name another encoding, or none.`;
    throw new PoshError('invalid-encoding', message, { cause });
  }
}

function decodeUnnamed(bytes: Uint8Array, detect?: CodePageDetector): Decoded {
  const wide = wideEncodingOf(bytes);
  if (wide) return decodeUnmarked(bytes, wide, false);
  const text = tryDecoding('utf-8', bytes);
  if (text !== undefined) return { text, encoding: 'utf-8', hasByteOrderMark: false };
  if (isMostlyUtf8(bytes)) return decodeUnmarked(bytes, 'utf-8', false);
  const { encoding, isGuess } = guessCodePage(bytes, detect);
  return { ...decodeUnmarked(bytes, encoding, false), isGuess };
}

function encodingNamed(label: string): string {
  const [, width, order = 'le'] = /^utf-?(16|32)-?([lb]e)?$/.exec(label.toLowerCase()) ?? [];
  if (width) return `utf-${width}${order}`;
  try {
    return new TextDecoder(label).encoding;
  } catch (cause) {
    const advice = 'Use a WHATWG name, such as windows-1251 or shift_jis.';
    const message = `Unknown encoding ${JSON.stringify(label)}. ${advice}`;
    throw new PoshError('invalid-encoding', message, { cause });
  }
}
