// PowerShell's operators and constants, by the names and signs that other languages have for them.

import { nearest } from '../spelling.js';

const COMPARISONS = `eq ne gt ge lt le like notlike match notmatch contains notcontains in notin
  replace split`.split(/\s+/);

export const BINARY_OPERATORS: ReadonlySet<string> = new Set([
  ...COMPARISONS.flatMap((name) => [name, `c${name}`, `i${name}`]),
  ...'and or xor band bor bxor shl shr is isnot as join f'.split(' '),
]);

export const OPERATORS_BY_SIGN: ReadonlyMap<string, string> = new Map([
  ['==', '-eq'],
  ['===', '-eq'],
  ['!=', '-ne'],
  ['!==', '-ne'],
  ['<>', '-ne'],
  ['<', '-lt'],
  ['<=', '-le'],
  ['=<', '-le'],
  ['>', '-gt'],
  ['>=', '-ge'],
  ['=~', '-match'],
  ['!~', '-notmatch'],
  ['&&', '-and'],
  ['||', '-or'],
  ['<<', '-shl'],
  ['>>', '-shr'],
]);

export const CONSTANTS: ReadonlyMap<string, string> = new Map([
  ['true', '$true'],
  ['false', '$false'],
  ['null', '$null'],
  ['none', '$null'],
  ['nil', '$null'],
  ['undefined', '$null'],
]);

const OTHER_NAMES: Record<string, string> = {
  '-eq': 'equ equal equals equalto isequal isequalto',
  '-ne': 'neq noteq notequal notequals notequalto nequal isnotequal',
  '-gt': 'gtr greater greaterthan morethan',
  '-ge': 'gte geq gteq greaterorequal greaterthanorequal',
  '-lt': 'lss less lessthan',
  '-le': 'lte leq lteq lessorequal lessthanorequal',
  '-match': 'matches regex',
  '-notmatch': 'nomatch notmatches',
  '-contains': 'contain includes has',
  '-notcontains': 'notcontain doesnotcontain',
  '-notlike': 'unlike',
  '-is': 'instanceof',
  '-isnot': 'notis',
  '-and': 'a andalso',
  '-or': 'o orelse',
  '%': 'mod',
  '/': 'div',
};

const OPERATORS_BY_NAME = new Map(
  Object.entries(OTHER_NAMES).flatMap(([operator, names]) =>
    names.split(' ').map((name) => [name, operator]),
  ),
);

/** The operator that another language has this name for. */
export const operatorNamed = (name: string): string | undefined =>
  OPERATORS_BY_NAME.get(name.toLowerCase());

/** The operator that a name is a slip of the pen for. */
export function operatorNear(name: string): string | undefined {
  const found = nearest(name.toLowerCase(), BINARY_OPERATORS);
  return found && `-${found}`;
}
