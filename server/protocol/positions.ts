// Indexes as the protocol's lines and characters, and back.

import type { LineMap } from 'tree-sitter-posh';
import type { Position, Range } from 'vscode-languageserver';
import type { Span } from '../project/project.js';
import { ErrorCodes, ResponseError } from './constants.js';

export class Positions {
  constructor(
    readonly text: string,
    readonly lines: LineMap,
  ) {}

  /** Where a line ends, before its line end. */
  endOfLine(line: number): number {
    const next = this.lines.startOf(line + 1);
    if (next === undefined) return this.text.length;
    return next - (this.text.startsWith('\r\n', next - 2) ? 2 : 1);
  }

  /** A position past the end of its line, or of the text, is at that end. */
  indexOf(position: Position): number {
    const isValid = [position?.line, position?.character].every(
      (n) => Number.isInteger(n) && n >= 0,
    );
    if (!isValid) {
      const message = `${JSON.stringify(position)} is not a line and a character, each from 0.`;
      throw new ResponseError(ErrorCodes.InvalidParams, message);
    }
    const start = this.lines.startOf(position.line);
    if (start === undefined) return this.text.length;
    return Math.min(start + position.character, this.endOfLine(position.line));
  }

  spanOf(range: Range): Span {
    const [start, end] = [this.indexOf(range?.start), this.indexOf(range?.end)];
    return { startIndex: Math.min(start, end), endIndex: Math.max(start, end) };
  }

  positionOf(index: number): Position {
    const { row, column } = this.lines.point(index);
    return { line: row, character: column };
  }

  rangeOf({ startIndex, endIndex }: Span): Range {
    return { start: this.positionOf(startIndex), end: this.positionOf(endIndex) };
  }
}
