// The first step from highlights to a page: the whole text, in lines of styled tokens.

import type { Highlight } from './highlights.js';
import { refineCapture } from './scopes.js';
import { type Palette, paletteOf, type Theme, type TokenStyle } from './textmate.js';

export interface ThemePair {
  light: Theme;
  dark: Theme;
}

export interface TokenOptions {
  theme?: Theme | ThemePair | undefined;
}

export interface Token {
  /** As in the script. Pass it through `toVisible()` before you show it. */
  text: string;
  startIndex: number;
  endIndex: number;
  /** Absent for plain text. */
  capture?: string;
  /** With a theme, or the light one of a pair. */
  style?: TokenStyle;
  /** With a pair of themes. */
  darkStyle?: TokenStyle;
}

export interface Palettes {
  main?: Palette;
  dark?: Palette;
}

export const isPair = (theme: Theme | ThemePair): theme is ThemePair =>
  typeof theme === 'object' && theme !== null && ('light' in theme || 'dark' in theme);

export function palettesOf(theme: TokenOptions['theme']): Palettes {
  if (theme === undefined) return {};
  if (isPair(theme)) return { main: paletteOf(theme.light), dark: paletteOf(theme.dark) };
  return { main: paletteOf(theme) };
}

const LINE_END = /(\r\n?|\n)/;

/** No token holds a line end. A text that ends in one has an empty last line. */
export function toTokens(text: string, highlights: Highlight[], palettes: Palettes): Token[][] {
  const { main, dark } = palettes;
  const lines: Token[][] = [[]];
  let at = 0;

  const addUpTo = (end: number, highlight?: Highlight): void => {
    // An escape can end between the two halves of a CRLF.
    const whole = text[end - 1] === '\r' && text[end] === '\n' ? end + 1 : end;
    if (whole <= at) return;
    const name = main && highlight && refineCapture(text, highlight);
    const looks = {
      ...(highlight && { capture: highlight.capture }),
      ...(main && { style: main.styleOf(name) }),
      ...(dark && { darkStyle: dark.styleOf(name) }),
    };
    for (const piece of text.slice(at, whole).split(LINE_END)) {
      const endIndex = at + piece.length;
      if (LINE_END.test(piece)) lines.push([]);
      else if (piece) lines.at(-1)?.push({ text: piece, startIndex: at, endIndex, ...looks });
      at = endIndex;
    }
  };

  for (const highlight of highlights) {
    addUpTo(highlight.startIndex);
    addUpTo(highlight.endIndex, highlight);
  }
  addUpTo(text.length);
  return lines;
}
