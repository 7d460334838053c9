// Calls of programs, commands and methods in the forms of other languages.

import type { Habit } from './habit.js';
import { BINARY_OPERATORS, operatorNamed, operatorNear } from './operator-names.js';
import {
  after,
  anyOf,
  at,
  BALANCED,
  before,
  BLANKS,
  COMMAND_NAME,
  DOTTED_NAME,
  GAP,
  KEYWORD_WITH_PARENTHESES,
  NAME,
  named,
  notAfter,
  notBefore,
  optional,
  STARTS_PIPELINE,
  VARIABLE,
  word,
} from './parts.js';

const PROGRAM_FILE = '\\.(?:exe|com|bat|cmd|ps1|sh|py|msi)';
const PATH_END = anyOf(PROGRAM_FILE, '[\\\\/][\\w.-]+');
const QUOTED_PATH = anyOf(`"[^"\\r\\n]*${PATH_END}"`, `'[^'\\r\\n]*${PATH_END}'`);
const QUOTED_PROGRAM = new RegExp(`${PROGRAM_FILE}.$`, 'i');
const VERB_AND_NOUN = '\\b[a-z]+-[a-z]\\w*';
const FLAG = `-${named('flag', '[a-z]+')}`;
const STARTS_CONDITION = [word('if', 'elseif', 'while', 'until'), BLANKS, '\\(', BLANKS].join('');

/** `-a` and `-o` are `-and` and `-or` in bash, but more often a program's flags. */
const mayBeOperator = (name: string): boolean =>
  BINARY_OPERATORS.has(name.toLowerCase()) ||
  /^(?:not|startswith|endswith)$/i.test(name) ||
  (name.length > 1 && operatorNamed(name) !== undefined) ||
  operatorNear(name) !== undefined;

const needsCallOperator = (program: string): string =>
  `${program} is a value here; to run it as a command, put \`&\` before it`;

export const CALL_HABITS: Habit[] = [
  {
    // "C:\a b\x.exe" -a
    pattern: [STARTS_PIPELINE, at(QUOTED_PATH), GAP, anyOf(FLAG, '[-/]+\\w', `[\\w$@'".]`)],
    code: 'unexpected-token',
    advise(group) {
      const isProgram = QUOTED_PROGRAM.test(group('at'));
      if (!isProgram && mayBeOperator(group('flag'))) return undefined;
      const isCertain = isProgram && !BINARY_OPERATORS.has(group('flag').toLowerCase());
      const message = needsCallOperator('the path in quotes');
      return { message, instead: `& ${group('at')}`, isCertain };
    },
  },
  {
    // $folder\x.exe
    pattern: [STARTS_PIPELINE, VARIABLE, '[\\\\/][\\w\\\\/.-]*', PROGRAM_FILE, '\\b'],
    advise: (group) => ({
      message: needsCallOperator('the variable that starts this path'),
      instead: `& ${group()}`,
    }),
  },
  {
    // $exe --version
    pattern: [
      STARTS_PIPELINE,
      notAfter(STARTS_CONDITION),
      at(VARIABLE),
      GAP,
      anyOf('--\\w', '/[a-z]', '@\\w', FLAG),
    ],
    code: 'unexpected-token',
    advise(group) {
      if (mayBeOperator(group('flag'))) return undefined;
      return { message: needsCallOperator(`\`${group('at')}\``), instead: `& ${group('at')}` };
    },
  },
  {
    // new Crate()
    pattern: ['\\bnew +', named('type', DOTTED_NAME), '\\(', before('\\)')],
    advise: (group) => ({
      message: `an object is made with \`[${group('type')}]::new()\``,
      instead: `[${group('type')}]::new(`,
    }),
  },
  {
    // New-Object Crate()
    pattern: ['\\bNew-Object +', optional('-TypeName +'), DOTTED_NAME, at('\\(\\)')],
    advise: () => ({
      message: 'without arguments, `New-Object` takes no parentheses',
      instead: '',
    }),
  },
  {
    // Write-Host [Guid]::NewGuid()
    pattern: [
      after(VERB_AND_NOUN, '(?: [^(=|\\r\\n]*)? '),
      `\\[${DOTTED_NAME}\\]::${NAME}`,
      `(?:\\.${NAME}|\\(${BALANCED}\\))+`,
    ],
    advise: (group) =>
      group().includes('()')
        ? {
            message: "among a command's arguments, a static member needs parentheses around it",
            instead: `(${group()})`,
          }
        : undefined,
  },
  {
    // -not Test-Path a
    pattern: [
      named('operator', anyOf('-not', '-and', '-or', '!')),
      GAP,
      at(VERB_AND_NOUN, BALANCED, '?'),
      before(anyOf(' +-(?:and|or) ', `${BLANKS}(?:[)}\\r\\n]|$)`)),
    ],
    advise: (group) => ({
      message: `after \`${group('operator')}\`, a command needs parentheses around it`,
      instead: `(${group('at')})`,
    }),
  },
  {
    // Console.ReadLine()
    pattern: [STARTS_PIPELINE, named('type', DOTTED_NAME), '\\.', named('method', NAME), '\\(\\)'],
    advise(group) {
      const [owner, call] = [group('type'), `${group('method')}()`];
      const forms = `\`[${owner}]::${call}\` on a type, or as \`$${owner}.${call}\` on a variable`;
      return { message: `a method is called as ${forms}` };
    },
  },
  {
    // Get-Date()
    pattern: [
      STARTS_PIPELINE,
      notBefore(KEYWORD_WITH_PARENTHESES),
      named('name', COMMAND_NAME),
      at(BLANKS, '\\(', BLANKS, '\\)'),
      notBefore(BLANKS, '[{:]'),
      named('member', '\\.?'),
    ],
    advise(group) {
      const form = group('member') ? `\`(${group('name')})\`` : `\`${group('name')}\` alone`;
      const message = `a command is called without parentheses after it; write ${form}`;
      return { message, instead: group('member') ? undefined : '' };
    },
  },
  {
    // $a.Add (1)
    pattern: [
      after(anyOf(`${VARIABLE}(?:\\.\\w+)*\\.`, '[)\\]]\\.', '::'), NAME),
      GAP,
      before('\\(', BALANCED, '\\)'),
    ],
    advise: () => ({
      message: "no blank may stand between a method's name and its `(`",
      instead: '',
      isCertain: true,
    }),
  },
];
