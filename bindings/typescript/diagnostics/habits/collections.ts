// Arrays and hashtables in the forms of other languages.

import type { Habit } from './habit.js';
import {
  after,
  anyOf,
  at,
  before,
  BLANKS,
  named,
  notBefore,
  optional,
  STRING,
  VARIABLE,
  word,
  LETTERS,
} from './parts.js';

const KEY = anyOf(`[${LETTERS}-]+`, STRING);
const STARTS_ENTRY = after(anyOf('^', '[\\r\\n;,{]'), BLANKS);
const STARTS_VALUE = after(anyOf('^', '[=(,]', word('in', 'return')), BLANKS);
const ITEM = `\\s*${anyOf(STRING, VARIABLE, '-?[\\d.]+')}\\s*`;

export const COLLECTION_HABITS: Habit[] = [
  {
    // @{ a: 1 }
    pattern: [STARTS_ENTRY, KEY, at(BLANKS, ':'), notBefore('[:\\\\=]')],
    within: 'hashtable',
    advise: () => ({
      message: 'a key is followed by `=`, not by `:`',
      instead: ' =',
      isCertain: true,
    }),
  },
  {
    // @{ a = 1, b = 2 }
    pattern: [',', before(named('space', '\\s*'), anyOf(`${KEY}${BLANKS}[=:]`, '\\}'))],
    within: 'hashtable',
    advise: (group) => ({
      message: 'the entries of a hashtable are set apart by new lines or `;`, not by commas',
      instead: /[\r\n]/.test(group('space')) ? '' : ';',
      isCertain: true,
    }),
  },
  {
    // $a = { "b": 1 }
    pattern: [after('[=(]', BLANKS), at('\\{'), '\\s*', STRING, BLANKS, ':'],
    advise: () => ({ message: 'a hashtable is written `@{ key = value }`', instead: '@{' }),
  },
  {
    // $a = [1, 2]
    pattern: [STARTS_VALUE, '\\[', named('items', optional(ITEM, `(?:,${ITEM})*`)), '\\]'],
    advise: (group) => ({
      message: 'an array is written `@( )`; brackets hold a type',
      instead: `@(${group('items')})`,
    }),
  },
  {
    // $a[1:3]
    pattern: [
      after(VARIABLE, '\\['),
      named('from', '-?\\d*'),
      ':',
      named('to', '-?\\d*'),
      before('\\]'),
    ],
    advise(group) {
      const [from, to] = [Number(group('from')), Number(group('to'))];
      return {
        message: 'a slice is written as a range, which includes its end: `$a[0..2]`',
        instead: from >= 0 && to > from ? `${from}..${to - 1}` : undefined,
      };
    },
  },
  {
    // @(1, 2,)
    pattern: [after(`[\\w)\\]}'"]`, BLANKS), ',', before('\\s*\\)')],
    advise: () => ({
      message: 'missing a value after `,`; a list cannot end with a comma',
      instead: '',
      isCertain: true,
    }),
  },
];
