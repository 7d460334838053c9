// Tells what bytes are, if they are not valid UTF-8: UTF-8 with a few stray ones, or a code page.

import { decodeAs, tryDecoding } from './decoders.js';

/** Gives the WHATWG names of the code pages that a sample may be in, the likeliest first. */
export type CodePageDetector = (sample: Uint8Array) => string[];

const WESTERN = 'windows-1252';
const LARGEST_SAMPLE = 16_384;

/** Latin-1 letters and punctuation, whose UTF-8 a code page hardly gives by chance. */
const TYPICAL_OF_UTF8 = /^[\u00a0-\u00ff\u2000-\u206f]+$/;
const THREE_BYTES_LONG = /[\u0800-\uffff]/g;
const NON_ASCII_RUN = /[^\0-\x7f]+/g;

/** Whether runs of valid UTF-8 outweigh the invalid ones. In a code page few runs are valid. */
export function isMostlyUtf8(bytes: Uint8Array): boolean {
  let balance = 0;
  for (const [run] of decodeAs('utf-8', bytes, false).matchAll(NON_ASCII_RUN)) {
    const valid = run.replaceAll('\ufffd', '');
    const strays = run.length - valid.length;
    // Three bytes fit together by chance far more rarely than two.
    const weight = valid.length + 2 * (valid.match(THREE_BYTES_LONG)?.length ?? 0);
    if (strays === 0) balance += TYPICAL_OF_UTF8.test(run) ? 4 : weight;
    else balance += weight > 4 * strays ? weight : -1;
  }
  return balance >= 0;
}

/** The lines that are not ASCII. The others are English code, and would mislead a detector. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  const sample: number[] = [];
  for (let start = 0; start < bytes.length && sample.length < LARGEST_SAMPLE;) {
    const end = bytes.indexOf(0x0a, start) + 1 || bytes.length;
    const line = bytes.subarray(start, end);
    const first = line.findIndex((byte) => byte > 0x7f);
    if (first >= 0) {
      const wordStart = line.lastIndexOf(0x20, first) + 1;
      const from = Math.max(wordStart, first - 40);
      for (const byte of line.subarray(from, from + LARGEST_SAMPLE)) sample.push(byte);
    }
    start = end;
  }
  return Uint8Array.from(sample);
}

/** Detectors overlook Japanese that is nearly all kana, though no other code page mimics it. */
const KANA = /[\u3041-\u30fc]{3}/;

const LATIN_CODE_PAGES = new Set([WESTERN, 'windows-1250', 'windows-1254', 'windows-1257']);
/** Their second bytes may be ASCII, so a word or two in these can look Latin. */
const DOUBLE_BYTE_CODE_PAGES = new Set(['shift_jis', 'gbk', 'euc-kr', 'big5']);

const WESTERN_SIGN = '[À-ÿŠšŒœŽž–—‘’“”„…©®°€£«»\\u00a0]';
const ALONE = `(?<![^\\0-\\x7f])${WESTERN_SIGN}(?![^\\0-\\x7f])`;
const PAIR_IN_WORD = `(?<=[a-z])${WESTERN_SIGN}{2}(?![^\\0-\\x7f])`;
const WESTERN_RUN = new RegExp(`${PAIR_IN_WORD}|${ALONE}`, 'g');

/** With fewer accents than this, a detector cannot tell one Latin language from another. */
const TELLING_COUNT = 15;

export interface Guess {
  encoding: string;
  /** False for Windows-1252, the default, where a detector has nothing against it. */
  isGuess: boolean;
}

export function guessCodePage(bytes: Uint8Array, detect: CodePageDetector | undefined): Guess {
  if (KANA.test(tryDecoding('shift_jis', bytes) ?? '')) {
    return { encoding: 'shift_jis', isGuess: true };
  }
  const western = decodeAs(WESTERN, bytes, false);
  const runs = western.match(NON_ASCII_RUN)?.length ?? 0;
  // Accented letters stand among plain ones. In other scripts, whole words are not ASCII.
  const looksWestern = (western.match(WESTERN_RUN)?.length ?? 0) > runs * 0.7;
  const isPlausible = (encoding: string): boolean =>
    !looksWestern || LATIN_CODE_PAGES.has(encoding) || DOUBLE_BYTE_CODE_PAGES.has(encoding);

  for (const encoding of detect?.(sampleOf(bytes)).filter(isPlausible) ?? []) {
    const text = tryDecoding(encoding, bytes);
    if (text === undefined) continue;
    if (text === western) return { encoding: WESTERN, isGuess: false };
    return { encoding: looksWestern && runs < TELLING_COUNT ? WESTERN : encoding, isGuess: true };
  }
  return { encoding: WESTERN, isGuess: !detect || !looksWestern };
}
