import { childOf, fieldOf, operatorOf, partsOf } from '../syntax/navigate.js';
import type { Node, Snapshot } from '../syntax/snapshot.js';
import { variableName } from '../syntax/names.js';
import { valueOf } from '../syntax/values.js';

/** Each place takes one more kind of value than plain constants. */
export type ConstantPlace = 'attribute' | 'class attribute' | 'requires';

const FOLDABLE_OPERATOR = /^(?:[-+*/%!]|-b?(?:not|and|or|xor)|-shl|-shr)$/;

/** The parts of a node that must be constant for it to be; undefined if it never is. */
function operandsOf(snapshot: Snapshot, node: Node, place: ConstantPlace): Node[] | undefined {
  switch (node.type) {
    case 'number':
    case 'type_literal':
      return [];
    case 'variable':
      return /^(?:true|false|null)$/i.test(variableName(snapshot, node)) ? [] : undefined;
    case 'script_block':
      return place === 'attribute' ? [] : undefined;
    case 'hashtable':
      return place === 'requires' ? partsOf(node) : undefined;
    case 'hash_entry':
    case 'parenthesized_expression':
    case 'array_literal':
    case 'ternary_expression':
    case 'cast_expression':
      return partsOf(node);
    case 'subexpression':
      return partsOf(node).length === 1 ? partsOf(node) : undefined;
    case 'array_expression':
      return place === 'requires' ? partsOf(node) : undefined;
    case 'binary_expression':
    case 'unary_expression':
      return FOLDABLE_OPERATOR.test(operatorOf(node) ?? '') ? partsOf(node) : undefined;
    // Whether the member is a constant depends on the type, which only PowerShell can load.
    case 'member_expression':
      return fieldOf(node, 'object')?.type === 'type_literal' && childOf(node, '::')
        ? []
        : undefined;
    default:
      return valueOf(snapshot, node) === undefined ? undefined : [];
  }
}

/** The first part of an expression that PowerShell cannot evaluate while parsing. */
export function findNonConstant(
  snapshot: Snapshot,
  expression: Node,
  place: ConstantPlace,
): Node | undefined {
  const pending = [expression];
  for (let next; (next = pending.pop());) {
    const operands = operandsOf(snapshot, next, place);
    if (!operands) return next;
    for (const operand of operands.reverse()) pending.push(operand);
  }
  return undefined;
}
