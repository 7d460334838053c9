// How a view keeps its work on the statements that an edit has left alone.

import type { Node, SnapshotType } from './node.js';
import type { Snapshot } from './snapshot.js';

/**
 * Says what a node adds to a survey, if anything. The answer is kept until an edit touches the
 * node's statement or one next to it, so it may depend only on
 *
 * - that statement (or the entry of a hashtable, a class, an enum or a switch), with all inside it;
 * - the statements on either side, and the comments between;
 * - the types and fields of its ancestors.
 *
 * An item may refer to nodes of that statement, which move with the text, but not to positions.
 */
export type Visitor<Item, Given> = (node: Node, given: Given) => Item | undefined;

export type Visitors<Item, Given> = Partial<Record<SnapshotType, Visitor<Item, Given>>>;

interface Findings<Item> {
  generation: number;
  entries: { node: Node; item: Item }[];
}

/** Gathers something from the nodes of some types. `Given` is what its visitors work with. */
export class Survey<Item, Given = Snapshot> {
  readonly #visitors: [SnapshotType, Visitor<Item, Given>][];

  constructor(visitors: Visitors<Item, Given>) {
    this.#visitors = Object.entries(visitors) as [SnapshotType, Visitor<Item, Given>][];
  }

  /** In the text's order. */
  of(this: Survey<Item>, snapshot: Snapshot): Item[];
  of(snapshot: Snapshot, given: Given): Item[];
  of(snapshot: Snapshot, given = snapshot as Given): Item[] {
    let findings = snapshot.memory.get(this) as Findings<Item> | undefined;
    if (findings?.generation !== snapshot.generation) {
      findings = this.#update(snapshot, given, findings);
      snapshot.memory.set(this, findings);
    }
    return findings.entries.map(({ item }) => item);
  }

  #update(snapshot: Snapshot, given: Given, earlier?: Findings<Item>): Findings<Item> {
    const seenUpTo = earlier?.generation ?? -1;
    const entries = earlier?.entries.filter(({ node }) => snapshot.holds(node)) ?? [];
    for (const [type, visit] of this.#visitors) {
      for (const node of snapshot.newSince(seenUpTo, type)) {
        const item = visit(node, given);
        if (item !== undefined) entries.push({ node, item });
      }
    }
    entries.sort((a, b) => a.node.index - b.node.index);
    return { generation: snapshot.generation, entries };
  }
}
