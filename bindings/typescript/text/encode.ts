// The inverse of decode.ts.

import { decodeAs } from './decoders.js';
import { PoshError } from './errors.js';

export const BYTE_ORDER_MARK = '\ufeff';
export const REPLACEMENT_CHARACTER = '\ufffd';

const LONE_SURROGATE = /\p{Surrogate}/u;

export function encode(text: string, encoding: string): Uint8Array {
  const [half] = LONE_SURROGATE.exec(text) ?? [];
  if (half) throw cannotWrite(half, encoding);
  if (encoding === 'utf-8') return new TextEncoder().encode(text);
  if (encoding.startsWith('utf-16')) {
    const units = new Uint16Array(text.length).map((_, at) => text.charCodeAt(at));
    return encodeUnits(units, encoding);
  }
  if (encoding.startsWith('utf-32')) {
    const units = Uint32Array.from(text, (character) => character.codePointAt(0) ?? 0);
    return encodeUnits(units, encoding);
  }
  return encodeLegacy(text, encoding);
}

/** Undefined if the encoding lacks the character. */
export function encodeCharacter(
  character: string,
  encoding: string,
): ArrayLike<number> | undefined {
  if (encoding.startsWith('utf-')) return encode(character, encoding);
  return legacyTable(encoding).get(character);
}

function cannotWrite(character: string, encoding: string): PoshError {
  const advice = LONE_SURROGATE.test(character)
    ? 'It is half of a character.'
    : 'Save the script as UTF-8 first.';
  const message = `${JSON.stringify(character)} cannot be written as ${encoding}. ${advice}`;
  return new PoshError('invalid-encoding', message);
}

function encodeUnits(units: Uint16Array | Uint32Array, encoding: string): Uint8Array {
  const width = units.BYTES_PER_ELEMENT;
  const isLittleEndian = encoding.endsWith('le');
  const shiftOf = (place: number): number => 8 * (isLittleEndian ? place : width - 1 - place);
  return new Uint8Array(units.length * width).map(
    (_, at) => (units[Math.floor(at / width)] ?? 0) >>> shiftOf(at % width),
  );
}

function encodeLegacy(text: string, encoding: string): Uint8Array {
  const table = legacyTable(encoding);
  const bytes: number[] = [];
  for (const character of text) {
    const sequence = table.get(character);
    if (!sequence) throw cannotWrite(character, encoding);
    bytes.push(...sequence);
  }
  return Uint8Array.from(bytes);
}

const legacyTables = new Map<string, Map<string, number[]>>();

/**
 * Platforms have decoders but no encoders, so this asks the decoder about each byte, and about each
 * pair that starts with a byte that is no character by itself.
 */
function legacyTable(encoding: string): Map<string, number[]> {
  const known = legacyTables.get(encoding);
  if (known) return known;
  const table = new Map<string, number[]>();
  const learn = (...bytes: number[]): boolean => {
    const character = decodeAs(encoding, Uint8Array.from(bytes), false);
    if (character.includes(REPLACEMENT_CHARACTER)) return false;
    if (!table.has(character)) table.set(character, bytes);
    return true;
  };
  for (let first = 0; first < 256; first++) {
    if (learn(first)) continue;
    for (let second = 0x40; second < 256; second++) learn(first, second);
  }
  legacyTables.set(encoding, table);
  return table;
}
