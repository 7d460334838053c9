// What a statement writes to.

import { fieldOf, fieldsOf, operatorOf, partsOf } from '../syntax/navigate.js';
import type { Node } from '../syntax/snapshot.js';

/** The types of the nodes that `targetsOf` knows. */
export const WRITER_TYPES = [
  'assignment',
  'unary_expression',
  'foreach_statement',
  'parameter',
] as const;

function writtenSide(writer: Node): Node[] {
  switch (writer.type) {
    case 'assignment':
      return fieldsOf(writer, 'left');
    case 'foreach_statement':
      return fieldsOf(writer, 'variable');
    case 'parameter':
      return fieldsOf(writer, 'name');
    default:
      return /^(?:\+\+|--)$/.test(operatorOf(writer) ?? '') ? fieldsOf(writer, 'operand') : [];
  }
}

/** The variables, members and elements that a node sets, without the lists and casts around them. */
export function targetsOf(writer: Node): Node[] {
  const targets: Node[] = [];
  const pending = writtenSide(writer);
  for (let next; (next = pending.pop());) {
    if (next.type === 'cast_expression' || next.type === 'attributed_expression')
      pending.push(...fieldsOf(next, 'value'));
    else if (next.type === 'array_literal' || next.type === 'parenthesized_expression')
      for (const part of partsOf(next).reverse()) pending.push(part);
    else targets.push(next);
  }
  return targets;
}

/** The value, if the writer is a plain `target = value`. */
export function assignedValue(writer: Node, target: Node): Node | undefined {
  const isPlain = target.parent === writer && operatorOf(writer) === '=';
  return isPlain ? fieldOf(writer, 'right') : undefined;
}
