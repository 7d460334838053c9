// What PowerShell refuses in redirections.

import { childrenOf, fieldOf } from '../../syntax/navigate.js';
import type { Node, Snapshot } from '../../syntax/snapshot.js';
import { quote, repeatsIn } from '../report.js';
import { forTypes, topic } from '../topic.js';

function isReserved(snapshot: Snapshot, operator: Node): boolean {
  const text = snapshot.textOf(operator);
  const isUselessMerge =
    operator.type === '>&1' && (text.startsWith('1>&1') || text.endsWith('&2'));
  return operator.type === '<' || isUselessMerge;
}

/** These often cause a syntax error after them, so they are looked for in a broken tree too. */
export const checkReservedOperators = topic({
  local: forTypes(['<', '>&1'], (node, { snapshot }, report) => {
    if (!isReserved(snapshot, node)) return;
    const hint =
      node.type === '<' ? '; to compare write `-lt`, and to read a file use Get-Content' : '';
    const message = `PowerShell reserves ${quote(snapshot, node)} and does not support it`;
    report('invalid-redirection', node, message + hint);
  }),
});

export const checkRedirections = topic({
  local: forTypes(['command', 'redirected_expression'], (node, { snapshot }, report) => {
    const operators = childrenOf(node, 'redirection')
      .flatMap((redirection) => fieldOf(redirection, 'operator') ?? [])
      .filter((operator) => !isReserved(snapshot, operator));
    const streamOf = (operator: Node): string =>
      snapshot.textOf(operator).replace(/>.*/, '') || '1';
    for (const [operator] of repeatsIn(operators, streamOf)) {
      report('invalid-redirection', operator, 'this stream is already redirected');
    }
  }),
});
