// @ts-check
// How each host's dialect differs from the sources, which use Neovim's capture names
// because those are the finest.

/**
 * @typedef {object} Host
 * @property {string} folder Under queries/.
 * @property {Record<string, Record<string, string>>} files
 *   The sources it reads, each with its renamed captures. '' drops one.
 * @property {(capture: string, regex: string) => string} matchAnyCase
 *   A predicate, less its `#` or `#not-`.
 * @property {(language: string) => string} inject
 *   The directives for a language, given by Neovim's name.
 */

const KEYWORD_KINDS = [
  'conditional',
  'repeat',
  'exception',
  'return',
  'function',
  'type',
  'modifier',
  'import',
];
const PLAIN_KEYWORDS = Object.fromEntries(
  KEYWORD_KINDS.map((kind) => [`keyword.${kind}`, 'keyword']),
);
const PLAIN_CALLS = { 'function.call': 'function', 'function.method.call': 'function.method' };

const AROUND_AND_INSIDE = Object.fromEntries(
  ['function', 'class', 'comment', 'parameter'].flatMap((object) => [
    [`${object}.outer`, `${object}.around`],
    [`${object}.inner`, `${object}.inside`],
  ]),
);

/** @type {Host['matchAnyCase']} */
const withRustFlag = (capture, regex) => `match? ${capture} "(?i)${regex}"`;

/** @param {string} regex */
const inBothCases = (regex) =>
  regex.replace(/(?<!\\)[a-z]/gi, (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`);

/**
 * No flag is common to the regexes of Rust, JavaScript, Python and Go.
 * @type {Host['matchAnyCase']}
 */
const withBothCases = (capture, regex) => `match? ${capture} "${inBothCases(regex)}"`;

/** @param {string} csharp */
const injectWith = (csharp) => (/** @type {string} */ language) =>
  `(#set! injection.language "${language === 'c_sharp' ? csharp : language}")`;

/** @satisfies {Record<string, Host>} */
export const HOSTS = {
  standard: {
    folder: '.',
    files: {
      highlights: { ...PLAIN_KEYWORDS, ...PLAIN_CALLS },
      injections: {},
      locals: {
        'local.definition.parameter': 'local.definition',
        'local.definition.var': 'local.definition',
      },
      tags: {},
      folds: {},
      indents: {},
      textobjects: {},
    },
    matchAnyCase: withBothCases,
    inject: injectWith('csharp'),
  },

  neovim: {
    folder: 'neovim',
    files: { highlights: {}, injections: {}, locals: {}, folds: {}, indents: {}, textobjects: {} },
    // Under this name `tree-sitter test`, which compiles every query, leaves Vim's syntax alone.
    matchAnyCase: (capture, regex) => String.raw`vim-match? ${capture} "\\c${regex}"`,
    // Neovim 0.7 reads only the second.
    inject: (language) => `(#set! injection.language "${language}") (#set! language "${language}")`,
  },

  helix: {
    folder: 'helix',
    files: {
      highlights: {
        ...PLAIN_CALLS,
        boolean: 'constant.builtin.boolean',
        'comment.documentation': 'comment.block.documentation',
        constant: 'type.enum.variant',
        'keyword.conditional': 'keyword.control.conditional',
        'keyword.exception': 'keyword.control.exception',
        'keyword.import': 'keyword.control.import',
        'keyword.modifier': 'keyword.storage.modifier',
        'keyword.repeat': 'keyword.control.repeat',
        'keyword.return': 'keyword.control.return',
        'keyword.type': 'keyword.storage.type',
        module: 'namespace',
        number: 'constant.numeric',
        property: 'variable.other.member.key',
        'string.escape': 'constant.character.escape',
        'variable.member': 'variable.other.member',
      },
      injections: {},
      locals: { 'local.definition.parameter': 'local.definition.variable.parameter' },
      tags: {
        'definition.method': 'definition.function',
        'definition.enum': 'definition.type',
        'definition.enum_variant': 'definition.constant',
      },
      indents: { 'indent.begin': 'indent', 'indent.branch': 'outdent', 'indent.end': '' },
      textobjects: AROUND_AND_INSIDE,
      rainbows: {},
    },
    matchAnyCase: withRustFlag,
    inject: injectWith('c-sharp'),
  },

  zed: {
    folder: 'zed',
    files: {
      highlights: {
        ...PLAIN_KEYWORDS,
        ...PLAIN_CALLS,
        'comment.documentation': 'comment.doc',
        constant: 'variant',
        'keyword.directive': 'preproc',
        module: 'type.namespace',
        property: 'property.key',
        'variable.builtin': 'variable.special',
        'variable.member': 'property',
      },
      injections: {},
      indents: { 'indent.begin': 'indent' },
      outline: {},
      textobjects: AROUND_AND_INSIDE,
    },
    matchAnyCase: withBothCases,
    inject: injectWith('csharp'),
  },
};
