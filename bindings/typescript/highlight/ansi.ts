import type { Highlight } from './highlights.js';
import { renderPieces } from './pieces.js';
import { styleOf } from './theme.js';

/** Each line is closed by itself, so that a pager or `grep` keeps the colours. */
const paint = (text: string, sgr: string | undefined): string =>
  sgr ? text.replace(/[^\r\n]+/g, (line) => `\x1b[${sgr}m${line}\x1b[0m`) : text;

export const toAnsi = (text: string, highlights: Highlight[]): string =>
  renderPieces(text, highlights, (piece, capture) =>
    paint(piece, capture && styleOf(capture)?.ansi),
  );
