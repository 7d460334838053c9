import type { Highlight } from '../views/highlights.js';
import { renderPieces, visible } from './pieces.js';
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

/** A whole page. With several scripts, each has its name above it. */
export function toPage(scripts: { name: string; html: string }[]): string {
  const heading = (name: string): string =>
    scripts.length > 1 ? `<h2>${escapeHtml(visible(name))}</h2>\n` : '';
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(visible(scripts.length === 1 ? (scripts[0]?.name ?? '') : 'PowerShell scripts'))}</title>
<style>
:root { color-scheme: light dark; }
body { margin: 1.5rem; color: #24292f; background: #fff; font-family: system-ui, sans-serif; }
h2 { font-size: 1rem; margin-top: 2rem; }
pre, code { font: 14px/1.5 ui-monospace, "Cascadia Mono", Menlo, Consolas, monospace; tab-size: 4; }
@media (prefers-color-scheme: dark) { body { color: #dfe4ea; background: #14181d; } }
${STYLE_SHEET}
</style>
</head>
<body>
${scripts.map(({ name, html }) => heading(name) + html).join('\n')}
</body>
</html>
`;
}
