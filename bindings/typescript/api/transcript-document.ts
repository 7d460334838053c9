// A document whose tree is that of a transcript's commands alone.

import { applyEdits, type Edit } from '../text/edits.js';
import type { Span } from '../text/ranges.js';
import { readTranscript, type Transcript } from '../text/transcript.js';
import { Document } from './document.js';
import type { Engine } from './engine.js';
import { checkSize, type ParseOptions } from './options.js';

/** The one edit from `before` to `after` that covers the span `least` of `before`. */
function editBetween(before: string, after: string, least: Span): Edit {
  let start = 0;
  while (start < least.start && before[start] === after[start]) start++;
  const growth = after.length - before.length;
  let end = before.length;
  while (end > least.end && before[end - 1] === after[end - 1 + growth]) end--;
  return { startIndex: start, endIndex: end, text: after.slice(start, end + growth) };
}

export class TranscriptDocument extends Document {
  readonly #options: ParseOptions;
  #transcript: Transcript;

  constructor(engine: Engine, text: string, options: ParseOptions) {
    const transcript = readTranscript(text, options.transcript === 'auto');
    super(engine, transcript.code, options);
    this.#options = options;
    this.#transcript = transcript;
  }

  override get text(): string {
    return this.#transcript.text;
  }

  get transcript(): Transcript {
    return this.#transcript;
  }

  /** An edit can turn the lines around it from output to code and back, so all are read again. */
  override edit(edits: readonly Edit[]): Span[] {
    const [first, last] = [edits[0], edits.at(-1)];
    if (!first || !last) return super.edit([]);
    const text = applyEdits(this.text, edits);
    if (text.length > this.text.length) checkSize(text.length, this.#options);
    const transcript = readTranscript(text, this.#options.transcript === 'auto');
    const edited = { start: first.startIndex, end: last.endIndex };
    const spans = super.edit([editBetween(this.#transcript.code, transcript.code, edited)]);
    this.#transcript = transcript;
    return spans;
  }
}
