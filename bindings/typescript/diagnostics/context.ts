// What the surroundings of a node mean for the checks, worked out in one pass from the root down.

import { childOf, fieldOf, isBody } from '../syntax/navigate.js';
import type { Node, Snapshot, SnapshotType } from '../syntax/snapshot.js';
import type { Report } from './report.js';

export interface Context {
  /** The class member whose code this is. A script block inside it starts afresh. */
  readonly member: Node | undefined;
  /** The innermost `finally` block of this script block, and the innermost loop or switch inside that. */
  readonly finallyBlock: Node | undefined;
  readonly loop: Loop | undefined;
  readonly isInWorkflow: boolean;
  /** Among a method's or an attribute's arguments, or in a parameter's default. */
  readonly isCommaSeparator: boolean;
  readonly dataStatement: Node | undefined;
}

export interface Loop {
  node: Node;
  /** The nearest loop with a label, perhaps this one. */
  labelled: Loop | undefined;
  outer: Loop | undefined;
}

export interface Site {
  snapshot: Snapshot;
  context: Context;
  /** Whether the script is for Windows PowerShell 5.1. */
  isLegacy: boolean;
}

const OUTERMOST: Context = {
  member: undefined,
  finallyBlock: undefined,
  loop: undefined,
  isInWorkflow: false,
  isCommaSeparator: false,
  dataStatement: undefined,
};

/** The context of a node's children. */
function contextInside(node: Node, context: Context): Context {
  switch (node.type) {
    case 'method_definition':
    case 'property_definition':
      return { ...OUTERMOST, member: node };
    case 'function_definition':
      return { ...OUTERMOST, isInWorkflow: childOf(node, 'workflow') !== undefined };
    case 'script_block':
      if (isBody(node)) return { ...context, isCommaSeparator: false };
      return {
        ...OUTERMOST,
        isInWorkflow: context.isInWorkflow,
        dataStatement: context.dataStatement,
      };
    case 'trap_statement':
      return { ...context, finallyBlock: undefined };
    case 'finally_clause':
      return { ...context, finallyBlock: node };
    case 'block':
      return node.parent?.type === 'data_statement'
        ? { ...context, dataStatement: node.parent }
        : context;
    case 'argument_list':
    case 'parameter':
      return { ...context, isCommaSeparator: true };
    case 'parenthesized_expression':
    case 'subexpression':
    case 'array_expression':
      return context.isCommaSeparator ? { ...context, isCommaSeparator: false } : context;
    case 'for_statement':
    case 'foreach_statement':
    case 'while_statement':
    case 'do_statement':
    case 'switch_statement': {
      const loop: Loop = { node, outer: context.loop, labelled: context.loop?.labelled };
      if (fieldOf(node, 'label')) loop.labelled = loop;
      return { ...context, loop };
    }
    default:
      return context;
  }
}

/** Each node's context, by its index. */
export function contextsOf({ nodes }: Snapshot): Context[] {
  const inside = new Array<Context>(nodes.length).fill(OUTERMOST);
  return nodes.map((node) => {
    let context = (node.parent && inside[node.parent.index]) ?? OUTERMOST;
    if (node.field === 'index' && context.isCommaSeparator)
      context = { ...context, isCommaSeparator: false };
    if (node.children.length) inside[node.index] = contextInside(node, context);
    return context;
  });
}

export type Check = (node: Node, site: Site, report: Report) => void;

/** The checks of one topic, by the type of node that each looks at. */
export type Checks = Partial<Record<SnapshotType, Check>>;
