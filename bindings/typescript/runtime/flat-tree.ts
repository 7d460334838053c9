// A whole tree as numbers. Asking a cursor about each node takes longer than parsing, so each back
// end also reads its runtime's memory, where it knows the layout. The cursor serves everywhere else.

import type { SyntaxNode } from './nodes.js';

/** Each node, before its children, is these numbers. The root's parent is -1. */
export const [SYMBOL, FIELD, START, END, PARENT, NODE_LENGTH] = [0, 1, 2, 3, 4, 5];

/** Fills `flat` from a tree with no error. Whether the tree had just that many nodes. */
export type Flatten = (root: SyntaxNode, flat: Int32Array) => boolean;

/** Undefined where a runtime's layout has turned out not to be the known one. */
export function flatTreeOf(root: SyntaxNode, flatten: Flatten): Int32Array | undefined {
  const flat = new Int32Array(root.descendantCount * NODE_LENGTH);
  const isRead = flatten(root, flat);
  return isRead && flat[SYMBOL] === root.typeId && flat[END] === root.endIndex ? flat : undefined;
}
