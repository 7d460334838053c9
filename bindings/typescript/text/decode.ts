import { PoshError } from './errors.js';
import { wideEncodingOf } from './wide-encodings.js';

export interface Decoded {
  text: string;
  /** A WHATWG name such as `utf-8` or `windows-1252`, or `utf-32le` or `utf-32be`. */
  encoding: string;
  hasByteOrderMark: boolean;
}

/** UTF-32 comes first, since its little-endian mark starts with UTF-16's. */
const BYTE_ORDER_MARKS = {
  'utf-32le': [0xff, 0xfe, 0, 0],
  'utf-32be': [0, 0, 0xfe, 0xff],
  'utf-8': [0xef, 0xbb, 0xbf],
  'utf-16le': [0xff, 0xfe],
  'utf-16be': [0xfe, 0xff],
};

/** Bytes 0x80 to 0x9F. Some releases of Node 20 decode Windows-1252 as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** A byte order mark decides; else the given encoding, which must fit; else the bytes do. */
export function decode(bytes: Uint8Array, label?: string): Decoded {
  const given = label === undefined ? undefined : encodingNamed(label);
  return decodeMarked(bytes) ?? (given ? decodeGiven(bytes, given) : decodeUnnamed(bytes));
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

function decodeUnnamed(bytes: Uint8Array): Decoded {
  const wide = wideEncodingOf(bytes);
  if (wide) return decodeUnmarked(bytes, wide, false);
  try {
    return decodeUnmarked(bytes, 'utf-8', true);
  } catch {
    return decodeUnmarked(bytes, 'windows-1252', false);
  }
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

export function decodeAs(encoding: string, bytes: Uint8Array, fatal: boolean): string {
  if (encoding.startsWith('utf-32')) return decodeUtf32(bytes, encoding === 'utf-32le', fatal);
  const text = new TextDecoder(encoding, { fatal, ignoreBOM: true }).decode(bytes);
  return encoding === 'windows-1252'
    ? text.replace(/[\x80-\x9f]/g, (c) => WINDOWS_1252.charAt(c.charCodeAt(0) - 0x80))
    : text;
}

function decodeUtf32(bytes: Uint8Array, isLittleEndian: boolean, fatal: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const characters: string[] = [];
  for (let at = 0; at < bytes.length; at += 4) {
    const point = at + 4 <= bytes.length ? view.getUint32(at, isLittleEndian) : Infinity;
    if (point > 0x10ffff && fatal) throw new RangeError(`No character at byte ${at}`);
    characters.push(point > 0x10ffff ? '\ufffd' : String.fromCodePoint(point));
  }
  return characters.join('');
}
