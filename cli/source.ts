// Points into a file's text, for people.

import { type Diagnostic, type LineMap, linesOf, type Range, type Script } from 'tree-sitter-posh';
import { inline, type Painter } from './terminal.js';

/** How much of a long line is shown on either side of a place in it. */
const MARGIN = 80;

/** East Asian wide characters and emoji, roughly. */
const WIDE_RANGES = [
  '\\u1100-\\u115f\\uac00-\\ud7a3', // Hangul
  '\\u2e80-\\ua4cf\\uf900-\\ufaff\\u{20000}-\\u{3fffd}', // Ideographs and kana
  '\\ufe30-\\ufe6f\\uff00-\\uff60', // Full-width forms
  '\\u{1f300}-\\u{1faff}', // Emoji
];
const WIDE = new RegExp(`[${WIDE_RANGES.join('')}]`, 'gu');

/** Blanks that take as much room on a terminal as the text. */
function blankOut(text: string): string {
  return inline(text).replace(/\p{M}/gu, '').replace(WIDE, '  ').replace(/[^\t]/gu, ' ');
}

type Start = Pick<Range, 'startIndex'>;

export class TextFile {
  readonly #lines: LineMap;

  constructor(
    readonly path: string,
    readonly text: string,
  ) {
    this.#lines = linesOf(text);
  }

  /** Lines and columns count from 1. */
  locate({ startIndex }: Start): { path: string; line: number; column: number } {
    const { row, column } = this.#lines.point(startIndex);
    return { path: this.path, line: row + 1, column: column + 1 };
  }

  place(range: Start): string {
    const { path, line, column } = this.locate(range);
    return `${inline(path)}:${line}:${column}`;
  }

  /** The range's first line, split where the range starts. */
  excerpt({ startIndex }: Start): [before: string, rest: string] {
    const { column } = this.#lines.point(startIndex);
    const before = this.text.slice(startIndex - Math.min(column, MARGIN), startIndex);
    const rest = this.text.slice(startIndex, startIndex + MARGIN + 1).replace(/[\r\n][^]*/, '');
    return [
      column > MARGIN ? `…${before}` : before,
      rest.length > MARGIN ? `${rest.slice(0, MARGIN)}…` : rest,
    ];
  }

  describe(diagnostic: Diagnostic, paint: Painter): string {
    const { severity, code, message, startIndex, endIndex } = diagnostic;
    const colour = severity === 'error' ? '1;31' : '1;33';
    const place = paint(`${this.place(diagnostic)}:`, '1');
    const label = paint(`${severity} ${code}:`, colour);
    const [before, rest] = this.excerpt(diagnostic);
    const marker = '^'.repeat(Math.max(1, blankOut(rest.slice(0, endIndex - startIndex)).length));
    return (
      `${place} ${label} ${inline(message)}\n` +
      `  ${inline(before + rest)}\n` +
      `  ${blankOut(before)}${paint(marker, colour)}\n`
    );
  }
}

/** A file that has been parsed. */
export class Source extends TextFile {
  constructor(
    path: string,
    readonly script: Script,
  ) {
    super(path, script.text);
  }
}
