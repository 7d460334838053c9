// Turns indexes into rows and columns, and back.

import type { Edit } from './edits.js';
import { lastAtOrBefore, type Point, type Range } from './ranges.js';

/** Where the lines of a text start. Rows and columns count from 0. */
export class LineMap {
  readonly #starts: Int32Array;
  #lastRow = 0;

  /** @internal */
  constructor(starts: Int32Array) {
    this.#starts = starts;
  }

  get count(): number {
    return this.#starts.length;
  }

  /** The index at which a row starts; undefined past the last row. */
  startOf(row: number): number | undefined {
    return this.#starts[row];
  }

  point(index: number): Point {
    // Views ask in the text's order, so the last row or the next is nearly always the answer.
    if (!this.#holds(this.#lastRow, index) && !this.#holds(++this.#lastRow, index)) {
      this.#lastRow = this.#rowAt(index);
    }
    return { row: this.#lastRow, column: index - (this.#starts[this.#lastRow] ?? 0) };
  }

  range(startIndex: number, endIndex: number): Range {
    return {
      startIndex,
      endIndex,
      startPosition: this.point(startIndex),
      endPosition: this.point(endIndex),
    };
  }

  /**
   * A map of `rowsOf` after edits that are in order, without reading the rest of the text again.
   * @internal
   */
  afterEdits(edits: readonly Edit[]): LineMap {
    const before = this.#starts;
    const insertions = edits.map(({ text }) => startsAfterLineFeeds(text));
    const after = new Int32Array(insertions.reduce((sum, { length }) => sum + length, this.count));
    let filled = 0;
    let row = 0;
    let shift = 0;
    const keepRowsBefore = (limit: number): void => {
      for (; row < limit; row++) after[filled++] = (before[row] as number) + shift;
    };
    edits.forEach(({ startIndex, endIndex, text }, place) => {
      keepRowsBefore(this.#rowAt(startIndex) + 1);
      for (const start of insertions[place] ?? []) after[filled++] = startIndex + shift + start;
      row = this.#rowAt(endIndex) + 1;
      shift += text.length - (endIndex - startIndex);
    });
    keepRowsBefore(before.length);
    return new LineMap(after.subarray(0, filled));
  }

  #rowAt(index: number): number {
    return lastAtOrBefore(this.#starts, index, (start) => start);
  }

  #holds(row: number, index: number): boolean {
    const starts = this.#starts;
    if (row >= starts.length || index < (starts[row] as number)) return false;
    return row + 1 === starts.length || index < (starts[row + 1] as number);
  }
}

function startsAfterLineFeeds(text: string, starts: number[] = []): number[] {
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  return starts;
}

/** Tree-sitter's rows, which only a line feed starts. */
export function rowsOf(text: string): LineMap {
  return new LineMap(new Int32Array(startsAfterLineFeeds(text, [0])));
}

export function hasLoneCarriageReturn(text: string): boolean {
  for (let at = text.indexOf('\r'); at >= 0; at = text.indexOf('\r', at + 1)) {
    if (text[at + 1] !== '\n') return true;
  }
  return false;
}

/** Lines as PowerShell, editors and people count them: a lone carriage return ends one too. */
export function linesOf(text: string): LineMap {
  if (!hasLoneCarriageReturn(text)) return rowsOf(text);
  const starts = [0];
  for (const lineEnd = /\r\n?|\n/g; lineEnd.test(text);) starts.push(lineEnd.lastIndex);
  return new LineMap(new Int32Array(starts));
}
