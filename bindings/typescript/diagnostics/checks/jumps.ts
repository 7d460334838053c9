// Where `break`, `continue` and `return` may lead.

import { fieldOf } from '../../syntax/navigate.js';
import type { Snapshot } from '../../syntax/snapshot.js';
import { stringOf } from '../../syntax/values.js';
import { contextOf, type Loop } from '../context.js';
import { quote } from '../report.js';
import { type Check, forTypes, topic } from '../topic.js';

/** A bound on the search for a label, which keeps the checks linear. */
const MOST_LABELS = 100;

function findLoop(
  snapshot: Snapshot,
  innermost: Loop | undefined,
  label: string,
): Loop | undefined {
  if (!label) return innermost;
  let loop = innermost?.labelled;
  for (let tried = 0; loop && tried < MOST_LABELS; tried++, loop = loop.outer?.labelled) {
    const name = snapshot.textOf(fieldOf(loop.node, 'label') ?? loop.node).slice(1);
    if (name.toLowerCase() === label.toLowerCase()) break;
  }
  return loop;
}

const checkJump: Check = (node, { snapshot }, report) => {
  const { finallyBlock, member, loop: innermost } = contextOf(snapshot, node);
  if (!finallyBlock && !member) return;
  const labelNode = fieldOf(node, 'label');
  const label = labelNode ? stringOf(snapshot, labelNode) : '';
  const aimsAtLoop = label !== undefined && node.type !== 'return_statement';
  const loop = aimsAtLoop ? findLoop(snapshot, innermost, label) : undefined;
  const staysInFinally = loop && finallyBlock && loop.node.start > finallyBlock.start;
  if (finallyBlock && !staysInFinally) {
    const keyword = node.children[0] ?? node;
    report('leaves-finally', keyword, `\`${keyword.type}\` cannot leave a \`finally\` block`);
  } else if (member && labelNode && label && !loop) {
    const message = `no loop in this method has the label ${quote(snapshot, labelNode)}`;
    report('unknown-label', labelNode, message);
  }
};

export const checkJumps = topic({
  local: { return_statement: checkJump },
  wide: forTypes(['break_statement', 'continue_statement'], checkJump),
});
