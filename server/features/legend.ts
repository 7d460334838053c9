// The names of semantic tokens. Types are the protocol's own, which every editor has colours for.
// Modifiers keep them as fine as VS Code's grammar: the extension maps each pair to its scopes.

/** For each key of `TEXTMATE_SCOPES` that gets a token: its type, then its modifiers. */
export const SELECTORS: Readonly<Record<string, string>> = {
  comment: 'comment',
  'comment.documentation': 'comment.documentation',

  keyword: 'keyword',
  'keyword.definition': 'keyword.declaration',
  'keyword.modifier': 'keyword.storage',
  'keyword.documentation': 'keyword.documentation',
  label: 'label',

  operator: 'operator',
  'operator.assignment': 'operator.modification',
  'operator.arithmetic': 'operator.arithmetic',
  'operator.bitwise': 'operator.bitwise',
  'operator.comparison': 'operator.comparison',
  'operator.logical': 'operator.logical',
  'punctuation.special': 'operator.embedding',

  string: 'string',
  'string.verbatim': 'string.verbatim',
  'string.special': 'string.unquoted',
  'string.escape': 'string.escape',
  number: 'number',
  boolean: 'variable.readonly.boolean',
  constant: 'enumMember',
  'constant.builtin': 'variable.readonly',

  variable: 'variable',
  'variable.builtin': 'variable.defaultLibrary',
  'variable.preference': 'variable.preference',
  'variable.parameter': 'parameter',
  'variable.member': 'property',
  property: 'property.declaration',

  function: 'function',
  'function.definition': 'function.declaration',
  'function.method': 'method',
  type: 'type',
  'type.builtin': 'type.defaultLibrary',
  attribute: 'decorator',
  module: 'namespace',
};

/** Selectors that no capture has, with their scopes. */
export const FURTHER_SCOPES: Readonly<Record<string, string[]>> = {
  class: ['entity.name.type.class.powershell'],
  enum: ['entity.name.type.enum.powershell'],
  'keyword.scope': ['storage.modifier.scope.powershell'],
  'keyword.unit': ['keyword.other.powershell'],
  'variable.drive': ['support.variable.drive.powershell'],
};

export const ALL_SELECTORS = [...Object.values(SELECTORS), ...Object.keys(FURTHER_SCOPES)];

const distinct = (names: string[]): string[] => [...new Set(names)];

export const LEGEND = {
  tokenTypes: distinct(ALL_SELECTORS.flatMap((selector) => selector.split('.', 1))),
  tokenModifiers: distinct(ALL_SELECTORS.flatMap((selector) => selector.split('.').slice(1))),
};
