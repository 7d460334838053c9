// What PowerShell can evaluate while it parses.

import { variableName } from '../../syntax/names.js';
import { childOf, fieldOf, operatorOf, partsOf } from '../../syntax/navigate.js';
import type { Node, Snapshot, SnapshotType } from '../../syntax/snapshot.js';
import { valueOf } from '../../syntax/values.js';

/** Each place takes other kinds of value beside plain constants. */
type Place = 'attribute' | 'class attribute' | 'requires';

type Test = (node: Node, place: Place, snapshot: Snapshot) => boolean;

const FOLDABLE_OPERATORS: ReadonlySet<string | undefined> = new Set(
  '+ - * / % ! -not -and -or -xor -bnot -band -bor -bxor -shl -shr'.split(' '),
);

const always: Test = () => true;
const inRequires: Test = (_, place) => place === 'requires';
const hasFoldableOperator: Test = (node) => FOLDABLE_OPERATORS.has(operatorOf(node));

/** The nodes that are constant if they pass the test, whatever is inside them. */
const CONSTANT_IF: Partial<Record<SnapshotType, Test>> = {
  number: always,
  type_literal: always,
  script_block: (_, place) => place === 'attribute',
  variable: (node, _, snapshot) => /^(?:true|false|null)$/i.test(variableName(snapshot, node)),
  // Whether the member is a constant depends on the type, which only PowerShell can load.
  member_expression: (node) =>
    fieldOf(node, 'object')?.type === 'type_literal' && childOf(node, '::') !== undefined,
};

/** The nodes that are constant if they pass the test, and their parts are constant too. */
const FOLDED_IF: Partial<Record<SnapshotType, Test>> = {
  hash_entry: always,
  parenthesized_expression: always,
  array_literal: always,
  ternary_expression: always,
  cast_expression: always,
  hashtable: inRequires,
  array_expression: inRequires,
  subexpression: (node) => partsOf(node).length === 1,
  binary_expression: hasFoldableOperator,
  unary_expression: hasFoldableOperator,
};

/** The first part of an expression that is not constant. */
export function findNonConstant(
  snapshot: Snapshot,
  expression: Node,
  place: Place,
): Node | undefined {
  const pending = [expression];
  for (let node; (node = pending.pop());) {
    if (FOLDED_IF[node.type]?.(node, place, snapshot)) {
      for (const part of partsOf(node).reverse()) pending.push(part);
      continue;
    }
    const isConstant = CONSTANT_IF[node.type]?.(node, place, snapshot);
    if (!isConstant && valueOf(snapshot, node) === undefined) return node;
  }
  return undefined;
}
