// The page that `highlight --html` prints.

import { STYLE_SHEET, toVisible } from 'tree-sitter-posh';
import { idOfScript } from './links.js';

const escapeHtml = (text: string): string =>
  text.replace(/[&<>"']/g, (character) => ENTITIES[character] ?? character);

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/** A whole page. With several scripts, each has its name above it. */
export function toPage(scripts: { name: string; html: string }[]): string {
  const heading = (name: string): string =>
    scripts.length > 1 ? `<h2>${escapeHtml(toVisible(name))}</h2>\n` : '';
  const sections = scripts.map(
    ({ name, html }, place) =>
      `<section id="${idOfScript(place)}">\n${heading(name)}${html}\n</section>`,
  );
  const title = scripts.length === 1 ? (scripts[0]?.name ?? '') : 'PowerShell scripts';
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(toVisible(title))}</title>
<style>
:root { color-scheme: light dark; }
body { margin: 1.5rem; color: #24292f; background: #fff; font-family: system-ui, sans-serif; }
h2 { font-size: 1rem; margin-top: 2rem; }
pre, code { font: 14px/1.5 ui-monospace, "Cascadia Mono", Menlo, Consolas, monospace; tab-size: 4; }
pre a { color: inherit; text-decoration: none; scroll-margin-top: 30vh; }
pre a[href]:hover { text-decoration: underline; }
pre a:target { background: #fc04; }
pre[style] { padding: 1rem; overflow: auto; }
@media (prefers-color-scheme: dark) { body { color: #dfe4ea; background: #14181d; } }
${STYLE_SHEET}
</style>
</head>
<body>
${sections.join('\n')}
</body>
</html>
`;
}
