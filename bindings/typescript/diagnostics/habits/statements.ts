// Statements in the forms of other languages.

import type { Habit } from './habit.js';
import {
  after,
  anyOf,
  at,
  BALANCED,
  before,
  beforeEndOr,
  BLANKS,
  DOTTED_NAME,
  GAP,
  NAME,
  named,
  notBefore,
  optional,
  STARTS_STATEMENT,
  STRING,
  VARIABLE,
  word,
} from './parts.js';

const CONDITIONAL = named('keyword', word('if', 'elseif', 'while', 'until', 'switch'));
const LOOP = word('for', 'foreach');
const LOOP_VARIABLE = optional(DOTTED_NAME, GAP) + '\\$?' + named('item', '\\w+');
const BEFORE_PARENTHESIS = before('\\s*\\(');

const addParentheses: Habit['advise'] = (group) => ({
  message: `missing parentheses around the condition of \`${group('keyword')}\``,
  instead: `(${group('at')})`,
});

export const STATEMENT_HABITS: Habit[] = [
  {
    // else if ($a)
    pattern: ['\\belse', GAP, 'if', BEFORE_PARENTHESIS],
    advise: () => ({
      message: 'PowerShell writes `else if` as one word, `elseif`',
      instead: 'elseif',
      isCertain: true,
    }),
  },
  {
    // else ($a)
    pattern: ['\\belse', BEFORE_PARENTHESIS],
    advise: () => ({ message: '`else` takes no condition; write `elseif`', instead: 'elseif' }),
  },
  {
    // if [ $a -eq 1 ]
    pattern: [CONDITIONAL, GAP, '\\[\\[? '],
    advise: (group) => ({
      message: `a condition stands in parentheses: \`${group('keyword')} ($a -eq 1) { }\``,
    }),
  },
  {
    // if $a { }
    pattern: [CONDITIONAL, GAP, at('(?:[$!a-z]|-not)', BALANCED, '?'), before(BLANKS, '\\{')],
    advise: addParentheses,
  },
  {
    // do { } while $a
    pattern: [
      '\\}\\s*',
      named('keyword', word('while', 'until')),
      GAP,
      at('(?:[$!]|-not)[^\\r\\n{}#;]*?'),
      beforeEndOr(';#'),
    ],
    advise: addParentheses,
  },
  {
    // [ -f a ] && b
    pattern: [STARTS_STATEMENT, '\\[\\[? +[-$"!][^\\]\\r\\n]* \\]\\]?'],
    advise: () => ({
      message: 'brackets hold a type; a test is written `if (Test-Path a)` or `if ($a -eq 1)`',
    }),
  },
  {
    // if ($a) -and ($b) { }
    pattern: [
      CONDITIONAL,
      BLANKS,
      at(`\\(${BALANCED}\\)`, GAP, anyOf('-and', '-or', '&&', '\\|\\|'), BALANCED, '?'),
      before(BLANKS, '\\{'),
    ],
    isTelling: true,
    advise: (group) => ({
      message: 'a whole condition must stand in one pair of parentheses',
      instead: `(${group('at')})`,
    }),
  },
  {
    // if ($a):
    pattern: [CONDITIONAL, '[^\\r\\n{]*', at(anyOf(':', word('then', 'do'))), beforeEndOr('{')],
    advise(group) {
      const form = 'a condition in parentheses and a block in braces';
      return { message: `\`${group('keyword')}\` takes no \`${group('at')}\`, but ${form}` };
    },
  },
  {
    // if ($a) return
    pattern: [
      CONDITIONAL,
      `${BLANKS}\\(${BALANCED}\\)${GAP}`,
      at('[$a-z][^\\r\\n{}#;]*?'),
      beforeEndOr(';#'),
    ],
    advise: (group) => ({
      message: `missing a block \`{ }\` for \`${group('keyword')}\`, which even one line needs`,
      instead: `{ ${group('at')} }`,
    }),
  },
  {
    // foreach (var a of $list)
    pattern: [LOOP, `${BLANKS}\\(${BLANKS}`, LOOP_VARIABLE, anyOf(' +in +', ' +of +', ' *: +')],
    advise(group) {
      if (/^foreach\s*\(\s*\$\w+ +in/i.test(group())) return undefined;
      const instead = `foreach ($${group('item')} in `;
      return { message: `a loop over a list is written \`${instead}$list)\``, instead };
    },
  },
  {
    // foreach ($list as $a)
    pattern: [
      `\\bforeach${BLANKS}\\(`,
      named('list', VARIABLE),
      ' +as +',
      named('item', VARIABLE),
      named('end', '\\)?'),
    ],
    advise(group) {
      const form = `foreach (${group('item')} in ${group('list')})`;
      const message = `a loop over a list is written \`${form}\``;
      return { message, instead: group('end') ? form : undefined };
    },
  },
  {
    // for $a in $list
    pattern: [
      LOOP,
      GAP,
      LOOP_VARIABLE,
      ' +in +',
      named('list', '[^\\r\\n{]*?'),
      beforeEndOr('{:;'),
      before(named('block', '\\s*\\{'), '?'),
    ],
    advise(group) {
      const start = `foreach ($${group('item')} in`;
      // With bash's `; do` or Python's colon, the list and the body need rewriting too.
      const isWhole = group('list') !== '' && group('block') !== '';
      return {
        message: `a loop over a list is written \`${start} $list) { }\``,
        instead: isWhole ? `${start} ${group('list')})` : undefined,
      };
    },
  },
  {
    // try { } except { }
    pattern: [optional('\\btry\\b[^]*?'), '\\}\\s*', at(word('except', 'rescue'))],
    advise: (group) => ({ message: `for \`${group('at')}\` write \`catch\``, instead: 'catch' }),
  },
  {
    // catch (IOException e)
    pattern: [
      `\\bcatch${BLANKS}\\(\\[?`,
      optional(named('type', '(?:\\w+\\.)*\\w*Exception')),
      `\\]?${BLANKS}\\$?\\w*\\)`,
    ],
    advise: (group) => ({
      message: '`catch` takes no parentheses: write `catch [Type] { }`, where the error is `$_`',
      instead: group('type') ? `catch [${group('type')}]` : 'catch',
    }),
  },
  {
    // case 1:
    pattern: ['\\bcase', GAP, named('value', anyOf(STRING, '[\\w$.-]+')), optional(BLANKS, ':')],
    within: 'switch',
    advise(group, { snapshot, next }) {
      const hasBlock = /^[^\r\n{]*\s*\{/.test(snapshot.text.slice(next.start, next.end + 80));
      return {
        message: 'a clause of a `switch` has no `case` and no colon: write `1 { }`',
        instead: hasBlock ? group('value') : undefined,
      };
    },
  },
  {
    // 'a': { }
    pattern: [after(STRING), ':', before('\\s*\\{')],
    within: 'switch',
    advise: () => ({
      message: 'a clause of a `switch` has no colon',
      instead: '',
      isCertain: true,
    }),
  },
  {
    // var a = 1
    pattern: [STARTS_STATEMENT, 'var +\\$?', named('name', NAME), before(BLANKS, '=')],
    advise(group) {
      const instead = `$${group('name')}`;
      const fault = '`var` is reserved, and a variable needs no declaration';
      return { message: `${fault}; write \`${instead} =\``, instead };
    },
  },
  {
    // using System;
    pattern: [
      STARTS_STATEMENT,
      'using +',
      notBefore(anyOf('namespace', 'module', 'assembly')),
      named('name', DOTTED_NAME),
      beforeEndOr(';'),
    ],
    advise: (group) => ({
      message: 'missing `namespace`, `module` or `assembly` after `using`',
      instead: `using namespace ${group('name')}`,
    }),
  },
];
