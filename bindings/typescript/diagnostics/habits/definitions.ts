// Functions, classes and enums in the forms of other languages.

import type { Habit } from './habit.js';
import {
  after,
  anyOf,
  at,
  before,
  BLANKS,
  COMMAND_NAME,
  DOTTED_NAME,
  GAP,
  KEYWORD_WITH_PARENTHESES,
  NAME,
  named,
  notBefore,
  optional,
  STARTS_STATEMENT,
  VARIABLE,
  word,
} from './parts.js';

const TYPE = `${DOTTED_NAME}(?:\\[\\])?`;
const PARAMETER = new RegExp(`^${optional(`(${TYPE}) +`)}\\$?(${NAME})( *=.*)?$`, 'i');
const MODIFIER = word('static', 'hidden');

/** `int a, b = 1` as `[int]$a, $b = 1`; undefined if it is no such list, or needs no change. */
function rewriteParameters(list: string): string | undefined {
  const rewritten = list.split(',').map((parameter) => {
    const [, type, name, value = ''] = PARAMETER.exec(parameter.trim()) ?? [];
    return name && `${type ? `[${type}]` : ''}$${name}${value}`;
  });
  const isSame = rewritten.join(',').replaceAll(' ', '') === list.replaceAll(' ', '');
  return isSame || rewritten.includes(undefined) ? undefined : rewritten.join(', ');
}

export const DEFINITION_HABITS: Habit[] = [
  {
    // function f(int a, b)
    pattern: [
      after(anyOf(`${word('function', 'filter')} +[\\w:-]+`, word('param')), BLANKS, '\\('),
      '[^()\\r\\n]+',
      before('\\)'),
    ],
    advise(group) {
      const instead = rewriteParameters(group());
      const message = 'a parameter is written `$name`, or `[type]$name`';
      return instead ? { message, instead } : undefined;
    },
  },
  {
    // class A extends B
    pattern: ['\\bclass +', NAME, GAP, at(word('extends', 'implements'))],
    advise: (group) => ({
      message: `for \`${group('at')}\` write \`:\``,
      instead: ':',
      isCertain: true,
    }),
  },
  {
    // public [int] $a
    pattern: [
      STARTS_STATEMENT,
      named('word', word('public', 'private', 'protected', 'function', 'def')),
      GAP,
    ],
    within: 'class',
    advise(group) {
      const hides = /^pr/i.test(group('word'));
      const advice = hides ? 'the nearest to it is `hidden`' : 'leave it out';
      return {
        message: `a member of a class takes no \`${group('word')}\`; ${advice}`,
        instead: hides ? 'hidden ' : '',
      };
    },
  },
  {
    // void Run()
    pattern: [
      anyOf(STARTS_STATEMENT, after(MODIFIER, GAP)),
      notBefore(MODIFIER),
      at(TYPE),
      GAP,
      anyOf(VARIABLE, `${NAME}\\(`),
    ],
    within: 'class',
    advise: (group) => ({ message: 'a type stands in brackets', instead: `[${group('at')}]` }),
  },
  {
    // enum E { A, B }
    pattern: [after('\\w', BLANKS), at(','), named('more', optional(BLANKS, '\\w'))],
    within: 'enum',
    advise: (group) => ({
      message: 'the members of an enum are set apart by new lines or `;`, not by commas',
      instead: group('more') ? ';' : '',
      isCertain: true,
    }),
  },
  {
    // greet() { }
    pattern: [
      STARTS_STATEMENT,
      optional(word('def', 'void'), GAP),
      notBefore(KEYWORD_WITH_PARENTHESES),
      named('name', COMMAND_NAME),
      `${BLANKS}\\(\\)`,
      before(BLANKS, '[{:]'),
    ],
    advise: (group) => ({
      message: `a function is defined with \`function ${group('name')} { }\``,
    }),
  },
];
