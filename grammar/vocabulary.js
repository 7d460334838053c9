// @ts-check
// PowerShell's keywords and operators, by their names in the tree.

/** In the order of src/scanner/tokens.h. */
export const KEYWORDS = [
  'if',
  'else',
  'elseif',
  'foreach',
  'in',
  'function',
  'param',
  'return',
  'throw',
  'try',
  'catch',
  'finally',
  'switch',
  'default',
  'for',
  'while',
  'do',
  'until',
  'break',
  'continue',
  'exit',
  'trap',
  'data',
  'filter',
  'begin',
  'process',
  'end',
  'clean',
  'dynamicparam',
  'class',
  'enum',
  'hidden',
  'static',
  'base',
  'using',
  'namespace',
  'module',
  'assembly',
  'type',
  'command',
  'configuration',
  'workflow',
];

/** @param {string[]} names */
const withCaseVariants = (names) => names.flatMap((name) => [`-${name}`, `-i${name}`, `-c${name}`]);

export const LOGICAL_OPERATORS = ['-and', '-or', '-xor'];
export const BITWISE_OPERATORS = ['-band', '-bor', '-bxor'];
export const FORMAT_OPERATOR = '-f';

/** The comparisons whose right operand is a regular expression. */
export const REGEX_OPERATORS = withCaseVariants(['match', 'notmatch', 'replace', 'split']);

export const COMPARISON_OPERATORS = [
  ...withCaseVariants([
    'eq',
    'ne',
    'gt',
    'ge',
    'lt',
    'le',
    'like',
    'notlike',
    'contains',
    'notcontains',
    'in',
    'notin',
  ]),
  '-is',
  '-isnot',
  '-as',
  '-join',
  '-shl',
  '-shr',
];

/** Also listed in src/scanner/operands.h, which tells them from command names. */
export const PREFIX_OPERATORS = ['-not', '-bnot', '-join', ...withCaseVariants(['split'])];

export const ASSIGNMENT_OPERATORS = ['=', '+=', '-=', '*=', '/=', '%=', '??='];
