// Operators, constants and comments that PowerShell spells otherwise, or lacks.

import type { Advice, Habit } from './habit.js';
import {
  BINARY_OPERATORS,
  CONSTANTS,
  operatorNamed,
  operatorNear,
  OPERATORS_BY_SIGN,
} from './operator-names.js';
import {
  after,
  AFTER_BLANK,
  AFTER_VALUE,
  anyOf,
  at,
  before,
  BEFORE_VALUE,
  beforeEndOr,
  BLANKS,
  GAP,
  NAME,
  named,
  notAfter,
  notBefore,
  optional,
  STRING,
  VARIABLE,
} from './parts.js';

const lackOf = (written: string): string => `PowerShell has no \`${written}\` operator`;

const write = (written: string, instead = '', isCertain = true): Advice => ({
  message: `${lackOf(written)}; write \`${instead}\``,
  instead,
  isCertain,
});

const METHODS = new Map([
  ['startswith', "`-like 'text*'` or `.StartsWith('text')`"],
  ['beginswith', "`-like 'text*'` or `.StartsWith('text')`"],
  ['endswith', "`-like '*text'` or `.EndsWith('text')`"],
]);

const NEGATIONS = new Map([
  ['eq', '-ne'],
  ['in', '-notin'],
  ['is', '-isnot'],
  ['like', '-notlike'],
  ['match', '-notmatch'],
  ['contains', '-notcontains'],
]);

const OPERAND = anyOf(VARIABLE, '\\d+(?:\\.\\d+)?');
const STARTS_OPERAND = `[$@\\d(['"!-]`;
const NOTHING = `\\$?${anyOf('none', 'null')}\\b`;
const BETWEEN_VALUES = AFTER_VALUE + AFTER_BLANK;

function adviseOnUnknown(written: string, hasOperand: boolean): Advice | undefined {
  const name = written.slice(1).toLowerCase();
  if (BINARY_OPERATORS.has(name)) return undefined;
  const method = METHODS.get(name);
  if (method) return { message: `${lackOf(written)}; write ${method}` };
  if (!hasOperand) return { message: lackOf(written) };
  const known = operatorNamed(name);
  const operator = known ?? operatorNear(name);
  return operator ? write(written, operator, known !== undefined) : { message: lackOf(written) };
}

export const OPERATOR_HABITS: Habit[] = [
  {
    // cat <<EOF
    pattern: ['<<-?', BLANKS, anyOf(STRING, '[a-z]+'), beforeEndOr('>|')],
    advise: () => ({
      message: 'PowerShell has no `<<`; pipe in a here-string, from `@"` to `"@`, instead',
    }),
  },
  {
    // $a != 1
    pattern: [AFTER_VALUE, anyOf('!==?', '<>', '<=', '>=', '!~', '<<'), BEFORE_VALUE],
    isTelling: true,
    advise: (group) => write(group(), OPERATORS_BY_SIGN.get(group())),
  },
  {
    // $a > 1 -and $b
    pattern: [AFTER_VALUE, at('>'), BLANKS, '[$\\w.]+', GAP, anyOf('-and', '-or'), '\\b'],
    advise: () => ({
      message: '`>` writes to a file; to compare write `-gt`',
      instead: '-gt',
      isCertain: true,
    }),
  },
  {
    // $a is not None
    pattern: [BETWEEN_VALUES, '-?is +', named('not', '(?:not +)?'), NOTHING],
    advise: (group) => write(group(), group('not') ? '-ne $null' : '-eq $null', false),
  },
  {
    // $a not in $b
    pattern: [BETWEEN_VALUES, '-?not +-?', named('name', anyOf(...NEGATIONS.keys())), '\\b'],
    code: 'unexpected-token',
    advise: (group) => write(group(), NEGATIONS.get(group('name').toLowerCase())),
  },
  {
    // $a is not [int]
    pattern: [BETWEEN_VALUES, '-?is +-?not\\b'],
    code: 'unexpected-token',
    advise: (group) => write(group(), '-isnot'),
  },
  {
    // $a and $b
    pattern: [BETWEEN_VALUES, '[a-z]{2,}', before('\\s+', anyOf(STARTS_OPERAND, 'not\\b'))],
    advise(group, { token }) {
      const name = group().toLowerCase();
      const operator = BINARY_OPERATORS.has(name) ? `-${name}` : operatorNamed(name);
      return operator && token === group() ? write(group(), operator) : undefined;
    },
  },
  {
    // $a -not $b
    pattern: [BETWEEN_VALUES, '-not\\b'],
    advise: () => ({
      message: '`-not` takes one value, after it; to compare write `-ne`, or join with `-and -not`',
    }),
  },
  {
    // $a -equals 1
    pattern: [
      BETWEEN_VALUES,
      at('-[a-z]+'),
      notBefore('[\\w-]'),
      optional(named('more', '\\s*', STARTS_OPERAND)),
    ],
    code: 'unexpected-token',
    advise(group, { previous }) {
      const isAmongArguments = previous?.type === 'command_parameter' || previous?.type === ',';
      return isAmongArguments ? undefined : adviseOnUnknown(group('at'), group('more') !== '');
    },
  },
  {
    // $a -eq true
    pattern: [
      after(anyOf('-[a-z]+ ', '[=,(+]'), BLANKS),
      anyOf(...CONSTANTS.keys()),
      notBefore('[\\w.-]'),
    ],
    advise(group) {
      const instead = CONSTANTS.get(group().toLowerCase());
      return { message: `for \`${group()}\` write \`${instead ?? ''}\``, instead };
    },
  },
  {
    // $a ** 2
    pattern: [
      notAfter('[\\w.]'),
      named('base', OPERAND),
      `${BLANKS}\\*\\*${BLANKS}`,
      named('power', OPERAND),
      notBefore('[\\w.[]'),
    ],
    advise: (group) => write('**', `[Math]::Pow(${group('base')}, ${group('power')})`, false),
  },
  {
    // $a ^ 2
    pattern: [AFTER_VALUE, anyOf('\\*\\*', '\\^'), BEFORE_VALUE],
    advise(group) {
      const advice = 'for a power write `[Math]::Pow(2, 3)`, and for an exclusive or `-bxor`';
      return { message: `${lackOf(group())}; ${advice}` };
    },
  },
  {
    // $a := 1
    pattern: [BETWEEN_VALUES, ':='],
    advise: () => write(':=', '='),
  },
  {
    // $a->b
    pattern: [after('[\\w)\\]]'), '->', before(NAME)],
    advise: () => write('->', '.'),
  },
  {
    // $a = 1 // one
    pattern: [
      after(anyOf(`[\\w)\\]}'";,]${GAP}`, `^${BLANKS}`)),
      at('//'),
      before(BLANKS, '[a-z]'),
    ],
    advise: () => ({ message: 'a comment starts with `#`, not `//`', instead: '#' }),
  },
  {
    // $a = 1 /* one */
    pattern: [AFTER_BLANK, '/\\*', named('text', '[^\\r\\n]*?'), '\\*/'],
    advise: (group) => ({
      message: 'a comment is written `<# #>`, not `/* */`',
      instead: `<#${group('text')}#>`,
    }),
  },
];
