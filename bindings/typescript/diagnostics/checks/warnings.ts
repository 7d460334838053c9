// Scripts that PowerShell runs, but probably not as their author meant.

import {
  argumentsOf,
  fieldOf,
  fieldsOf,
  isOneOf,
  nextOf,
  previousOf,
} from '../../syntax/navigate.js';
import { type Node, type Snapshot, TEXT_TYPES } from '../../syntax/snapshot.js';
import { stringOf } from '../../syntax/values.js';
import { BLANKS, isDash, startsLine } from '../../text/characters.js';
import { indentAt, replace, suggestion } from '../fixes.js';
import { type Fix, quote } from '../report.js';
import { type Check, type Topic, topic } from '../topic.js';

const BACKTICK_AND_BLANK = new RegExp(`\`[${BLANKS}]`);
const BACKTICK_AND_LAST_BLANKS = new RegExp(`\`[${BLANKS}]+(?=[\\r\\n#]|$)`, 'g');

const isString = (node: Node | null): boolean => node?.type.endsWith('string') ?? false;

export const checkBackticks: Topic = ({ snapshot }, report) => {
  for (const { 0: text, index } of snapshot.text.matchAll(BACKTICK_AND_LAST_BLANKS)) {
    const node = snapshot.nodeAt(index);
    const isBetweenTokens =
      (node.children.length > 0 || !node.parent) && !TEXT_TYPES.has(node.type);
    const endsWord =
      node.type === 'escape_sequence' && node.start === index && !isString(node.parent);
    if (!isBetweenTokens && !endsWord) continue;
    const rule = 'a backtick continues the line only as its last character';
    const span = { start: index, end: index + text.length };
    const isLast = snapshot.text[span.end] !== '#';
    const edit = replace({ start: index + 1, end: span.end }, '');
    const fix = isLast ? suggestion('Remove the blanks', edit) : undefined;
    report('blank-after-backtick', span, `${rule}, and a blank follows this one`, fix);
  }
};

const endsWithLastChild = isOneOf(
  'assignment',
  'pipeline',
  'pipeline_chain',
  'return_statement',
  'throw_statement',
);

function endsInCommand(statement: Node): boolean {
  let last: Node | undefined = statement;
  while (last && endsWithLastChild(last)) last = last.children.at(-1);
  return last?.type === 'command';
}

/** In place of a shell's backslash, if the line ends with one. */
function backtickFix({ text }: Snapshot, above: Node, name: Node): Fix | undefined {
  const isOnNextLine = /^[ \t]*(?:\r\n?|\n)[ \t]*$/.test(text.slice(above.end, name.start));
  if (!isOnNextLine) return undefined;
  const start = text.endsWith(' \\', above.end) ? above.end - 2 : above.end;
  const end = above.end + text.slice(above.end, name.start).search(/[\r\n]/);
  return suggestion('Add a backtick', replace({ start, end }, ' `'));
}

const checkLeadingParameter: Check = (command, { snapshot }, report) => {
  const { text } = snapshot;
  if (!isDash(text[command.start]) || !startsLine(text, command.start)) return;
  const name = fieldOf(command, 'name');
  let statement = command;
  while (statement.parent?.start === command.start && statement.parent.type !== 'program') {
    statement = statement.parent;
  }
  const above = previousOf(statement);
  if (!name || !above || !endsInCommand(above)) return;
  // The warning for a blank after the backtick says more.
  if (BACKTICK_AND_BLANK.test(text.slice(above.end - 2, name.start))) return;
  const line = snapshot.lineOf(above.end);
  const advice = `to continue the one above, end line ${line} with a backtick`;
  report(
    'forgotten-backtick',
    name,
    `${quote(snapshot, name)} starts a new command here; ${advice}`,
    backtickFix(snapshot, above, name),
  );
};

const SHELL_CONTINUATION = /^ \\[ \t]*(?:\r\n?|\n)([ \t]+)[^\s#]/;

/** A last `\` may be the root folder, as in `cd \`. Then the next line is indented no deeper. */
const checkLastBackslash: Check = (command, { snapshot }, report) => {
  const { text } = snapshot;
  if (text[command.end - 1] !== '\\') return;
  const start = command.end - 2;
  const [match, indent = ''] = SHELL_CONTINUATION.exec(text.slice(start, start + 200)) ?? [];
  // Under a dash, the next line has a diagnostic of its own.
  if (!match || isDash(match.at(-1)) || indent.length <= indentAt(text, command.start).length)
    return;
  const edit = replace({ start, end: start + match.search(/[\r\n]/) }, ' `');
  const message = 'a backslash does not continue a line; write a backtick';
  const span = { start: start + 1, end: command.end };
  report('forgotten-backtick', span, message, suggestion('Write a backtick', edit));
};

export const checkForgottenBackticks = topic({
  local: {
    command(node, subject, report) {
      checkLeadingParameter(node, subject, report);
      checkLastBackslash(node, subject, report);
    },
  },
});

const startsWithValue = isOneOf(
  'array_literal',
  'member_expression',
  'method_call',
  'index_expression',
);
const isWord = isOneOf('bareword', 'command_name');
const isParameter = isOneOf('command_parameter', 'bound_parameter');

function firstValueIn(argument: Node): Node {
  let first = argument;
  while (startsWithValue(first) && first.children[0]) first = first.children[0];
  return first;
}

/**
 * PowerShell stops parsing at a word whose value is `--%`, and at such a string before a parameter.
 * The grammar knows only the plainer spellings.
 */
const checkDisguisedStop: Check = (command, { snapshot }, report) => {
  for (const element of [...fieldsOf(command, 'name'), ...argumentsOf(command)]) {
    const next = nextOf(element);
    if (!next || next.type === 'verbatim_argument') continue;
    const first = firstValueIn(element);
    const stopsAsString = isString(first) && (element.field === 'name' || isParameter(next));
    if (!(isWord(first) || stopsAsString) || stringOf(snapshot, first) !== '--%') continue;
    const message = 'PowerShell takes this for `--%`, and passes the rest of the line on as text';
    report('read-otherwise', first, message);
  }
};

export const checkStopParsing = topic({ local: { command: checkDisguisedStop } });
