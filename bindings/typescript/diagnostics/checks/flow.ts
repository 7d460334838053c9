// The flow of control in a class's methods. Where it is in doubt, this finds no fault.

import { childOf, fieldOf, isOneOf, partsOf } from '../../syntax/navigate.js';
import type { Node, Snapshot, SnapshotType } from '../../syntax/snapshot.js';

export const isJump = isOneOf(
  'return_statement',
  'throw_statement',
  'exit_statement',
  'break_statement',
  'continue_statement',
);

interface Flow {
  snapshot: Snapshot;
  /** Whether control can reach the end of a part of the node. */
  passes: (part: Node) => boolean;
  /** The node's blocks and clauses. */
  branches: Node[];
}

type Rule = (node: Node, flow: Flow) => boolean;

function isEndless(snapshot: Snapshot, loop: Node): boolean {
  const condition = fieldOf(loop, 'condition');
  return !condition || /^(?:\$true|[1-9]\d*)$/i.test(snapshot.textOf(condition));
}

const ifAllStatementsPass: Rule = (node, { passes }) => partsOf(node).every(passes);
const ifAnyBranchPasses: Rule = (_, { branches, passes }) => branches.some(passes);

/** When control can reach the end of a node that has branches. */
const RULES: Partial<Record<SnapshotType, Rule>> = {
  block: ifAllStatementsPass,
  elseif_clause: ifAnyBranchPasses,
  else_clause: ifAnyBranchPasses,
  catch_clause: ifAnyBranchPasses,
  finally_clause: ifAnyBranchPasses,
  switch_clause: ifAnyBranchPasses,
  switch_statement: ifAnyBranchPasses,
  if_statement: (node, { branches, passes }) =>
    !childOf(node, 'else_clause') || branches.some(passes),
  switch_body: (_, { branches, passes }) =>
    !branches.some((clause) => childOf(clause, 'default')) || branches.some(passes),
  do_statement(node, { snapshot, branches, passes }) {
    const canEnd = childOf(node, 'until') !== undefined || !isEndless(snapshot, node);
    return canEnd && branches.some(passes);
  },
  try_statement(node, { branches, passes }) {
    const cleanUp = childOf(node, 'finally_clause');
    const reachesCleanUp = branches.some((branch) => branch !== cleanUp && passes(branch));
    return reachesCleanUp && (!cleanUp || passes(cleanUp));
  },
};

const isConditionalLoop = isOneOf('while_statement', 'for_statement');

/** Whether control can surely reach the end of a method's body. */
export function canFallThrough(snapshot: Snapshot, body: Node): boolean {
  const branchesOf = (node: Node): Node[] => node.children.filter(({ type }) => RULES[type]);
  const outermostFirst = branchesOf(body);
  for (const node of outermostFirst)
    for (const branch of branchesOf(node)) outermostFirst.push(branch);

  const known = new Map<Node, boolean | undefined>();
  const passes = (node: Node): boolean =>
    known.get(node) ?? (isConditionalLoop(node) ? !isEndless(snapshot, node) : !isJump(node));
  for (const node of outermostFirst.reverse()) {
    known.set(node, RULES[node.type]?.(node, { snapshot, passes, branches: branchesOf(node) }));
  }
  return partsOf(body).every(passes);
}
