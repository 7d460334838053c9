import type { Diagnostic } from '../diagnostics/report.js';
import type { Script } from '../script.js';
import { type LineMap, linesOf, type Range } from '../text/ranges.js';
import { inline, type Painter } from './terminal.js';

/** How much of a long line is shown on either side of a place in it. */
const MARGIN = 80;

/** East Asian wide characters and emoji, roughly. */
const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\u{1f300}-\u{1faff}\u{20000}-\u{3fffd}]/gu;

const blankOut = (text: string): string =>
  text.replace(/\p{M}/gu, '').replace(WIDE, '  ').replace(/[^\t]/gu, ' ');

/** A script with its path, and the ways to point into it. */
export class Source {
  private readonly lines: LineMap;

  constructor(
    readonly path: string,
    readonly bytes: Uint8Array,
    readonly script: Script,
  ) {
    this.lines = linesOf(script.text);
  }

  /** Lines and columns count from 1. */
  locate({ startIndex }: Range): { path: string; line: number; column: number } {
    const { row, column } = this.lines.point(startIndex);
    return { path: this.path, line: row + 1, column: column + 1 };
  }

  place(range: Range): string {
    const { path, line, column } = this.locate(range);
    return `${inline(path)}:${line}:${column}`;
  }

  /** The range's first line, split where the range starts. */
  excerpt({ startIndex }: Range): [before: string, rest: string] {
    const { text } = this.script;
    const { column } = this.lines.point(startIndex);
    const rest = text.slice(startIndex, startIndex + MARGIN + 1).replace(/[\r\n][^]*/, '');
    const before = text.slice(startIndex - Math.min(column, MARGIN), startIndex);
    return [
      column > MARGIN ? `…${before}` : before,
      rest.length > MARGIN ? `${rest.slice(0, MARGIN)}…` : rest,
    ];
  }

  describe(diagnostic: Diagnostic, paint: Painter): string {
    const { severity, code, message, startIndex, endIndex } = diagnostic;
    const colour = severity === 'error' ? '1;31' : '1;33';
    const [before, rest] = this.excerpt(diagnostic);
    const marker = '^'.repeat(
      Math.max(1, blankOut(inline(rest.slice(0, endIndex - startIndex))).length),
    );
    return (
      `${paint(`${this.place(diagnostic)}:`, '1')} ${paint(`${severity} ${code}:`, colour)} ${inline(message)}\n` +
      `  ${inline(before + rest)}\n  ${blankOut(inline(before))}${paint(marker, colour)}\n`
    );
  }
}
