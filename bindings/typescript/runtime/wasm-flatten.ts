// Reads a tree from the WASM runtime's memory. bindings/node/flatten.h does the same natively.

import { END, FIELD, type Flatten, NODE_LENGTH, PARENT, START, SYMBOL } from './flat-tree.js';

/** The runtime replaces these whenever its memory grows. */
export interface Memory {
  HEAPU8: Uint8Array;
  HEAPU16: Uint16Array;
  HEAPU32: Uint32Array;
}

// Offsets in bytes. A subtree is a small token itself, or points to a large one, whose children lie
// right before it.
const SUBTREE_SIZE = 8;
const SMALL = { symbol: 1, padding: 6, size: 7 };
const LARGE = { padding: 4, size: 16, childCount: 36, symbol: 40, flags: 44, production: 66 };
const LANGUAGE = { aliasesInRow: 36, fieldSlices: 64, fields: 68, publicSymbols: 76, aliases: 84 };
const FIELD_SLICE = { first: 0, length: 2, size: 4 };
const FIELD_ENTRY = { field: 0, place: 2, isInherited: 3, size: 4 };

/** A small subtree's flags follow `IS_SMALL`. */
const [IS_SMALL, IS_VISIBLE, IS_EXTRA] = [1, 1, 4];

/** Far more than any tree has. It ends the walk through memory of another layout. */
const MOST_SUBTREES_PER_NODE = 64;

/** A subtree whose children are being read. */
interface Frame {
  readonly outer: Frame | undefined;
  next: number;
  readonly end: number;
  /** Of the next child in the production, which leaves out extras. */
  place: number;
  /** It gives the children their aliases and fields. */
  readonly production: number;
  /** For children with none of their own. */
  readonly field: number;
  /** The innermost visible one. */
  readonly node: number;
}

class Reader {
  readonly #bytes: Uint8Array;
  readonly #halves: Uint16Array;
  readonly #words: Uint32Array;
  readonly #language: number;

  constructor({ HEAPU8, HEAPU16, HEAPU32 }: Memory, language: number) {
    this.#bytes = HEAPU8;
    this.#halves = HEAPU16;
    this.#words = HEAPU32;
    this.#language = language;
  }

  flatten(root: number, flat: Int32Array): boolean {
    const count = flat.length / NODE_LENGTH;
    const end = root + SUBTREE_SIZE;
    const top = { outer: undefined, next: root, end, place: 0, production: 0, field: 0, node: -1 };
    let frame: Frame | undefined = top;
    let written = 0;
    /** In bytes of UTF-16. */
    let at = 0;
    for (let room = count * MOST_SUBTREES_PER_NODE; frame && room > 0; room--) {
      const subtree: number = frame.next;
      if (subtree === frame.end) {
        frame = frame.outer;
        continue;
      }
      frame.next += SUBTREE_SIZE;
      const large: number = this.#byte(subtree) & IS_SMALL ? 0 : this.#word(subtree);
      const flags = large ? this.#byte(large + LARGE.flags) : this.#byte(subtree) >> 1;
      const padding = large
        ? this.#word(large + LARGE.padding)
        : this.#byte(subtree + SMALL.padding);
      const size = large ? this.#word(large + LARGE.size) : this.#byte(subtree + SMALL.size);

      const isExtra = (flags & IS_EXTRA) !== 0;
      const alias = isExtra ? 0 : this.#aliasOfNext(frame);
      let field: number = isExtra ? 0 : this.#fieldOfNext(frame);
      let node: number = frame.node;
      if (!isExtra) frame.place++;

      if (alias || flags & IS_VISIBLE) {
        const own = large ? this.#half(large + LARGE.symbol) : this.#byte(subtree + SMALL.symbol);
        const offset = written * NODE_LENGTH;
        flat[offset + SYMBOL] = this.#half(
          this.#table(LANGUAGE.publicSymbols) + 2 * (alias || own),
        );
        flat[offset + FIELD] = field;
        flat[offset + START] = (at + padding) >>> 1;
        flat[offset + END] = (at + padding + size) >>> 1;
        flat[offset + PARENT] = node;
        node = written++;
        field = 0;
      }

      const childCount: number = large && this.#word(large + LARGE.childCount);
      if (childCount) {
        const next = large - childCount * SUBTREE_SIZE;
        const production = this.#half(large + LARGE.production);
        frame = { outer: frame, next, end: large, place: 0, production, field, node };
      } else {
        at += padding + size;
      }
    }
    return !frame && written === count;
  }

  #aliasOfNext({ production, place }: Frame): number {
    if (!production) return 0;
    const row = production * this.#half(this.#language + LANGUAGE.aliasesInRow);
    return this.#half(this.#table(LANGUAGE.aliases) + 2 * (row + place));
  }

  #fieldOfNext({ production, place, field }: Frame): number {
    const slice = this.#table(LANGUAGE.fieldSlices) + production * FIELD_SLICE.size;
    const first = this.#half(slice + FIELD_SLICE.first);
    let entry = this.#table(LANGUAGE.fields) + first * FIELD_ENTRY.size;
    for (let left = this.#half(slice + FIELD_SLICE.length); left > 0; left--) {
      const isOwn = !this.#byte(entry + FIELD_ENTRY.isInherited);
      if (isOwn && this.#byte(entry + FIELD_ENTRY.place) === place) {
        return this.#half(entry + FIELD_ENTRY.field);
      }
      entry += FIELD_ENTRY.size;
    }
    return field;
  }

  #table(member: number): number {
    return this.#word(this.#language + member);
  }

  #byte(address: number): number {
    return this.#bytes[address] as number;
  }

  #half(address: number): number {
    return this.#halves[address >>> 1] as number;
  }

  #word(address: number): number {
    return this.#words[address >>> 2] as number;
  }
}

/** `language` is the grammar's address, as a node's `id` is that of its subtree. */
export const flattenIn =
  (memory: Memory, language: number): Flatten =>
  (root, flat) =>
    new Reader(memory, language).flatten(root.id, flat);
