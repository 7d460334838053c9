import type { Highlight } from './highlights.js';
import { renderPieces } from './pieces.js';
import { THEME } from './theme.js';

const escapeHtml = (text: string): string =>
  text.replace(
    /[&<>"']/g,
    (character) =>
      ({ '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' })[character] ?? '&#39;',
  );

/** `ps-variable ps-variable-builtin` for `variable.builtin`, so that a style sheet need not know every capture. */
export const classesOf = (capture: string): string =>
  capture
    .split('.')
    .map((_, i, parts) => `ps-${parts.slice(0, i + 1).join('-')}`)
    .join(' ');

const rules = (scheme: 'light' | 'dark'): string =>
  Object.entries(THEME)
    .map(([capture, style]) => `.ps-${capture.replaceAll('.', '-')} { color: ${style[scheme]}; }`)
    .join('\n');

/** Colours for the classes of `toHtml()`, light or dark as the reader prefers. */
export const STYLE_SHEET = `${rules('light')}\n@media (prefers-color-scheme: dark) {\n${rules('dark')}\n}`;

export function toHtml(text: string, highlights: Highlight[]): string {
  const code = renderPieces(text, highlights, (piece, capture) =>
    capture ? `<span class="${classesOf(capture)}">${escapeHtml(piece)}</span>` : escapeHtml(piece),
  );
  return `<pre class="powershell"><code>${code}</code></pre>`;
}
