import type { Highlight } from './highlights.js';

/** Control characters other than tabs and line ends, and the marks that reorder text on screen. */
const INVISIBLE =
  // eslint-disable-next-line no-control-regex
  /[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/g;

/**
 * Text that is safe to show: a control character becomes its picture or its code, and a lone
 * carriage return a line feed.
 */
export function toVisible(text: string): string {
  return text.replace(/\r(?!\n)/g, '\n').replace(INVISIBLE, (character) => {
    const code = character.charCodeAt(0);
    return code < 0x20
      ? String.fromCharCode(0x2400 + code)
      : `<U+${code.toString(16).toUpperCase().padStart(4, '0')}>`;
  });
}

/** Renders the whole text in order, each piece with its capture if it has one. */
export function renderPieces(
  text: string,
  highlights: Highlight[],
  render: (piece: string, capture?: string) => string,
): string {
  const pieces: string[] = [];
  let at = 0;
  const add = (end: number, capture?: string): void => {
    // An escape can end between the two halves of a CRLF.
    const whole = text[end - 1] === '\r' && text[end] === '\n' ? end + 1 : end;
    if (whole > at) pieces.push(render(toVisible(text.slice(at, whole)), capture));
    at = Math.max(at, whole);
  };
  for (const { capture, startIndex, endIndex } of highlights) {
    add(startIndex);
    add(endIndex, capture);
  }
  add(text.length);
  return pieces.join('');
}
