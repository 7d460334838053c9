// What PowerShell refuses in redirections.

import { childrenOf, fieldOf } from '../../syntax/navigate.js';
import type { Node, Snapshot } from '../../syntax/snapshot.js';
import { replace, safeFix, spaced } from '../fixes.js';
import { quote, repeatsIn } from '../report.js';
import { forTypes, topic } from '../topic.js';
import { isTested } from './calls.js';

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
    const message = `PowerShell reserves ${quote(snapshot, node)} and does not support it`;
    if (node.type !== '<') return report('invalid-redirection', node, message);
    // The syntax error of `<=`, `<>`, `<<` or `[List<string>]` says more.
    const isInLongerSign = /<[=<>]/.test(
      snapshot.text.slice(Math.max(0, node.start - 1), node.end + 1),
    );
    const isInType = snapshot.nodeAt(Math.max(0, node.start - 1)).type === 'type_name';
    if ((isInLongerSign || isInType) && snapshot.hasError) return;
    const compared = node.parent?.parent;
    const isComparison = compared?.type === 'redirected_expression' && isTested(snapshot, compared);
    const isAtMost = snapshot.text[node.end] === '=';
    const sign = { start: node.start, end: node.end + Number(isAtMost) };
    const operator = isAtMost ? '-le' : '-lt';
    const edit = replace(sign, spaced(snapshot.text, sign, operator));
    const isOperand = /^\s*[$\d('"]/.test(snapshot.text.slice(sign.end, sign.end + 20));
    const fix = isComparison && isOperand ? safeFix(`Write ${operator}`, edit) : undefined;
    const hint = `to compare write \`${operator}\`, and to read a file use Get-Content`;
    report('invalid-redirection', node, `${message}; ${hint}`, fix);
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
