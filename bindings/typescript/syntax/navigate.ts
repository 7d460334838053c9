// Steps through a snapshot.

import type { Node, SnapshotType } from './node.js';

/** A test for some types of node. */
export function isOneOf(...types: SnapshotType[]): (node: Node | null | undefined) => boolean {
  const set = new Set<SnapshotType | undefined>(types);
  return (node) => set.has(node?.type);
}

export function isTrivia({ type }: Node): boolean {
  return type === 'comment' || type === 'requires_directive' || type === 'line_continuation';
}

/** Whether a node is neither a token nor trivia. */
export function isPart(node: Node): boolean {
  return node.isNamed && !isTrivia(node);
}

export function fieldOf(node: Node | null | undefined, name: string): Node | undefined {
  return node?.children.find((child) => child.field === name);
}

export function fieldsOf(node: Node, name: string): Node[] {
  return node.children.filter((child) => child.field === name);
}

export function childOf(node: Node | null | undefined, type: SnapshotType): Node | undefined {
  return node?.children.find((child) => child.type === type);
}

export function childrenOf(node: Node | null | undefined, type: SnapshotType): Node[] {
  return node?.children.filter((child) => child.type === type) ?? [];
}

export function partsOf(node: Node | null | undefined): Node[] {
  return node?.children.filter(isPart) ?? [];
}

export function operatorOf(node: Node): SnapshotType | undefined {
  return fieldOf(node, 'operator')?.type;
}

/** Whether a node is this field of a node of this type. */
export function isFieldOf(node: Node, parentType: SnapshotType, field: string): boolean {
  return node.field === field && node.parent?.type === parentType;
}

function sibling(node: Node, step: number): Node | undefined {
  let found = node.parent?.children[node.place + step];
  while (found && isTrivia(found)) found = node.parent?.children[found.place + step];
  return found;
}

export const previousOf = (node: Node): Node | undefined => sibling(node, -1);

export const nextOf = (node: Node): Node | undefined => sibling(node, 1);

/** In order, the nodes that are left once each one that `partsIn` opens stands for its parts. */
export function unwrap(nodes: Node[], partsIn: (node: Node) => Node[] | undefined): Node[] {
  const found: Node[] = [];
  const pending = nodes.toReversed();
  for (let next; (next = pending.pop());) {
    const parts = partsIn(next);
    if (!parts) found.push(next);
    else for (const part of parts.toReversed()) pending.push(part);
  }
  return found;
}

/** A command's arguments, with those in a `-{ }` among them. */
export function argumentsOf(command: Node): Node[] {
  return unwrap(fieldsOf(command, 'argument'), (node) =>
    node.type === 'argument_enclosure' ? fieldsOf(node, 'argument') : undefined,
  );
}

/** The elements of a comma list or of `@( )`; anything else is its own single element. */
export function elementsOf(node: Node): Node[] {
  const items = node.type === 'array_expression' ? partsOf(node) : [node];
  return items.flatMap((item) => (item.type === 'array_literal' ? partsOf(item) : [item]));
}

export const isCast = isOneOf('cast_expression', 'attributed_expression');

const isGrouping = isOneOf('array_literal', 'parenthesized_expression');

/** The variables on an assignment's left, inside any lists, parentheses, casts and attributes. */
export function assignedVariables(assignment: Node): Node[] {
  const targets = unwrap(fieldsOf(assignment, 'left'), (node) => {
    if (isCast(node)) return fieldsOf(node, 'value');
    return isGrouping(node) ? partsOf(node) : undefined;
  });
  return targets.filter(({ type }) => type === 'variable');
}

/** Whether a script block is the body of a definition, and not a value. */
export const isBody = (block: Node): boolean => block.field === 'body';

/** The parameters of a function, a method, a script block or a script. */
export function parametersOf(owner: Node): Node[] {
  const body = fieldOf(owner, 'body') ?? owner;
  const lists = [owner, childOf(body, 'param_block')].map((each) => fieldOf(each, 'parameters'));
  return lists.flatMap((list) => childrenOf(list, 'parameter'));
}
