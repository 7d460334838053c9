// What the surroundings of a node mean for the checks.

import { Inherited } from '../syntax/inherited.js';
import { childOf, fieldOf, isBody, isOneOf } from '../syntax/navigate.js';
import type { Node, Snapshot, SnapshotType } from '../syntax/snapshot.js';

/**
 * A local check may ask whether `member`, `finallyBlock`, `loop` or `dataStatement` is there. What
 * they hold, and `isInWorkflow`, is for wide checks.
 */
export interface Context {
  /** The class member whose code this is. A script block inside it starts afresh. */
  readonly member?: Node | undefined;
  /** The innermost `finally` block of this script block. */
  readonly finallyBlock?: Node | undefined;
  /** The innermost loop or switch of this script block. */
  readonly loop?: Loop | undefined;
  readonly isInWorkflow?: boolean | undefined;
  /** Among a method's or an attribute's arguments, or in a parameter's default. */
  readonly isCommaSeparator?: boolean;
  readonly dataStatement?: Node | undefined;
}

export interface Loop {
  node: Node;
  /** The nearest loop with a label, perhaps this one. */
  labelled: Loop | undefined;
  outer: Loop | undefined;
}

type Change = (node: Node, outer: Context) => Context;

const startMember: Change = (node) => ({ member: node });

const letCommasSeparate: Change = (_, outer) => ({ ...outer, isCommaSeparator: true });

const letCommasJoin: Change = (_, outer) =>
  outer.isCommaSeparator ? { ...outer, isCommaSeparator: false } : outer;

const startLoop: Change = (node, outer) => {
  const loop: Loop = { node, outer: outer.loop, labelled: outer.loop?.labelled };
  if (fieldOf(node, 'label')) loop.labelled = loop;
  return { ...outer, loop };
};

/** How each type of node changes the context for its children. */
const CHANGES: Partial<Record<SnapshotType, Change>> = {
  method_definition: startMember,
  property_definition: startMember,
  function_definition: (node) => ({ isInWorkflow: childOf(node, 'workflow') !== undefined }),
  script_block(node, outer) {
    const { isInWorkflow, dataStatement } = outer;
    return isBody(node) ? letCommasJoin(node, outer) : { isInWorkflow, dataStatement };
  },
  block: ({ parent }, outer) =>
    parent?.type === 'data_statement' ? { ...outer, dataStatement: parent } : outer,
  trap_statement: (_, outer) => ({ ...outer, finallyBlock: undefined }),
  finally_clause: (node, outer) => ({ ...outer, finallyBlock: node }),
  argument_list: letCommasSeparate,
  parameter: letCommasSeparate,
  parenthesized_expression: letCommasJoin,
  subexpression: letCommasJoin,
  array_expression: letCommasJoin,
  for_statement: startLoop,
  foreach_statement: startLoop,
  while_statement: startLoop,
  do_statement: startLoop,
  switch_statement: startLoop,
};

/** An index is in brackets of its own, though they have no node. */
const asIndex: Change = (node, outer) =>
  node.field === 'index' ? letCommasJoin(node, outer) : outer;

const CONTEXTS = new Inherited<Context>({}, (node, outer) => {
  const context = asIndex(node, outer);
  return CHANGES[node.type]?.(node, context) ?? context;
});

export function contextOf(snapshot: Snapshot, node: Node): Context {
  return asIndex(node, CONTEXTS.at(snapshot, node));
}

const isDefinitionWithCode = isOneOf(
  'method_definition',
  'property_definition',
  'function_definition',
);

/** Whether the code inside a node is no longer that of the class member around it. */
export function leavesMember(node: Node): boolean {
  return isDefinitionWithCode(node) || (node.type === 'script_block' && !isBody(node));
}
