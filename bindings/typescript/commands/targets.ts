// What a statement writes to.

import {
  fieldOf,
  fieldsOf,
  isCast,
  isOneOf,
  operatorOf,
  partsOf,
  unwrap,
} from '../syntax/navigate.js';
import type { Node } from '../syntax/snapshot.js';

/** The types of the nodes that `targetsOf` knows. */
export const WRITER_TYPES = [
  'assignment',
  'unary_expression',
  'foreach_statement',
  'parameter',
] as const;

const isGrouping = isOneOf('array_literal', 'parenthesized_expression');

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

/** The variables, members and elements that a node sets, inside any lists and casts. */
export function targetsOf(writer: Node): Node[] {
  return unwrap(writtenSide(writer), (node) => {
    if (isCast(node)) return fieldsOf(node, 'value');
    return isGrouping(node) ? partsOf(node) : undefined;
  });
}

/** The value, if the writer is a plain `target = value`. */
export function assignedValue(writer: Node, target: Node): Node | undefined {
  const isPlain = target.parent === writer && operatorOf(writer) === '=';
  return isPlain ? fieldOf(writer, 'right') : undefined;
}
