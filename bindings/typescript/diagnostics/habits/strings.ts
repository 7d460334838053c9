// Strings in the forms of other languages.

import type { Habit } from './habit.js';
import { anyOf, before, BLANKS, named, notAfter } from './parts.js';

const ENDS_VALUE = before(BLANKS, anyOf('[\\r\\n;,)}|+#]', '-[a-z]', '$'));
const UP_TO_ESCAPED_QUOTE = '[^"\\r\\n]*\\\\"';
const UP_TO_APOSTROPHE = "[^'\\r\\n]*\\w\\\\?'(?=\\w)";

export const STRING_HABITS: Habit[] = [
  {
    // "say \"hi\""
    pattern: ['"', `(?:${UP_TO_ESCAPED_QUOTE})+`, '[^"\\r\\n]*', notAfter('\\\\'), '"', ENDS_VALUE],
    advise: (group) => ({
      message: 'a backslash escapes nothing; write a quote in a string with a backtick, as `"',
      instead: group().replaceAll('\\"', '`"'),
    }),
  },
  {
    // 'it\'s'
    pattern: ["'", `(?:${UP_TO_APOSTROPHE})+`, "[^'\\r\\n]*'", ENDS_VALUE],
    advise: (group) => ({
      message: "a `'` ends this string, after a backslash too; write it twice, as `''`",
      instead: group().replace(/(?<=\w)\\?'(?=\w)/g, "''"),
    }),
  },
  {
    // @"C:\temp"
    pattern: ['@"', named('text', `[^"'\\r\\n]+`), '"', ENDS_VALUE],
    advise: (group) => ({
      message: 'nothing may follow `@"` on its line; a verbatim string stands in single quotes',
      instead: `'${group('text')}'`,
    }),
  },
];
