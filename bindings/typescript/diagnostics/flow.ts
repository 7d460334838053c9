// The flow of control in a class's methods. Where it is in doubt, this finds no fault.

import { childOf, fieldOf, partsOf } from '../syntax/navigate.js';
import type { Node, Snapshot } from '../syntax/snapshot.js';

const BRANCHING =
  /^(?:block|(?:if|try|switch|do)_statement|(?:elseif|else|catch|finally|switch)_clause|switch_body)$/;

function isEndless(snapshot: Snapshot, loop: Node): boolean {
  const condition = fieldOf(loop, 'condition');
  return !condition || /^(?:\$true|[1-9]\d*)$/i.test(snapshot.textOf(condition));
}

/** Whether control can surely reach the end of a method's body. */
export function canFallThrough(snapshot: Snapshot, body: Node): boolean {
  const nested = [body];
  for (const node of nested)
    for (const child of node.children) if (BRANCHING.test(child.type)) nested.push(child);

  const known = new Map<Node, boolean>();
  const passes = (node: Node): boolean =>
    known.get(node) ??
    (node.type === 'while_statement' || node.type === 'for_statement'
      ? !isEndless(snapshot, node)
      : !/^(?:return|throw|exit|break|continue)_statement$/.test(node.type));
  for (const node of nested.reverse()) {
    const branches = node.children.filter((child) => known.has(child));
    const cleanUp = childOf(node, 'finally_clause');
    if (node.type === 'block' || node === body) known.set(node, partsOf(node).every(passes));
    else if (node.type === 'if_statement')
      known.set(node, !childOf(node, 'else_clause') || branches.some(passes));
    else if (node.type === 'switch_body')
      known.set(
        node,
        !branches.some((clause) => childOf(clause, 'default')) || branches.some(passes),
      );
    else if (node.type === 'do_statement')
      known.set(
        node,
        branches.some(passes) &&
          (childOf(node, 'until') !== undefined || !isEndless(snapshot, node)),
      );
    else
      known.set(
        node,
        branches.some((branch) => branch !== cleanUp && passes(branch)) &&
          (!cleanUp || passes(cleanUp)),
      );
  }
  return passes(body);
}
