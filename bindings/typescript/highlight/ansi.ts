import { PoshError } from '../text/errors.js';
import { checkColourOptions } from './hast.js';
import type { Highlight } from './highlights.js';
import { renderPieces, toVisible } from './pieces.js';
import { type FontStyle, paletteOf, type Theme, type TokenStyle } from './textmate.js';
import { styleOf } from './theme.js';
import { isPair, toTokens } from './tokens.js';

export interface AnsiOptions {
  theme?: Theme | undefined;
}

const FONT_SGR: Record<FontStyle, number> = { bold: 1, italic: 3, underline: 4, strikethrough: 9 };

/** Each line is closed by itself, so that a pager or `grep` keeps the colours. */
const paint = (text: string, sgr: string | undefined): string =>
  sgr ? text.replace(/[^\r\n]+/g, (line) => `\x1b[${sgr}m${line}\x1b[0m`) : text;

/** Red, green, blue and any alpha, from 0 to 255. Empty for a colour that is not hexadecimal. */
function channelsOf(colour: string): number[] {
  if (!colour.startsWith('#')) return [];
  const digits = colour.length > 5 ? colour.slice(1) : colour.slice(1).replace(/./g, '$&$&');
  return (digits.match(/../g) ?? []).map((pair) => parseInt(pair, 16));
}

/** A terminal has no clear colours, so one is mixed with the theme's background. */
function sgrOf({ color, fontStyles }: TokenStyle, background: number[]): string {
  const channels = channelsOf(color);
  const opacity = (channels[3] ?? 255) / 255;
  const mixed = channels
    .slice(0, 3)
    .map((value, i) => Math.round(value * opacity + (background[i] ?? value) * (1 - opacity)));
  const colour = mixed.length ? [38, 2, ...mixed] : [];
  return [...fontStyles.map((font) => FONT_SGR[font]), ...colour].join(';');
}

function inTheme(text: string, highlights: Highlight[], theme: Theme): string {
  if (isPair(theme))
    throw new PoshError('invalid-argument', 'A terminal takes one theme, not a pair.');
  const palette = paletteOf(theme);
  const background = channelsOf(palette.background);
  let painted = '';
  let at = 0;
  for (const token of toTokens(text, highlights, { main: palette }).flat()) {
    const sgr = token.style && token.text.trim() && sgrOf(token.style, background);
    const lineEnds = toVisible(text.slice(at, token.startIndex));
    painted += lineEnds + paint(toVisible(token.text), sgr);
    at = token.endIndex;
  }
  return painted + toVisible(text.slice(at));
}

export function toAnsi(text: string, highlights: Highlight[], options: AnsiOptions): string {
  checkColourOptions(options, ['theme']);
  if (options.theme !== undefined) return inTheme(text, highlights, options.theme);
  return renderPieces(text, highlights, (piece, capture) =>
    paint(piece, capture && styleOf(capture)?.ansi),
  );
}
