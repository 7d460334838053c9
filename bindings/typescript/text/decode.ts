import { PoshError } from './errors.js';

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

/** A byte order mark decides; else the given encoding, which the bytes must fit; else the bytes themselves. */
export function decode(bytes: Uint8Array, label?: string): Decoded {
  const given = label === undefined ? undefined : encodingNamed(label);
  for (const [encoding, mark] of Object.entries(BYTE_ORDER_MARKS)) {
    if (mark.every((byte, i) => bytes[i] === byte)) {
      return {
        text: decodeAs(encoding, bytes.subarray(mark.length), false),
        encoding,
        hasByteOrderMark: true,
      };
    }
  }
  const encoding = given ?? wideEncodingOf(bytes) ?? 'utf-8';
  try {
    return {
      text: decodeAs(encoding, bytes, given !== undefined || encoding === 'utf-8'),
      encoding,
      hasByteOrderMark: false,
    };
  } catch (cause) {
    if (given)
      throw new PoshError(
        'invalid-encoding',
        `The bytes are not valid ${given}. Name another encoding, or none.`,
        { cause },
      );
    return decode(bytes, 'windows-1252');
  }
}

function encodingNamed(label: string): string {
  const [, width, order = 'le'] = /^utf-?(16|32)-?([lb]e)?$/.exec(label.toLowerCase()) ?? [];
  if (width) return `utf-${width}${order}`;
  try {
    return new TextDecoder(label).encoding;
  } catch (cause) {
    throw new PoshError(
      'invalid-encoding',
      `Unknown encoding ${JSON.stringify(label)}. Use a WHATWG name, such as windows-1251 or shift_jis.`,
      { cause },
    );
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

/** A script is largely ASCII, so in UTF-16 or UTF-32 its zero bytes fall in columns. */
function wideEncodingOf(bytes: Uint8Array): string | undefined {
  if (bytes.length % 2 || !bytes.includes(0)) return undefined;
  const zeros: [number, number, number, number] = [0, 0, 0, 0];
  const sample = bytes.subarray(0, 65536);
  sample.forEach((byte, at) => {
    if (byte === 0) zeros[(at % 4) as 0 | 1 | 2 | 3]++;
  });
  const [first, second, third, fourth] = zeros;
  const units = sample.length / 4;
  if (fourth === units && third > units / 2 && first < units / 2) return 'utf-32le';
  if (first === units && second > units / 2 && fourth < units / 2) return 'utf-32be';
  const [even, odd] = [first + third, second + fourth];
  if (Math.max(even, odd) < sample.length / 16) return undefined;
  return odd > 4 * even ? 'utf-16le' : even > 4 * odd ? 'utf-16be' : undefined;
}
