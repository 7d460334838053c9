// Types and their members in the forms of other languages.

import type { Habit } from './habit.js';
import {
  after,
  anyOf,
  at,
  before,
  BLANKS,
  DOTTED_NAME,
  NAME,
  named,
  STARTS_STATEMENT,
  word,
} from './parts.js';

const TYPE_LITERAL = `\\[${DOTTED_NAME}\\]`;
const TYPE_ARGUMENTS = '<[\\w.,<> ]*>';
const STARTS_VALUE = after(anyOf('^', '[\\r\\n=(,+*/]', word('return')), BLANKS);

export const TYPE_HABITS: Habit[] = [
  {
    // [List<string>]
    pattern: [after('\\[', DOTTED_NAME), TYPE_ARGUMENTS, before('\\]')],
    isTelling: true,
    advise: (group) => ({
      message: "a type's arguments stand in square brackets: `[List[string]]`",
      instead: group().replaceAll('<', '[').replaceAll('>', ']'),
    }),
  },
  {
    // [Math]:Round(1)
    pattern: [after(TYPE_LITERAL), ':', before(NAME)],
    advise: () => ({ message: 'a static member follows `::`', instead: '::' }),
  },
  {
    // (int)$a
    pattern: [STARTS_VALUE, at('\\(', named('type', DOTTED_NAME), '\\)'), BLANKS, before('[$\\d]')],
    advise: (group) => ({
      message: `a cast is written \`[${group('type')}]\``,
      instead: `[${group('type')}]`,
    }),
  },
  {
    // [int] a = 1
    pattern: [STARTS_STATEMENT, TYPE_LITERAL, BLANKS, at(NAME), before(BLANKS, '=')],
    advise: (group) => ({
      message: `a variable starts with \`$\`: write \`$${group('at')}\``,
      instead: `$${group('at')}`,
    }),
  },
];
