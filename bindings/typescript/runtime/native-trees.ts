// Bounds the memory of native trees that are done with.
//
// The package tree-sitter leaves its trees to the garbage collector, and Node runs their finalizers
// only between turns of the event loop. So a loop that parses and disposes would keep every tree.

import type { RuntimeParser, RuntimeTree } from './backend.js';

/** The text of the trees that may wait for the turn's end. Its trees take about 30 MB. */
const MOST_WAITING_CHARACTERS = 2_000_000;
/** What even an empty tree takes, in characters. */
const TREE_OVERHEAD = 100;

export type DeleteTree = (tree: RuntimeTree) => void;

/** Frees only what piles up, so that most programs never depend on `deleteTree`. */
export class DisposedTrees {
  readonly #deleteTree: DeleteTree;
  /** Each with its size, from the oldest. */
  readonly #waiting = new Map<RuntimeTree, number>();
  #characters = 0;
  #isTurnWatched = false;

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
    if (this.#waiting.has(tree)) return;
    if (this.#characters > MOST_WAITING_CHARACTERS) this.#deleteWaiting();
    this.#waiting.set(tree, size);
    this.#characters += size;
    if (this.#isTurnWatched) return;
    this.#isTurnWatched = true;
    setImmediate(() => this.#leaveToCollector()).unref();
  }

  #deleteWaiting(): void {
    for (const tree of this.#waiting.keys()) this.#deleteTree(tree);
    this.#waiting.clear();
    this.#characters = 0;
  }

  #leaveToCollector(): void {
    this.#waiting.clear();
    this.#characters = 0;
    this.#isTurnWatched = false;
  }
}
