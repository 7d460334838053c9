// Scripts that PowerShell runs, but probably not as their author meant.

import { BLANKS, isDash, startsLine } from '../text/characters.js';
import {
  argumentsOf,
  fieldOf,
  fieldsOf,
  nextOf,
  operatorOf,
  previousOf,
} from '../syntax/navigate.js';
import type { Node, Snapshot } from '../syntax/snapshot.js';
import { stringOf } from '../syntax/values.js';
import { quote, type Report } from './report.js';

const BACKTICK_AND_BLANK = new RegExp(`\`[${BLANKS}]+(?=[\\r\\n#]|$)`, 'g');

function checkBackticks(snapshot: Snapshot, report: Report): void {
  for (const { 0: text, index } of snapshot.text.matchAll(BACKTICK_AND_BLANK)) {
    const node = snapshot.nodeAt(index);
    const isBetweenTokens =
      (node.children.length > 0 || !node.parent) &&
      !/string$|^comment$|^bareword$|^command_name$/.test(node.type);
    const endsWord =
      node.type === 'escape_sequence' &&
      node.start === index &&
      !node.parent?.type.endsWith('string');
    if (isBetweenTokens || endsWord) {
      report(
        'blank-after-backtick',
        { start: index, end: index + text.length },
        'a backtick continues the line only as its last character, and a blank follows this one',
      );
    }
  }
}

function endsInCommand(statement: Node | undefined): boolean {
  let last = statement;
  while (
    last &&
    /^(?:assignment|pipeline|pipeline_chain|return_statement|throw_statement)$/.test(last.type)
  )
    last = last.children.at(-1);
  return last?.type === 'command';
}

function checkForgottenBacktick(snapshot: Snapshot, command: Node, report: Report): void {
  const name = fieldOf(command, 'name');
  if (
    name?.start !== command.start ||
    !isDash(snapshot.text[name.start]) ||
    !startsLine(snapshot.text, name.start)
  )
    return;
  let statement = command;
  while (statement.parent?.start === command.start && statement.parent.type !== 'program')
    statement = statement.parent;
  const above = previousOf(statement);
  // The warning for a blank after the backtick says more.
  if (
    !above ||
    !endsInCommand(above) ||
    new RegExp(`\`[${BLANKS}]`).test(snapshot.text.slice(above.end - 2, name.start))
  )
    return;
  report(
    'forgotten-backtick',
    name,
    `${quote(snapshot, name)} starts a new command here; to continue the one above, end line ${snapshot.lineOf(above.end)} with a backtick`,
  );
}

function firstValueIn(argument: Node): Node {
  let first = argument;
  while (
    /^(?:array_literal|member_expression|method_call|index_expression)$/.test(first.type) &&
    first.children[0]
  )
    first = first.children[0];
  return first;
}

/**
 * PowerShell stops parsing at a word whose value is `--%`, and at such a string before a parameter.
 * The grammar knows only the plainer spellings.
 */
function checkStopParsing(snapshot: Snapshot, command: Node, report: Report): void {
  for (const element of [...fieldsOf(command, 'name'), ...argumentsOf(command)]) {
    const [first, next] = [firstValueIn(element), nextOf(element)];
    const isWord = first.type === 'bareword' || first.type === 'command_name';
    const mayStop =
      isWord ||
      (first.type.endsWith('string') &&
        (element.field === 'name' || next?.type.endsWith('_parameter')));
    if (
      mayStop &&
      next &&
      next.type !== 'verbatim_argument' &&
      stringOf(snapshot, first) === '--%'
    ) {
      report(
        'read-otherwise',
        first,
        'PowerShell takes this for `--%`, and passes the rest of the line on as text',
      );
    }
  }
}

export function checkWarnings(snapshot: Snapshot, report: Report): void {
  checkBackticks(snapshot, report);
  for (const node of snapshot.nodes) {
    if (node.type !== 'command') continue;
    if (!operatorOf(node)) checkForgottenBacktick(snapshot, node, report);
    checkStopParsing(snapshot, node, report);
  }
}
