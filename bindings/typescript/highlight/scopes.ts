// What a VS Code theme calls each of our captures.

import type { Highlight } from './highlights.js';

/**
 * The TextMate scopes of every capture, and of the finer names that `refineCapture()` gives. The
 * first scope for which a theme has a rule decides, as in VS Code's `semanticTokenScopes`.
 */
export const TEXTMATE_SCOPES: Readonly<Record<string, readonly string[]>> = inPowerShell({
  comment: ['comment.line'],
  'comment.documentation': ['comment.block.documentation'],

  keyword: ['keyword.control'],
  'keyword.definition': ['storage.type', 'keyword.other'],
  'keyword.modifier': ['storage.modifier', 'keyword.other'],
  'keyword.directive': ['keyword.control.requires'],
  'keyword.documentation': ['keyword.operator.documentation', 'comment.block.documentation'],
  label: ['entity.name.label', 'keyword.control'],

  operator: ['keyword.operator.other'],
  'operator.assignment': ['keyword.operator.assignment'],
  'operator.arithmetic': ['keyword.operator.arithmetic'],
  'operator.bitwise': ['keyword.operator.bitwise'],
  'operator.comparison': ['keyword.operator.comparison'],
  'operator.text': ['keyword.operator.string-format'],
  'operator.redirection': ['keyword.operator.redirection'],
  'operator.logical': ['keyword.operator.logical'],

  string: ['string.quoted.double'],
  'string.verbatim': ['string.quoted.single'],
  'string.special': ['string.unquoted.argument'],
  'string.escape': ['constant.character.escape', 'string.quoted.double'],
  number: ['constant.numeric.integer'],
  boolean: ['constant.language.boolean'],
  constant: ['variable.other.enummember', 'constant.other'],
  'constant.builtin': ['constant.language.null'],

  variable: ['variable.other.readwrite'],
  'variable.builtin': ['support.variable.automatic', 'variable.language'],
  'variable.preference': ['variable.language'],
  'variable.parameter': ['variable.parameter'],
  'variable.member': ['variable.other.member'],
  property: ['variable.other.property'],

  function: ['support.function', 'entity.name.function'],
  'function.definition': ['entity.name.function', 'support.function'],
  'function.method': ['entity.name.function.member', 'support.function'],
  type: ['entity.name.type', 'support.type', 'storage.type'],
  'type.builtin': ['storage.type', 'support.type'],
  attribute: ['support.function.attribute', 'entity.name.function'],
  module: ['entity.name.namespace', 'entity.name.type', 'variable.parameter'],

  'punctuation.bracket': ['punctuation.section.group'],
  'punctuation.delimiter': ['punctuation.separator'],
  'punctuation.special': ['punctuation.section.embedded', 'keyword.other.substatement'],

  prompt: ['punctuation.definition.prompt', 'comment.line'],
  output: ['meta.output'],
});

function inPowerShell(table: Record<string, string[]>): Record<string, string[]> {
  const suffixed = (scopes: string[]): string[] => scopes.map((scope) => `${scope}.powershell`);
  return Object.fromEntries(Object.entries(table).map(([name, all]) => [name, suffixed(all)]));
}

const DASH = '[-–—―]';
const dashed = (words: string): RegExp => new RegExp(`^${DASH}(?:${words})$`, 'i');
const COMPARISONS = 'eq|ne|[gl][te]|(?:not)?(?:like|match|contains|in)|replace';

/** For each capture, the finer names that its text decides. The first that fits wins. */
const FINER_BY_TEXT: Record<string, [name: string, text: RegExp][]> = {
  keyword: [
    ['keyword.definition', /^(?:function|filter|workflow|configuration|class|enum)$/i],
    ['keyword.modifier', /^(?:hidden|static)$/i],
    ['keyword.documentation', /^\./],
  ],
  operator: [
    ['operator.assignment', /=$/],
    ['operator.comparison', dashed(`[ic]?(?:${COMPARISONS})|is|isnot|as`)],
    ['operator.logical', new RegExp(`^!$|${dashed('and|or|xor|not').source}`, 'i')],
    ['operator.bitwise', dashed('band|bor|bxor|bnot|shl|shr')],
    ['operator.text', dashed('f|join|[ic]?split')],
    ['operator.redirection', />/],
    ['operator.arithmetic', new RegExp(`^(?:[+*/%]|${DASH})+$`)],
  ],
  // VS Code's own grammar has the comma among the operators.
  'punctuation.delimiter': [['operator', /^,$/]],
  string: [['string.verbatim', /^@?['‘-‛][^]*['‘-‛]@?$/]],
  variable: [['variable.preference', /^\$\w+Preference$/i]],
  'variable.member': [['variable', /^\$/]],
};

const BEFORE_DEFINED_NAME = /(?<=(?<![\w$.-])(?:function|filter|workflow)[ \t]+)/iy;

/** The key of `TEXTMATE_SCOPES` for a highlight of `text`: its capture, or a finer name. */
export function refineCapture(
  text: string,
  { capture, startIndex, endIndex }: Pick<Highlight, 'capture' | 'startIndex' | 'endIndex'>,
): string {
  if (capture === 'function') {
    BEFORE_DEFINED_NAME.lastIndex = startIndex;
    return BEFORE_DEFINED_NAME.test(text) ? 'function.definition' : capture;
  }
  const piece = text.slice(startIndex, endIndex);
  return FINER_BY_TEXT[capture]?.find(([, pattern]) => pattern.test(piece))?.[0] ?? capture;
}
