// The second step: lines of tokens as a tree of HTML, in the format of hast.

import { PoshError } from '../text/errors.js';
import type { Highlight } from './highlights.js';
import { toVisible } from './pieces.js';
import type { FontStyle } from './textmate.js';
import { classesOf } from './theme.js';
import { type Palettes, palettesOf, type Token, type TokenOptions, toTokens } from './tokens.js';

export interface HastText {
  type: 'text';
  value: string;
}

export interface HastElement {
  type: 'element';
  tagName: string;
  properties: Record<string, string | number | boolean | string[] | undefined>;
  children: HastNode[];
}

export type HastNode = HastElement | HastText;

export interface HastRoot {
  type: 'root';
  /** The `<pre>`. */
  children: [HastElement];
}

export interface HtmlOptions extends TokenOptions {
  lineNumbers?: boolean | undefined;
  /** The lines to set off, counted from 1. */
  markedLines?: readonly number[] | undefined;
  /** Gives a node to stand for a token's own, such as a link around it; undefined keeps that. */
  transformToken?: ((node: HastNode, token: Token) => HastNode | undefined) | undefined;
}

/** What each option must be. */
const EXPECTATIONS: Record<keyof HtmlOptions, [(value: unknown) => boolean, string]> = {
  // paletteOf() says what is wrong with one.
  theme: [() => true, 'a theme'],
  lineNumbers: [(value) => typeof value === 'boolean', 'true or false'],
  markedLines: [(value) => Array.isArray(value) && value.every(Number.isInteger), 'line numbers'],
  transformToken: [(value) => typeof value === 'function', 'a function'],
};

export function checkColourOptions(options: object, known = Object.keys(EXPECTATIONS)): void {
  for (const [name, value] of Object.entries(options)) {
    if (!known.includes(name)) {
      const message = `Unknown option ${name}. The options are: ${known.join(', ')}.`;
      throw new PoshError('invalid-argument', message);
    }
    const [test, description] = EXPECTATIONS[name as keyof HtmlOptions];
    if (value !== undefined && !test(value))
      throw new PoshError('invalid-argument', `The option ${name} must be ${description}.`);
  }
}

const FONT_CSS: Record<FontStyle, string> = {
  bold: 'font-weight:bold',
  italic: 'font-style:italic',
  underline: 'text-decoration:underline',
  strikethrough: 'text-decoration:line-through',
};
const UNSELECTABLE_CSS = '-webkit-user-select:none;user-select:none';
// Grey and half clear, so that they suit any theme.
const NUMBER_CSS = `display:inline-block;margin-right:2ch;text-align:right;opacity:.5`;
const MARK_CSS = 'display:inline-block;min-width:100%;background-color:#88888833';

const text = (value: string): HastText => ({ type: 'text', value });

const element = (
  tagName: string,
  properties: HastElement['properties'],
  children: HastNode[],
): HastElement => ({ type: 'element', tagName, properties, children });

const colourCss = (light: string, dark = light): string =>
  light === dark ? light : `light-dark(${light},${dark})`;

function tokenNode({ text: source, capture, style, darkStyle }: Token): HastNode {
  const content = text(toVisible(source));
  if (!style) {
    if (!capture) return content;
    return element('span', { className: classesOf(capture).split(' ') }, [content]);
  }
  if (!capture && !source.trim()) return content;
  // CSS can choose only colours by the scheme, so a pair gets the font styles that both have.
  const fonts = style.fontStyles.filter((font) => darkStyle?.fontStyles.includes(font) ?? true);
  const css = [
    `color:${colourCss(style.color, darkStyle?.color)}`,
    ...fonts.map((font) => FONT_CSS[font]),
    ...(capture === 'prompt' ? [UNSELECTABLE_CSS] : []),
  ];
  return element('span', { style: css.join(';') }, [content]);
}

function numberNode(number: number, digits: number): HastElement {
  const style = `min-width:${digits}ch;${NUMBER_CSS};${UNSELECTABLE_CSS}`;
  const properties = { className: ['ps-line-number'], ariaHidden: 'true', style };
  return element('span', properties, [text(String(number))]);
}

function blockProperties({ main, dark }: Palettes): HastElement['properties'] {
  if (!main) return { className: ['powershell'] };
  const css = [
    ...(dark ? ['color-scheme:var(--ps-scheme,light dark)'] : []),
    `color:${colourCss(main.foreground, dark?.foreground)}`,
    `background-color:${colourCss(main.background, dark?.background)}`,
  ];
  return { className: ['powershell'], style: css.join(';') };
}

export function toHast(source: string, highlights: Highlight[], options: HtmlOptions): HastRoot {
  checkColourOptions(options);
  const palettes = palettesOf(options.theme);
  const lines = toTokens(source, highlights, palettes);
  const endsInLineEnd = lines.length > 1 && lines.at(-1)?.length === 0;
  if (endsInLineEnd) lines.pop();
  const marked = new Set(options.markedLines);

  function lineNode(tokens: Token[], number: number): HastElement {
    const children = tokens.map((token) => {
      const node = tokenNode(token);
      return options.transformToken?.(node, token) ?? node;
    });
    if (options.lineNumbers) children.unshift(numberNode(number, String(lines.length).length));
    const properties = marked.has(number)
      ? { className: ['ps-line', 'ps-marked'], style: MARK_CSS }
      : { className: ['ps-line'] };
    return element('span', properties, children);
  }

  const children = lines.flatMap((tokens, row) => [lineNode(tokens, row + 1), text('\n')]);
  if (!endsInLineEnd) children.pop();
  const block = element('pre', blockProperties(palettes), [element('code', {}, children)]);
  return { type: 'root', children: [block] };
}
