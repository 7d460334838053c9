import { PoshError } from '../text/errors.js';
import { type HastElement, type HastNode, type HtmlOptions, toHast } from './hast.js';
import type { Highlight } from './highlights.js';
import { renderPieces } from './pieces.js';
import { classesOf, THEME } from './theme.js';

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

const escapeHtml = (text: string): string =>
  text.replace(/[&<>"']/g, (character) => ENTITIES[character] ?? character);

const rules = (scheme: 'light' | 'dark'): string =>
  Object.entries(THEME)
    .map(([capture, style]) => `.ps-${capture.replaceAll('.', '-')} { color: ${style[scheme]}; }`)
    .join('\n');

/** Colours for the classes of `toHtml()`, light or dark as the reader prefers. */
export const STYLE_SHEET = `${rules('light')}
.ps-prompt { -webkit-user-select: none; user-select: none; }
@media (prefers-color-scheme: dark) {
${rules('dark')}
}`;

/** `transformToken` may bring names of its own, and no escape can make a bad one safe. */
function checkedName(name: string): string {
  if (/^[a-z][\w-]*$/i.test(name)) return name;
  throw new PoshError('invalid-argument', `${JSON.stringify(name)} is no name in HTML.`);
}

/** `data-line` for hast's `dataLine`. */
function attributeName(property: string): string {
  if (property === 'className') return 'class';
  if (property.startsWith('data')) return property.replace(/[A-Z]/g, '-$&').toLowerCase();
  return property.replace(/^aria(?=[A-Z])/, 'aria-').toLowerCase();
}

function attributes(properties: HastElement['properties']): string {
  let html = '';
  for (const [property, value] of Object.entries(properties)) {
    if (value === undefined || value === false) continue;
    const text = value === true ? '' : [value].flat().join(' ');
    html += ` ${checkedName(attributeName(property))}="${escapeHtml(text)}"`;
  }
  return html;
}

function serialize(node: HastNode): string {
  if (node.type === 'text') return escapeHtml(node.value);
  const tag = checkedName(node.tagName);
  return `<${tag}${attributes(node.properties)}>${node.children.map(serialize).join('')}</${tag}>`;
}

export function toHtml(text: string, highlights: Highlight[], options: HtmlOptions): string {
  const hasOptions = Object.values(options).some((value) => value !== undefined);
  if (hasOptions) return serialize(toHast(text, highlights, options).children[0]);
  // Without options there is no need for lines, and no tree is built.
  const code = renderPieces(text, highlights, (piece, capture) =>
    capture ? `<span class="${classesOf(capture)}">${escapeHtml(piece)}</span>` : escapeHtml(piece),
  );
  return `<pre class="powershell"><code>${code}</code></pre>`;
}
