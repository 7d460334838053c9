// What a `data` block may hold.

import { commandName } from '../../commands/commands.js';
import { fieldOf, isOneOf, partsOf } from '../../syntax/navigate.js';
import type { Node, Snapshot } from '../../syntax/snapshot.js';
import { stringOf } from '../../syntax/values.js';
import { contextOf } from '../context.js';
import { quote, type Report } from '../report.js';
import type { Topic } from '../topic.js';

const isRefused = isOneOf(
  'assignment',
  'method_call',
  'member_expression',
  'index_expression',
  'script_block',
  'function_definition',
  'redirection',
  'try_statement',
  'for_statement',
  'foreach_statement',
  'while_statement',
  'do_statement',
  'switch_statement',
  'trap_statement',
  'throw_statement',
);

function isSupported(snapshot: Snapshot, command: Node, dataStatement: Node): boolean {
  const listed = partsOf(dataStatement)
    .filter((part) => !part.field && part.type !== 'command_parameter')
    .map((part) => stringOf(snapshot, part));
  const name = commandName(snapshot, command)?.toLowerCase();
  const mayBe = (allowed?: string): boolean =>
    allowed === undefined || allowed.toLowerCase() === name;
  return ['ConvertFrom-StringData', ...listed].some(mayBe);
}

function checkNode(snapshot: Snapshot, node: Node, report: Report): void {
  if (node.type !== 'command' && !isRefused(node)) return;
  const { dataStatement } = contextOf(snapshot, node);
  if (!dataStatement) return;
  if (node.type !== 'command') {
    const rule = 'a `data` block holds only literals';
    const message = `${rule}, and cannot have ${quote(snapshot, node)}`;
    report('not-allowed-in-data', node, message);
  } else if (!isSupported(snapshot, node, dataStatement)) {
    const name = quote(snapshot, fieldOf(node, 'name') ?? node);
    const message = `a \`data\` block may run ${name} only if -SupportedCommand lists it`;
    report('not-allowed-in-data', node, message);
  }
}

export const checkDataBlocks: Topic = ({ snapshot }, report) => {
  let checkedUpTo = 0;
  for (const statement of snapshot.ofType('data_statement')) {
    if (statement.start < checkedUpTo) continue;
    checkedUpTo = statement.end;
    for (const node of snapshot.subtreeOf(statement)) checkNode(snapshot, node, report);
  }
};
