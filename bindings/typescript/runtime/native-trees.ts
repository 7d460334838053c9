// Bounds the memory of native trees that are done with.
//
// The package tree-sitter leaves its trees to the garbage collector, which does not know their size.
// Node also runs finalizers only between turns of the event loop, so a loop would keep every tree.

import type { RuntimeParser, RuntimeTree } from './backend.js';

/** The text of the trees that are spared. They take about 3 MB. */
const SPARED_CHARACTERS = 200_000;
/** What even an empty tree takes, in characters. */
const TREE_OVERHEAD = 100;

export type DeleteTree = (tree: RuntimeTree) => void;

/** Spares the latest, since natively a program can get away with reading a node a little late. */
export class DisposedTrees {
  readonly #deleteTree: DeleteTree;
  /** Each with its size, from the oldest. */
  readonly #spared = new Map<RuntimeTree, number>();
  #characters = 0;

  constructor(deleteTree: DeleteTree) {
    this.#deleteTree = deleteTree;
  }

  /** A parser whose trees have `delete()`, as those of the WASM runtime do. */
  equip(parser: RuntimeParser): RuntimeParser {
    return {
      parse: (text, oldTree, options) => {
        const tree = parser.parse(text, oldTree, options);
        if (tree) tree.delete = () => this.#add(tree, text.length + TREE_OVERHEAD);
        return tree;
      },
    };
  }

  #add(tree: RuntimeTree, size: number): void {
    delete tree.delete;
    this.#characters += size;
    for (const [oldest, itsSize] of this.#spared) {
      if (this.#characters <= SPARED_CHARACTERS) break;
      this.#spared.delete(oldest);
      this.#characters -= itsSize;
      this.#deleteTree(oldest);
    }
    this.#spared.set(tree, size);
  }
}
