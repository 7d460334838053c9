// The colours of the terminal and of pages.

export interface Style {
  /** Parameters of an SGR sequence. The sixteen basic colours follow the terminal's own theme. */
  ansi: string;
  light: string;
  dark: string;
}

/** A capture without an entry takes that of its longest prefix. */
export const THEME: Readonly<Record<string, Style>> = {
  comment: { ansi: '90', light: '#66707a', dark: '#8b96a3' },
  'comment.documentation': { ansi: '2;32', light: '#4c7358', dark: '#86a98f' },
  keyword: { ansi: '35', light: '#a3278f', dark: '#e58ad6' },
  operator: { ansi: '95', light: '#a3278f', dark: '#e58ad6' },
  string: { ansi: '32', light: '#1b7530', dark: '#8fd694' },
  'string.special': { ansi: '39', light: '#24292f', dark: '#dfe4ea' },
  'string.escape': { ansi: '1;91', light: '#c2331f', dark: '#ff9580' },
  number: { ansi: '91', light: '#ad4a00', dark: '#ffb070' },
  boolean: { ansi: '91', light: '#ad4a00', dark: '#ffb070' },
  constant: { ansi: '91', light: '#ad4a00', dark: '#ffb070' },
  variable: { ansi: '36', light: '#0a6b7c', dark: '#79d4e3' },
  'variable.builtin': { ansi: '1;36', light: '#b02a5b', dark: '#ff8fb3' },
  'variable.parameter': { ansi: '33', light: '#856000', dark: '#e3c77b' },
  'variable.member': { ansi: '96', light: '#3b5a8a', dark: '#b5ccf0' },
  property: { ansi: '3;96', light: '#6d4c9f', dark: '#c9b8f0' },
  function: { ansi: '1;94', light: '#0b57d0', dark: '#7fb2ff' },
  'function.method': { ansi: '94', light: '#4b4fd1', dark: '#a5a8ff' },
  constructor: { ansi: '94', light: '#4b4fd1', dark: '#a5a8ff' },
  type: { ansi: '93', light: '#00705a', dark: '#5fd7b3' },
  module: { ansi: '93', light: '#00705a', dark: '#5fd7b3' },
  attribute: { ansi: '3;93', light: '#8a5520', dark: '#dcab7d' },
  label: { ansi: '3;35', light: '#8a5520', dark: '#dcab7d' },
  'punctuation.special': { ansi: '1;35', light: '#c2331f', dark: '#ff9580' },
  prompt: { ansi: '1;90', light: '#66707a', dark: '#8b96a3' },
  output: { ansi: '2', light: '#4b545d', dark: '#b0b9c3' },
};

export function styleOf(capture: string): Style | undefined {
  const parent = capture.slice(0, Math.max(0, capture.lastIndexOf('.')));
  return Object.hasOwn(THEME, capture) ? THEME[capture] : parent ? styleOf(parent) : undefined;
}

/**
 * `ps-variable ps-variable-builtin` for `variable.builtin`, so that a style sheet need not know
 * every capture.
 */
export const classesOf = (capture: string): string =>
  capture
    .split('.')
    .map((_, i, parts) => `ps-${parts.slice(0, i + 1).join('-')}`)
    .join(' ');
