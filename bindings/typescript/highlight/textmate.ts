// Reads a VS Code or TextMate theme.

import { PoshError } from '../text/errors.js';
import { TEXTMATE_SCOPES } from './scopes.js';

interface ThemeRule {
  scope?: string | readonly string[] | undefined;
  settings?: { foreground?: string; background?: string; fontStyle?: string } | undefined;
}

/** A VS Code or TextMate theme, as Shiki ships them. */
export interface Theme {
  name?: string | undefined;
  type?: string | undefined;
  tokenColors?: readonly ThemeRule[] | undefined;
  /** TextMate's name for `tokenColors`. */
  settings?: readonly ThemeRule[] | undefined;
  colors?: Readonly<Record<string, string>> | undefined;
  fg?: string | undefined;
  bg?: string | undefined;
}

const FONT_STYLES = ['bold', 'italic', 'underline', 'strikethrough'] as const;
export type FontStyle = (typeof FONT_STYLES)[number];

export interface TokenStyle {
  /** A CSS colour. */
  color: string;
  fontStyles: readonly FontStyle[];
}

export interface Palette {
  foreground: string;
  background: string;
  /** For a key of `TEXTMATE_SCOPES`, or for plain text. */
  styleOf(name?: string): TokenStyle;
}

const HEX = '#(?:[0-9a-f]{3,4}|[0-9a-f]{6}|[0-9a-f]{8})';
const FUNCTION = String.raw`(?:rgb|hsl)a?\([\d\s.,%/]+\)`;
const VARIABLE = String.raw`var\(--[\w-]+\)`;
const COLOUR = new RegExp(`^(?:${HEX}|${FUNCTION}|${VARIABLE}|[a-z]+)$`, 'i');

/** Nothing else from a theme reaches a page, where it could be more CSS or markup. */
const isColour = (value: unknown): value is string =>
  typeof value === 'string' && COLOUR.test(value);

const DEFAULT_COLOURS = {
  light: { foreground: '#333333', background: '#ffffff' },
  dark: { foreground: '#bbbbbb', background: '#1e1e1e' },
};

const ROOT_SCOPE = 'source.powershell';

const selects = (selector: string, scope: string): boolean =>
  scope === selector || scope.startsWith(`${selector}.`);

/** How closely a selector fits a scope that stands in the root scope; 0 if not at all. */
function closeness(selector: string, scope: string): number {
  const [own = '', ...parents] = selector.split(/[\s>]+/).reverse();
  const fitsParents = parents.length <= 1 && parents.every((each) => selects(each, ROOT_SCOPE));
  return fitsParents && selects(own, scope) ? 2 * own.split('.').length + parents.length : 0;
}

const selectorsOf = ({ scope }: ThemeRule): string[] =>
  [scope]
    .flat()
    .flatMap((list) => (typeof list === 'string' ? list.split(',') : []))
    .map((selector) => selector.trim());

/** One property's value for each selector that sets it, in the theme's order. */
type Values = [selector: string, value: string][];

function valuesOf(rules: ThemeRule[], property: 'foreground' | 'fontStyle'): Values {
  return rules.flatMap((rule) => {
    const value = rule.settings?.[property];
    const isUsable = property === 'foreground' ? isColour(value) : typeof value === 'string';
    return isUsable ? selectorsOf(rule).map((each): Values[number] => [each, `${value}`]) : [];
  });
}

/** The closest selector wins, and among equals the last. */
function lookUp(values: Values, scope: string): string | undefined {
  let best = 1;
  let found: string | undefined;
  for (const [selector, value] of values) {
    const fit = closeness(selector, scope);
    if (fit >= best) [best, found] = [fit, value];
  }
  return found;
}

function rulesOf(theme: Theme): ThemeRule[] {
  const rules: unknown = theme?.settings ?? theme?.tokenColors;
  if (Array.isArray(rules)) return rules.filter((rule) => rule?.settings);
  if (rules === undefined && theme?.colors) return [];
  const given = typeof theme === 'string' ? 'its name' : 'one without';
  const message = `A theme must be an object with a list of tokenColors or settings, not ${given}.`;
  throw new PoshError('invalid-argument', message);
}

export function paletteOf(theme: Theme): Palette {
  const rules = rulesOf(theme);
  const general = rules.find(({ scope }) => !scope)?.settings;
  const defaults = DEFAULT_COLOURS[theme.type === 'light' ? 'light' : 'dark'];
  const editorColour = (role: 'foreground' | 'background', own: unknown): string =>
    [own, general?.[role], theme.colors?.[`editor.${role}`]].find(isColour) ?? defaults[role];
  const foreground = editorColour('foreground', theme.fg);
  const [colours, fonts] = [valuesOf(rules, 'foreground'), valuesOf(rules, 'fontStyle')];

  function resolve(scopes: readonly string[]): TokenStyle {
    const scope = scopes.find((each) => lookUp(colours, each)) ?? scopes[0] ?? ROOT_SCOPE;
    const inherited = (values: Values): string | undefined =>
      lookUp(values, scope) ?? lookUp(values, ROOT_SCOPE);
    const words = inherited(fonts)?.split(/\s+/) ?? [];
    const fontStyles = FONT_STYLES.filter((style) => words.includes(style));
    return { color: inherited(colours) ?? foreground, fontStyles };
  }

  const styles = new Map<string, TokenStyle>();
  return {
    foreground,
    background: editorColour('background', theme.bg),
    styleOf(name = '') {
      const style = styles.get(name) ?? resolve(TEXTMATE_SCOPES[name] ?? []);
      styles.set(name, style);
      return style;
    },
  };
}
