// Steps through a snapshot.

import type { Node, SnapshotType } from './snapshot.js';

export const isTrivia = (node: Node): boolean =>
  node.type === 'comment' ||
  node.type === 'requires_directive' ||
  node.type === 'line_continuation';

export const fieldOf = (node: Node | undefined, name: string): Node | undefined =>
  node?.children.find((child) => child.field === name);

export const fieldsOf = (node: Node, name: string): Node[] =>
  node.children.filter((child) => child.field === name);

export const childOf = (node: Node | undefined, type: SnapshotType): Node | undefined =>
  node?.children.find((child) => child.type === type);

export const childrenOf = (node: Node | undefined, type: SnapshotType): Node[] =>
  node?.children.filter((child) => child.type === type) ?? [];

/** The children that are neither tokens nor trivia. */
export const partsOf = (node: Node | undefined): Node[] =>
  node?.children.filter((child) => child.isNamed && !isTrivia(child)) ?? [];

export const operatorOf = (node: Node): SnapshotType | undefined => fieldOf(node, 'operator')?.type;

function sibling(node: Node, step: number): Node | undefined {
  let found = node.parent?.children[node.place + step];
  while (found && isTrivia(found)) found = node.parent?.children[found.place + step];
  return found;
}

export const previousOf = (node: Node): Node | undefined => sibling(node, -1);

export const nextOf = (node: Node): Node | undefined => sibling(node, 1);

/** A command's arguments, with those in a `-{ }` among them. */
export function argumentsOf(command: Node): Node[] {
  const found: Node[] = [];
  const pending = fieldsOf(command, 'argument').reverse();
  for (let next; (next = pending.pop());) {
    if (next.type !== 'argument_enclosure') found.push(next);
    else for (const inner of fieldsOf(next, 'argument').reverse()) pending.push(inner);
  }
  return found;
}

/** The elements of a comma list or of `@( )`; anything else is its own single element. */
export function elementsOf(node: Node): Node[] {
  const items = node.type === 'array_expression' ? partsOf(node) : [node];
  return items.flatMap((item) => (item.type === 'array_literal' ? partsOf(item) : [item]));
}

/** The variables that an assignment sets: its left side, without lists, parentheses, casts and attributes. */
export function assignedVariables(assignment: Node): Node[] {
  const found: Node[] = [];
  const pending = fieldsOf(assignment, 'left');
  for (let next; (next = pending.pop());) {
    if (next.type === 'variable') found.push(next);
    else if (next.type === 'cast_expression' || next.type === 'attributed_expression')
      pending.push(...fieldsOf(next, 'value'));
    else if (next.type === 'array_literal' || next.type === 'parenthesized_expression')
      for (const part of partsOf(next).reverse()) pending.push(part);
  }
  return found;
}

/** Whether a script block is the body of a definition, and not a value. */
export const isBody = (block: Node): boolean => block.field === 'body';
