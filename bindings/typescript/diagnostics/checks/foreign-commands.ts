// PowerShell reads any word that it does not know as a command. So these statements of other
// languages parse, and fail only when they are reached.

import { fieldOf, isOneOf } from '../../syntax/navigate.js';
import type { Node, Snapshot } from '../../syntax/snapshot.js';
import { Survey } from '../../syntax/survey.js';
import { replace, suggestion } from '../fixes.js';
import { CONSTANTS } from '../habits/operator-names.js';
import { type Check, type Topic, topic } from '../topic.js';
import { functionNamed, isTested, plainNameOf } from './calls.js';

interface Form {
  /** Must match at the start of the command. Case does not count. */
  pattern: RegExp;
  /** Gives what to say, and what to write for the match; nothing if the command may be meant. */
  advise(parts: string[], command: Node, snapshot: Snapshot): Advice | undefined;
}

type Advice = [message: string, instead?: string];

const LONGEST_FORM = 120;

const form = (...parts: string[]): RegExp => new RegExp(`^(?:${parts.join('')})`, 'i');

const NAME = '([a-z_]\\w*)';
const EQUALS = '(?= *=(?!=))';
const TYPES = 'int|long|double|float|decimal|bool|string|char|byte|object';

const takesValue = isOneOf('assignment', 'hash_entry', 'return_statement');

/** On Unix, `true` and `false` are programs. They give no value, though. */
function isUsedAsValue(snapshot: Snapshot, command: Node): boolean {
  const isChained = command.parent?.type === 'pipeline_chain';
  return !isChained && (takesValue(command.parent) || isTested(snapshot, command));
}

/** `{ a = 1 }` on the right of an assignment. */
const isInBlockValue = ({ parent }: Node): boolean =>
  parent?.type === 'script_block' && parent.field === 'right';

const FORMS: Form[] = [
  {
    pattern: form('(true|false|null|none|nil|undefined)$'),
    advise([, word = ''], command, snapshot) {
      const constant = CONSTANTS.get(word.toLowerCase());
      if (!constant || !isUsedAsValue(snapshot, command)) return undefined;
      return [`\`${word}\` runs a command of that name; write \`${constant}\``, constant];
    },
  },
  {
    pattern: form('not(?= *[$(])'),
    advise: (_, command, snapshot) =>
      isUsedAsValue(snapshot, command)
        ? ['`not` runs a command of that name; write `-not`', '-not']
        : undefined,
  },
  {
    pattern: form('new +([a-z_][\\w.]*) *\\('),
    advise: ([, type]) => [`an object is made with \`[${type}]::new()\``, `[${type}]::new(`],
  },
  {
    pattern: form('(let|const|local|dim) +\\$?', NAME, EQUALS),
    advise: ([, word, name]) => [`PowerShell has no \`${word}\`; write \`$${name} =\``, `$${name}`],
  },
  {
    pattern: form(`((?:${TYPES})(?:\\[\\])?) +\\$?`, NAME, EQUALS),
    advise: ([, type, name]) => [
      `a type stands in brackets: \`[${type}]$${name}\``,
      `[${type}]$${name}`,
    ],
  },
  {
    pattern: form('export +', NAME, '='),
    advise: ([, name]) => [`PowerShell has no \`export\`; write \`$env:${name} = 'value'\``],
  },
  {
    pattern: form('(?!echo|write|print|set)', NAME, '(?= +[-+]?= |=[\\w$\'"(@])'),
    advise: ([, name], command) =>
      isInBlockValue(command)
        ? [`this runs a command \`${name}\`; a hashtable starts with \`@{\`, a variable with \`$\``]
        : [`this runs a command; to set a variable write \`$${name} =\``, `$${name}`],
  },
  {
    pattern: form(NAME, ':(?= +[\\w$\'"])'),
    advise: (_, command) =>
      isInBlockValue(command) ? ['a hashtable is written `@{ key = value }`'] : undefined,
  },
  {
    pattern: form('def +', NAME, ' *\\('),
    advise: ([, name]) => [`a function is defined with \`function ${name}($a) { }\``],
  },
  {
    pattern: form('(?:System\\.)?(Console|Math|String|File|Path|Environment|Convert)\\.(\\w+)\\('),
    advise: ([, type = '', method]) => {
      const call = `[${/^(?:file|path)$/i.test(type) ? 'IO.' : ''}${type}]::${method}(`;
      return [`this runs a command; a static method is called as \`${call})\``, call];
    },
  },
  {
    pattern: form('[$f](?="[^"]*\\{\\w)'),
    advise: () => ['this runs a command; a string in double quotes expands `$name` and `$( )`'],
  },
  {
    pattern: form('//(?![\\w.$-]+/)'),
    advise: () => ['`//` runs a command; a comment starts with `#`', '#'],
  },
  {
    pattern: form('/\\*(?![\\w.]*/\\w)'),
    advise: () => ['`/*` runs a command; a comment is written `<# #>`'],
  },
];

const ANY_FORM = new RegExp(FORMS.map(({ pattern }) => pattern.source).join('|'), 'i');

interface Finding {
  command: Node;
  length: number;
  advice: Advice;
}

/** In a configuration, `name = value` is a setting of a resource that the grammar may not know. */
function mayBeSetting({ parent }: Node): boolean {
  return parent?.type === 'script_block' && parent.field !== 'body' && parent.field !== 'right';
}

const FOREIGN_COMMANDS = new Survey({
  command(command: Node, snapshot: Snapshot): Finding | undefined {
    const { start, end } = command;
    const text = snapshot.text.slice(start, Math.min(end, start + LONGEST_FORM));
    if (!ANY_FORM.test(text) || (mayBeSetting(command) && /^\w+ *=/.test(text))) return undefined;
    for (const { pattern, advise } of FORMS) {
      const parts = pattern.exec(text);
      const advice = parts && advise(parts, command, snapshot);
      if (advice) return { command, length: parts[0].length, advice };
    }
    return undefined;
  },
});

const checkCommands: Topic = ({ snapshot }, report) => {
  for (const { command, length, advice } of FOREIGN_COMMANDS.of(snapshot)) {
    if (functionNamed(snapshot, plainNameOf(snapshot, command))) continue;
    const [message, instead] = advice;
    const span = { start: command.start, end: command.start + length };
    const fix = instead ? suggestion(`Write ${instead}`, replace(span, instead)) : undefined;
    report('foreign-syntax', span, message, fix);
  }
};

/** `1: { }` and `default: { }` match the texts `1:` and `default:`. */
const checkCaseLabel: Check = (clause, { snapshot }, report) => {
  const pattern = fieldOf(clause, 'pattern');
  if (pattern?.type !== 'bareword' || !/^(?:default|\d+):$/i.test(snapshot.textOf(pattern))) return;
  const colon = { start: pattern.end - 1, end: pattern.end };
  const message = 'the colon is part of the text to match; a clause of a `switch` takes none';
  report('foreign-syntax', pattern, message, suggestion('Remove the colon', replace(colon, '')));
};

export const checkForeignSyntax: Topic = (subject, report) => {
  checkCommands(subject, report);
  checkCaseLabels(subject, report);
};

const checkCaseLabels = topic({ local: { switch_clause: checkCaseLabel } });
