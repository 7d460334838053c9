// Scripts that PowerShell runs, but probably not as their author meant.

import { BLANKS, isDash, startsLine } from '../text/characters.js';
import { argumentsOf, fieldOf, fieldsOf, operatorOf, previousOf } from '../tree/navigate.js';
import type { Node, Snapshot } from '../tree/snapshot.js';
import { stringOf } from '../views/values.js';
import { quote, type Report } from './report.js';

const BACKTICK_AND_BLANK = new RegExp(`\`[${BLANKS}]+(?=[\\r\\n#]|$)`, 'g');

function checkBackticks(snapshot: Snapshot, report: Report): void {
  for (const { 0: text, index } of snapshot.text.matchAll(BACKTICK_AND_BLANK)) {
    const node = snapshot.nodeAt(index);
    const isBetweenTokens = (node.children.length > 0 || !node.parent) && !/string$|^comment$|^bareword$|^command_name$/.test(node.type);
    const endsWord = node.type === 'escape_sequence' && node.start === index && !node.parent?.type.endsWith('string');
    if (isBetweenTokens || endsWord) {
      report('blank-after-backtick', { start: index, end: index + text.length }, 'a backtick continues the line only as its last character, and a blank follows this one');
    }
  }
}

function endsInCommand(statement: Node | undefined): boolean {
  let last = statement;
  while (last && /^(?:assignment|pipeline|pipeline_chain|return_statement|throw_statement)$/.test(last.type)) last = last.children.at(-1);
  return last?.type === 'command';
}

function checkForgottenBacktick(snapshot: Snapshot, command: Node, report: Report): void {
  const name = fieldOf(command, 'name');
  if (name?.start !== command.start || !isDash(snapshot.text[name.start]) || !startsLine(snapshot.text, name.start)) return;
  let statement = command;
  while (statement.parent?.start === command.start && statement.parent.type !== 'program') statement = statement.parent;
  const above = previousOf(statement);
  // The warning for a blank after the backtick says more.
  if (!above || !endsInCommand(above) || new RegExp(`\`[${BLANKS}]`).test(snapshot.text.slice(above.end - 2, name.start))) return;
  report('forgotten-backtick', name, `${quote(snapshot, name)} starts a new command here; to continue the one above, end line ${snapshot.lineOf(above.end)} with a backtick`);
}

/** PowerShell also stops parsing at a quoted or escaped `--%`, or one that names the command. The tree does not. */
function checkStopParsing(snapshot: Snapshot, command: Node, report: Report): void {
  const couldSpellIt = (node: Node): boolean => /string$|^bareword$|^command_name$/.test(node.type);
  const disguised = [...fieldsOf(command, 'name'), ...argumentsOf(command)]
    .map((element) => (element.type === 'array_literal' ? element.children[0] ?? element : element))
    .find((element) => couldSpellIt(element) && stringOf(snapshot, element) === '--%');
  if (disguised) report('disguised-stop-parsing', disguised, 'PowerShell takes this for `--%`, and passes the rest of the line on as text');
}

export function checkWarnings(snapshot: Snapshot, report: Report): void {
  checkBackticks(snapshot, report);
  for (const node of snapshot.nodes) {
    if (node.type !== 'command') continue;
    if (!operatorOf(node)) checkForgottenBacktick(snapshot, node, report);
    checkStopParsing(snapshot, node, report);
  }
}
