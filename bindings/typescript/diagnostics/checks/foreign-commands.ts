// PowerShell reads any word that it does not know as a command. So these statements of other
// languages parse, and fail only when they are reached.

import { Inherited } from '../../syntax/inherited.js';
import { isOneOf } from '../../syntax/navigate.js';
import type { Node, Snapshot } from '../../syntax/snapshot.js';
import { Survey } from '../../syntax/survey.js';
import { replace, suggestion } from '../fixes.js';
import { CONSTANTS } from '../habits/operator-names.js';
import type { Topic } from '../topic.js';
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

const STATIC_TYPES = 'Console|Math|String|File|Path|Environment|Convert|DateTime|Guid|Regex';

const withNamespace = (type: string): string =>
  /^(?:file|path)$/i.test(type) ? `IO.${type}` : type;

function staticCall(type: string, method = ''): Advice {
  const call = `[${type}]::${method}(`;
  return [`this runs a command; a static method is called as \`${call})\``, call];
}

const IN_CLASS = new Inherited(false, ({ type }, outer) => outer || type === 'class_body');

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
    pattern: form('console\\.log(?=\\()'),
    advise: () => ['`console.log` runs a command of that name; write `Write-Host`', 'Write-Host '],
  },
  {
    pattern: form(`(?:System\\.)?(${STATIC_TYPES})\\.(\\w+)\\(`),
    advise: ([, type = '', method]) => staticCall(withNamespace(type), method),
  },
  {
    pattern: form('([a-z_][\\w.]*)::(\\w+)\\('),
    advise: ([, type = '', method]) => staticCall(withNamespace(type), method),
  },
  {
    pattern: form('(DateTime|Math|String)(?:\\.|::)(Now|UtcNow|Today|PI|Empty)\\b'),
    advise: ([, type, name]) => [
      `this runs a command; a static property is read as \`[${type}]::${name}\``,
      `[${type}]::${name}`,
    ],
  },
  {
    pattern: form('(?:this|self)(?=\\.[a-z_])'),
    advise: (_, command, snapshot) =>
      IN_CLASS.at(snapshot, command)
        ? ['this runs a command; the object of a method is `$this`', '$this']
        : undefined,
  },
  {
    pattern: form('!([a-z]+-[a-z].*?)(?= +-(?:and|or) |[\\r\\n]|$)'),
    advise([whole = '', call], { start, end }) {
      const message = 'the `!` is part of the name here; put the command after it in parentheses';
      return start + whole.length === end ? [message, `!(${call})`] : [message];
    },
  },
  {
    pattern: form('source(?= +[\\w~$./\\\\-]+\\.(?:ps1|sh)$)'),
    advise: () => ['PowerShell has no `source`; a script is loaded with a dot', '.'],
  },
  {
    pattern: form('raise(?= +(?:["\']|\\w+(?:Error|Exception)\\b))'),
    advise: () => ['PowerShell has no `raise`; write `throw`', 'throw'],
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

export const checkForeignCommands: Topic = ({ snapshot }, report) => {
  for (const { command, length, advice } of FOREIGN_COMMANDS.of(snapshot)) {
    if (functionNamed(snapshot, plainNameOf(snapshot, command))) continue;
    const [message, instead] = advice;
    const span = { start: command.start, end: command.start + length };
    const fix = instead ? suggestion(`Write ${instead}`, replace(span, instead)) : undefined;
    report('foreign-syntax', span, message, fix);
  }
};
