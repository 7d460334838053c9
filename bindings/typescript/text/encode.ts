import { PoshError } from '../errors.js';
import { decodeAs } from './decode.js';

/** The inverse of `decode`. */
export function encode(text: string, encoding: string, withByteOrderMark = false): Uint8Array {
  const marked = withByteOrderMark ? `\ufeff${text}` : text;
  if (encoding === 'utf-8') return new TextEncoder().encode(marked);
  if (encoding.startsWith('utf-16'))
    return encodeUnits(
      Uint16Array.from({ length: marked.length }, (_, at) => marked.charCodeAt(at)),
      encoding,
    );
  if (encoding.startsWith('utf-32'))
    return encodeUnits(
      Uint32Array.from(marked, (character) => character.codePointAt(0) ?? 0),
      encoding,
    );
  return encodeLegacy(text, encoding);
}

function encodeUnits(units: Uint16Array | Uint32Array, encoding: string): Uint8Array {
  const width = units.BYTES_PER_ELEMENT;
  const shiftOf = (place: number): number =>
    8 * (encoding.endsWith('le') ? place : width - 1 - place);
  return new Uint8Array(units.length * width).map(
    (_, at) => (units[Math.floor(at / width)] ?? 0) >>> shiftOf(at % width),
  );
}

/** Platforms have decoders but no encoders, so this asks the decoder about each byte, and each pair that starts a character. */
function encodeLegacy(text: string, encoding: string): Uint8Array {
  const table = new Map<string, number[]>();
  const learn = (...bytes: number[]): boolean => {
    const character = decodeAs(encoding, Uint8Array.from(bytes), false);
    if (character.includes('\ufffd')) return false;
    if (!table.has(character)) table.set(character, bytes);
    return true;
  };
  for (let first = 0; first < 256; first++) {
    if (!learn(first)) for (let second = 0x40; second < 256; second++) learn(first, second);
  }
  return Uint8Array.from(
    [...text].flatMap((character) => {
      const bytes = table.get(character);
      if (!bytes)
        throw new PoshError(
          'invalid-encoding',
          `${JSON.stringify(character)} cannot be written as ${encoding}. Save the script as UTF-8 first.`,
        );
      return bytes;
    }),
  );
}
