// Tells what bytes are, if they are not valid UTF-8: UTF-8 with a few stray ones, or a code page.

import { decodeAs, tryDecoding } from './decoders.js';

/** Gives the WHATWG names of the code pages that a sample may be in, the likeliest first. */
export type CodePageDetector = (sample: Uint8Array) => string[];

const WESTERN = 'windows-1252';
const LARGEST_SAMPLE = 16_384;

/** Latin-1 letters and punctuation, whose UTF-8 a code page hardly gives by chance. */
const TYPICAL_OF_UTF8 = /^[\u00a0-\u00ff\u2000-\u206f]+$/;
const NON_ASCII_RUN = /[^\0-\x7f]+/g;

/** Whether runs of valid UTF-8 outweigh the invalid ones. In a code page few runs are valid. */
export function isMostlyUtf8(bytes: Uint8Array): boolean {
  let balance = 0;
  for (const [run] of decodeAs('utf-8', bytes, false).matchAll(NON_ASCII_RUN)) {
    const valid = run.replaceAll('\ufffd', '').length;
    const stray = run.length - valid;
    if (stray === 0) balance += TYPICAL_OF_UTF8.test(run) ? 4 : valid;
    else balance += valid > 4 * stray ? valid : -1;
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

const LATIN_CODE_PAGES = new Set(['windows-1250', 'windows-1254', 'windows-1257']);

/** Accented letters stand among plain ones. In other scripts, whole words are not ASCII. */
function looksLatin(western: string): boolean {
  const runs = western.match(NON_ASCII_RUN) ?? [];
  const lone = runs.filter((run) => run.length === 1).length;
  return lone > runs.length * 0.7 && !/[^\0-\x7f]{4}/.test(western);
}

/**
 * Windows-1252 is the default, and is no guess where a detector finds nothing that reads otherwise.
 */
export function guessCodePage(
  bytes: Uint8Array,
  detect: CodePageDetector | undefined,
): { encoding: string; isGuess: boolean } {
  if (KANA.test(tryDecoding('shift_jis', bytes) ?? '')) {
    return { encoding: 'shift_jis', isGuess: true };
  }
  const western = decodeAs(WESTERN, bytes, false);
  const isLatin = looksLatin(western);
  for (const encoding of detect?.(sampleOf(bytes)) ?? []) {
    if (isLatin && encoding !== WESTERN && !LATIN_CODE_PAGES.has(encoding)) continue;
    const text = tryDecoding(encoding, bytes);
    if (text === western) return { encoding: WESTERN, isGuess: false };
    if (text !== undefined) return { encoding, isGuess: true };
  }
  return { encoding: WESTERN, isGuess: true };
}
