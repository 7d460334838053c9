// A copy of the tree in plain objects. Every view reads this, so a node crosses from the runtime
// once, and both back ends agree. After an edit, the next copy takes over the untouched statements.

import type { SyntaxNode } from '../runtime/nodes.js';
import { hasLoneCarriageReturn, type LineMap, linesOf, rowsOf } from '../text/lines.js';
import { lastAtOrBefore, type Range, type Span } from '../text/ranges.js';
import type { Stretch } from '../text/stretches.js';
import { type CopiedNode, Copier, type CopySource } from './copy.js';
import type { Kinds } from './kinds.js';
import type { Node, SnapshotType } from './node.js';
import { findRuns } from './reuse.js';

export { type Node, type SnapshotType, TEXT_TYPES } from './node.js';

/** A text with the runtime's tree for it. */
export interface Parsed {
  readonly text: string;
  readonly root: SyntaxNode;
  readonly kinds: Kinds;
  /** If they are at hand. */
  readonly rows?: LineMap | undefined;
  readonly stoppedAt?: number | undefined;
}

/** The last snapshot, and the parts of its text whose syntax is as it was. */
export interface Outdated {
  readonly snapshot: Snapshot;
  readonly stretches: readonly Stretch[];
}

export class Snapshot {
  readonly text: string;
  /**
   * Each node before its children. Views loop over this and never recurse, since a tree can be as
   * deep as its text is long.
   */
  readonly nodes: readonly Node[];
  readonly root: Node;
  readonly hasError: boolean;
  /** Where reading stopped, if the tree holds only the start of the text. That is an error. */
  readonly stoppedAt: number | undefined;
  /** The nodes that are an ERROR, are missing, or lack a hidden token. */
  readonly faults: readonly Node[];
  /** How many snapshots of this script came before. */
  readonly generation: number;
  /** What surveys remember. Each snapshot hands it on to the next. */
  readonly memory: Map<object, unknown>;
  #rows: LineMap | undefined;
  #lines: LineMap | undefined;
  #nodesByType: Map<SnapshotType, Node[]> | undefined;
  /** The nodes that the last snapshot lacked, unless all are new. */
  readonly #freshByType: Map<SnapshotType, Node[]> | undefined;

  /** An outdated snapshot is used up: its nodes move into this one. */
  static of(parsed: Parsed, outdated?: Outdated): Snapshot {
    const generation = outdated ? outdated.snapshot.generation + 1 : 0;
    const { text, root, kinds } = parsed;
    const source = { text, kinds, hasError: root.hasError, generation };
    const copier = (outdated && copyChanges(root, source, outdated)) ?? copyWhole(root, source);
    return new Snapshot(source, copier, parsed, outdated?.snapshot.memory);
  }

  /** Only the nodes that it takes to colour a span, at a cost that the rest does not add to. */
  static ofSpan({ text, root, kinds, rows }: Parsed, span: Span): Snapshot {
    const source = { text, kinds, hasError: root.hasError, generation: 0 };
    const cursor = root.walk();
    const copier = new Copier(cursor, source);
    copier.copySpan(span, root.descendantCount);
    cursor.delete?.();
    return new Snapshot(source, copier, { rows });
  }

  private constructor(
    source: CopySource,
    { nodes, faults, fresh }: Copier,
    { rows, stoppedAt }: Pick<Parsed, 'rows' | 'stoppedAt'>,
    memory = new Map<object, unknown>(),
  ) {
    this.text = source.text;
    this.hasError = source.hasError || stoppedAt !== undefined;
    this.stoppedAt = stoppedAt;
    this.generation = source.generation;
    this.nodes = nodes;
    this.root = nodes[0] as Node;
    this.faults = faults;
    this.memory = memory;
    this.#rows = rows;
    this.#freshByType = fresh && groupByType(fresh);
  }

  /** Tree-sitter's rows. */
  get rows(): LineMap {
    return (this.#rows ??= rowsOf(this.text));
  }

  /** Lines as people count them. */
  get lines(): LineMap {
    return (this.#lines ??= hasLoneCarriageReturn(this.text) ? linesOf(this.text) : this.rows);
  }

  /** From 1, for a message. */
  lineOf(index: number): number {
    return this.lines.point(index).row + 1;
  }

  textOf({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  rangeOf({ start, end }: Span): Range {
    return this.rows.range(start, end);
  }

  /** The nodes of these types, in the text's order. */
  ofType(...types: SnapshotType[]): readonly Node[] {
    const groups = (this.#nodesByType ??= groupByType(this.nodes as CopiedNode[]));
    const lists = types.map((type) => groups.get(type) ?? []);
    if (lists.length === 1) return lists[0] as Node[];
    return ([] as Node[]).concat(...lists).sort((a, b) => a.index - b.index);
  }

  /** The nodes of a type that were copied after the snapshot of a generation. */
  newSince(generation: number, type: SnapshotType): readonly Node[] {
    if (generation < 0) return this.ofType(type);
    if (generation === this.generation - 1 && this.#freshByType)
      return this.#freshByType.get(type) ?? [];
    return this.ofType(type).filter((node) => node.generation > generation);
  }

  /** A node and its descendants, each before its children. */
  subtreeOf({ index, size }: Node): Node[] {
    return this.nodes.slice(index, index + size);
  }

  /** Whether a node of this or an earlier snapshot is in this one. */
  holds(node: Node): boolean {
    return this.nodes[node.index] === node;
  }

  /** The smallest node that holds the character at this index, or the root. */
  nodeAt(index: number): Node {
    let node = this.nodes[lastAtOrBefore(this.nodes, index, ({ start }) => start)] ?? this.root;
    while (node.parent && node.end <= index) node = node.parent;
    return node;
  }
}

function copyWhole(root: SyntaxNode, source: CopySource): Copier {
  const flat = source.kinds.flatTreeOf(root);
  return copyWith(root, source, (copier) => {
    if (flat) copier.copyFlat(flat);
    else copier.copyAll();
    return true;
  }) as Copier;
}

/** Undefined if the tree has changed where the runtime did not say so. */
function copyChanges(root: SyntaxNode, source: CopySource, outdated: Outdated): Copier | undefined {
  const nodes = outdated.snapshot.nodes as CopiedNode[];
  const runs = findRuns(nodes[0] as CopiedNode, outdated.stretches);
  return copyWith(
    root,
    source,
    (copier) => copier.copyReusing({ nodes, runs }) && copier.nodes.length === root.descendantCount,
  );
}

function copyWith(
  root: SyntaxNode,
  source: CopySource,
  copy: (copier: Copier) => boolean,
): Copier | undefined {
  const cursor = root.walk();
  const copier = new Copier(cursor, source);
  const isWhole = copy(copier);
  if (isWhole && source.hasError && !copier.faults.length) copier.markHiddenError();
  cursor.delete?.();
  return isWhole ? copier : undefined;
}

function groupByType(nodes: readonly CopiedNode[]): Map<SnapshotType, Node[]> {
  const groups = new Map<SnapshotType, Node[]>();
  // A kind's id is faster to look up than its name.
  const groupsById: (Node[] | undefined)[] = [];
  for (const node of nodes) {
    let group = groupsById[node.kind.id];
    if (!group) {
      group = groupsById[node.kind.id] = groups.get(node.type) ?? [];
      groups.set(node.type, group);
    }
    group.push(node);
  }
  return groups;
}
