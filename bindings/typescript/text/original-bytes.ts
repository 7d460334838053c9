// Writes an edited text back so that every untouched byte stays as it was. Encoding the text is not
// always enough: invalid bytes all decode alike, and some code pages spell a character in two ways.

import type { Decoded } from './decode.js';
import { decodeAs } from './decoders.js';
import type { Edit } from './edits.js';
import { BYTE_ORDER_MARK, encode, encodeCharacter, REPLACEMENT_CHARACTER } from './encode.js';
import { PoshError } from './errors.js';
import { lastAtOrBefore, type Span } from './ranges.js';
import { afterEdits, type Stretch, wholeText } from './stretches.js';

/** A character that encoding would not turn into the bytes that it came from. */
interface Oddity extends Span {
  readonly bytes: Uint8Array;
}

/** In any encoding, in bytes. */
const LONGEST_CHARACTER = 4;

export class OriginalBytes {
  readonly encoding: string;
  readonly hasByteOrderMark: boolean;
  readonly isGuess: boolean;
  readonly #mark: Uint8Array;
  /** Kept only where the text may hold an oddity. */
  readonly #doubtful: { bytes: Uint8Array; text: string } | undefined;
  #stretches: Stretch[];
  #strays: Oddity[] | undefined;

  constructor(bytes: Uint8Array, { text, encoding, hasByteOrderMark, isGuess = false }: Decoded) {
    this.encoding = encoding;
    this.hasByteOrderMark = hasByteOrderMark;
    this.isGuess = isGuess;
    this.#mark = hasByteOrderMark ? encode(BYTE_ORDER_MARK, encoding) : new Uint8Array();
    this.#stretches = wholeText(text.length);
    const hasOneSpelling = encoding.startsWith('utf-') || encoding === 'windows-1252';
    if (hasOneSpelling && !text.includes(REPLACEMENT_CHARACTER)) return;
    // A copy, since the caller may use its buffer again.
    this.#doubtful = { bytes: new Uint8Array(bytes.subarray(this.#mark.length)), text };
  }

  /** The edits must be in order. */
  noteEdits(edits: readonly Edit[]): void {
    if (this.#doubtful) this.#stretches = afterEdits(this.#stretches, edits);
  }

  /** The bytes that are no character, where they stand in the edited text as U+FFFD. */
  strayBytes(): Oddity[] {
    if (!this.#doubtful) return [];
    this.#strays ??= findStrays(this.#doubtful.bytes, this.#doubtful.text, this.encoding);
    return this.#strays.flatMap((stray) => {
      const shift = this.#shiftOf(stray);
      if (shift === undefined) return [];
      return { start: stray.start + shift, end: stray.end + shift, bytes: stray.bytes };
    });
  }

  /** The bytes of the text that the edits have led to. */
  write(text: string): Uint8Array {
    return joinBytes([this.#mark, this.#writeBody(text)]);
  }

  #writeBody(text: string): Uint8Array {
    const { encoding } = this;
    if (!this.#doubtful) return encode(text, encoding);
    const { bytes, text: originalText } = this.#doubtful;
    const isUnedited = this.#stretches.length === 1;
    if (isUnedited) return bytes;

    const pieces: Uint8Array[] = [];
    let at = 0;
    for (const oddity of findOddities(bytes, originalText, encoding)) {
      const shift = this.#shiftOf(oddity);
      if (shift === undefined) continue;
      pieces.push(encode(text.slice(at, oddity.start + shift), encoding), oddity.bytes);
      at = oddity.end + shift;
    }
    const body = joinBytes([...pieces, encode(text.slice(at), encoding)]);
    // Two stray bytes that an edit has brought together may form a character.
    if (decodeAs(encoding, body, false) !== text) throw cannotKeep(encoding);
    return body;
  }

  /** How far a span of the original text has moved; undefined if an edit has replaced it. */
  #shiftOf({ start, end }: Span): number | undefined {
    const place = lastAtOrBefore(this.#stretches, start, (each) => each.start - each.shift);
    const stretch = this.#stretches[place];
    return stretch && end + stretch.shift <= stretch.end ? stretch.shift : undefined;
  }
}

function findOddities(bytes: Uint8Array, text: string, encoding: string): Oddity[] {
  const oddities: Oddity[] = [];
  const usualBytes = new Map<string, number[]>();
  let offset = 0;
  let index = 0;
  for (const character of text) {
    const usual =
      usualBytes.get(character) ?? Array.from(encodeCharacter(character, encoding) ?? []);
    usualBytes.set(character, usual);
    if (usual.length > 0 && usual.every((byte, place) => bytes[offset + place] === byte)) {
      offset += usual.length;
    } else {
      const actual = sequenceOf(character, bytes.subarray(offset), encoding);
      oddities.push({ start: index, end: index + character.length, bytes: actual });
      offset += actual.length;
    }
    index += character.length;
  }
  if (offset !== bytes.length) throw cannotKeep(encoding);
  return oddities;
}

function findStrays(bytes: Uint8Array, text: string, encoding: string): Oddity[] {
  if (!text.includes(REPLACEMENT_CHARACTER)) return [];
  try {
    const oddities = findOddities(bytes, text, encoding);
    return oddities.filter(({ start }) => text[start] === REPLACEMENT_CHARACTER);
  } catch {
    // The bytes cannot be lined up with the text, but the first stray one can still be shown.
    const start = text.indexOf(REPLACEMENT_CHARACTER);
    return [{ start, end: start + 1, bytes: new Uint8Array() }];
  }
}

/** The longest start of the bytes that decodes to just this character. */
function sequenceOf(character: string, bytes: Uint8Array, encoding: string): Uint8Array {
  const unitWidth = Number(/^utf-(\d+)/.exec(encoding)?.[1] ?? 8) / 8;
  for (let length = LONGEST_CHARACTER; length > 0; length -= unitWidth) {
    const sequence = bytes.subarray(0, length);
    if (decodeAs(encoding, sequence, false) === character) return sequence;
  }
  throw cannotKeep(encoding);
}

function cannotKeep(encoding: string): PoshError {
  return new PoshError(
    'invalid-encoding',
    `Some bytes are not plain ${encoding}, and writing the edited script would change them. ` +
      'Save it as UTF-8 first.',
  );
}

function joinBytes(pieces: Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const piece of pieces) {
    joined.set(piece, offset);
    offset += piece.length;
  }
  return joined;
}
