// Takes in what a user gives as a script: a string or a file's bytes.

import type { CodePageDetector } from '../text/code-pages.js';
import { decode } from '../text/decode.js';
import { BYTE_ORDER_MARK } from '../text/encode.js';
import { PoshError } from '../text/errors.js';
import { OriginalBytes } from '../text/original-bytes.js';
import { checkSize, type ParseOptions } from './options.js';

export type ScriptInput = string | ArrayBufferView | ArrayBuffer;

/** @internal */
export interface Source {
  text: string;
  encoding: string | null;
  hasByteOrderMark: boolean;
  original?: OriginalBytes;
}

function bytesOf(input: unknown, caller: string): Uint8Array {
  if (ArrayBuffer.isView(input))
    return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (input instanceof ArrayBuffer) return new Uint8Array(input);
  const given = input === null ? 'null' : typeof input;
  throw new PoshError('invalid-argument', `${caller} takes a string or bytes, not ${given}.`);
}

/** @internal */
export function readSource(
  input: ScriptInput,
  options: ParseOptions,
  caller: string,
  detectCodePages: CodePageDetector | undefined,
): Source {
  if (typeof input === 'string') {
    checkSize(input.length, options);
    return { text: input, encoding: null, hasByteOrderMark: input.startsWith(BYTE_ORDER_MARK) };
  }
  const bytes = bytesOf(input, caller);
  checkSize(bytes.length, options);
  const decoded = decode(bytes, options.encoding, detectCodePages);
  return { ...decoded, original: new OriginalBytes(bytes, decoded) };
}
