// Copies a runtime's tree into plain objects.

import { END, FIELD, NODE_LENGTH, PARENT, START, SYMBOL } from '../runtime/flat-tree.js';
import type { TreeCursor } from '../runtime/nodes.js';
import type { Span } from '../text/ranges.js';
import type { Kind, Kinds } from './kinds.js';
import type { Node, SnapshotType } from './node.js';

const IS_MISSING = 1;
const IS_UNEXPECTED = 2;
const LACKS_HIDDEN_TOKEN = 4;
const HOLDS_ERROR = 8;

const NO_CHILDREN: CopiedNode[] = [];

/** A node as the code that makes and moves it sees it. */
export class CopiedNode implements Node {
  // Declared only, since defining each field before the constructor sets it is slow.
  declare readonly kind: Kind;
  declare readonly type: SnapshotType;
  declare readonly field: string | null;
  declare readonly generation: number;
  declare start: number;
  declare end: number;
  declare parent: CopiedNode | null;
  declare children: CopiedNode[];
  declare index: number;
  declare size: number;
  declare place: number;
  declare flags: number;

  constructor(kind: Kind, field: string | null, start: number, generation: number) {
    this.kind = kind;
    this.type = kind.type;
    this.field = field;
    this.generation = generation;
    this.start = start;
    this.end = start;
    this.parent = null;
    this.children = NO_CHILDREN;
    this.index = 0;
    this.size = 1;
    this.place = 0;
    this.flags = 0;
  }

  get isNamed(): boolean {
    return this.kind.isNamed;
  }

  get isMissing(): boolean {
    return (this.flags & IS_MISSING) !== 0;
  }

  get isUnexpected(): boolean {
    return (this.flags & IS_UNEXPECTED) !== 0;
  }

  get lacksHiddenToken(): boolean {
    return (this.flags & LACKS_HIDDEN_TOKEN) !== 0;
  }

  /** Whether it or a descendant is a fault. */
  get holdsError(): boolean {
    return (this.flags & HOLDS_ERROR) !== 0;
  }
}

/** Siblings of an earlier copy that the present tree has too, `shift` units further on. */
export interface Run {
  readonly first: CopiedNode;
  readonly last: CopiedNode;
  readonly shift: number;
}

export interface Earlier {
  readonly nodes: readonly CopiedNode[];
  /** In the text's order. */
  readonly runs: readonly Run[];
}

export interface CopySource {
  readonly text: string;
  readonly kinds: Kinds;
  readonly hasError: boolean;
  readonly generation: number;
}

const [TAB, LINE_FEED, CARRIAGE_RETURN, SPACE, BACKTICK, DELETE] = [9, 10, 13, 32, 96, 127];

/**
 * Each question to the cursor costs about as much as parsing the node, so this asks only what the
 * text cannot tell. Outside strings and errors, a node starts after the whitespace that follows the
 * last token, and ends with its last child.
 */
export class Copier {
  /** Each node before its children. */
  readonly nodes: CopiedNode[] = [];
  /** The ERROR and MISSING nodes, or else the first node that lacks a hidden token. */
  readonly faults: CopiedNode[] = [];
  /** After `copyReusing`, the nodes that were not taken over. */
  fresh: CopiedNode[] | undefined;
  private parent: CopiedNode | null = null;
  /** Where the last token ended, or the open node starts. */
  private at = 0;

  constructor(
    private readonly cursor: TreeCursor,
    private readonly source: CopySource,
  ) {}

  copyAll(): void {
    while (this.enter(this.read()) || this.leave());
  }

  /** Like `copyAll`. It asks the cursor only for the names of types and fields that are new. */
  copyFlat(flat: Int32Array): void {
    const { cursor, nodes } = this;
    const { kinds, generation } = this.source;
    for (let at = 0; at < flat.length; at += NODE_LENGTH) {
      let kind = kinds.knownKind(flat[at + SYMBOL] as number);
      let field = kinds.knownField(flat[at + FIELD] as number);
      if (kind === undefined || field === undefined) {
        cursor.gotoDescendant(nodes.length);
        [kind, field] = [kinds.kindAt(cursor), kinds.fieldOf(cursor)];
      }
      const node = new CopiedNode(kind, field, flat[at + START] as number, generation);
      node.end = flat[at + END] as number;
      this.parent = at ? (nodes[flat[at + PARENT] as number] as CopiedNode) : null;
      this.link(node);
    }
    for (let index = nodes.length - 1; index > 0; index--) {
      const { parent, size } = nodes[index] as CopiedNode;
      (parent as CopiedNode).size += size;
    }
  }

  /** Like `copyAll`, but takes the runs over. False if the tree turns out not to have one. */
  copyReusing({ nodes, runs }: Earlier): boolean {
    const fresh: CopiedNode[] = (this.fresh = []);
    let next = 0;
    for (let isGoing = true; isGoing;) {
      const node = this.read();
      let run = runs[next];
      while (run && run.first.start + run.shift < node.start) run = runs[++next];
      if (run && this.isStartOf(run, node)) {
        if (!this.adopt(run, nodes)) return false;
        next++;
        isGoing = this.leave();
      } else {
        fresh.push(node);
        isGoing = this.enter(node) || this.leave();
      }
    }
    return true;
  }

  /**
   * Copies the nodes in a span, and their ancestors. Strings, words and comments come whole. Of the
   * other nodes that reach out of the span, only type and field are right.
   */
  copySpan({ start, end }: Span, nodeCount: number): void {
    this.descendTo(this.lastNodeStartingBy(start, nodeCount));
    let outermostText: CopiedNode | undefined;
    for (let isGoing = true; isGoing;) {
      const node = this.read();
      if (!outermostText && node.start >= end) break;
      if (node.kind.hasOwnText) outermostText ??= node;
      const wasEntered = this.enter(node);
      isGoing = wasEntered || this.leave();
      const isStillOpen = outermostText && this.parent && this.parent.index >= outermostText.index;
      if (!isStillOpen) outermostText = undefined;
    }
    for (let open = this.parent; open; open = open.parent) open.end = this.source.text.length;
  }

  /** Where no node shows the error, follows the runtime's flags down to the first one. */
  markHiddenError(): void {
    const { cursor } = this;
    const holdsError = (_: Node, place: number): boolean =>
      (place === 0 ? cursor.gotoFirstChild() : cursor.gotoNextSibling()) &&
      cursor.currentNode.hasError;
    let node = this.nodes[0] as CopiedNode;
    for (let inner; (inner = node.children.find(holdsError));) node = inner;
    this.markFault(node, LACKS_HIDDEN_TOKEN);
  }

  /** The cursor's node, without its end and not yet linked. */
  private read(): CopiedNode {
    const { cursor, parent } = this;
    const { text, kinds, hasError, generation } = this.source;
    const kind = kinds.kindAt(cursor);
    const field = parent && kinds.fieldAt(cursor, kind, parent.kind, hasError);

    let { at } = this;
    let code = text.charCodeAt(at);
    while (code === SPACE || code === LINE_FEED || code === CARRIAGE_RETURN || code === TAB) {
      code = text.charCodeAt(++at);
    }
    const surelyStartsToken = code > SPACE && code < DELETE && code !== BACKTICK;
    const canTell = surelyStartsToken && !hasError && parent !== null && !parent.kind.hasOwnText;
    return new CopiedNode(kind, field, canTell ? at : cursor.startIndex, generation);
  }

  private link(node: CopiedNode): void {
    const { parent, nodes } = this;
    node.index = nodes.length;
    nodes.push(node);
    if (!parent) return;
    node.parent = parent;
    this.addChild(parent, node);
  }

  private addChild(parent: CopiedNode, child: CopiedNode): void {
    child.place = parent.children.length;
    if (parent.children === NO_CHILDREN) parent.children = [child];
    else parent.children.push(child);
  }

  /** Adds a node, and moves the cursor to its first child. False if it has none. */
  private enter(node: CopiedNode): boolean {
    const { cursor } = this;
    const { hasError } = this.source;
    const { kind, start } = node;
    this.link(node);
    if (hasError) this.noteErrors(node);
    if (!kind.isLeaf && cursor.gotoFirstChild()) {
      this.parent = node;
      this.at = start;
      return true;
    }
    this.at = node.end = kind.width && !hasError ? start + kind.width : cursor.endIndex;
    return false;
  }

  /** Moves the cursor on from a finished node, and ends the ancestors that it leaves. */
  private leave(): boolean {
    const { cursor } = this;
    for (let node = this.parent; node; node = this.parent) {
      if (cursor.gotoNextSibling()) return true;
      cursor.gotoParent();
      this.parent = node.parent;
      const endsWithChild = !this.source.hasError && node.parent && !node.kind.hasOwnText;
      if (!endsWithChild) this.at = cursor.endIndex;
      node.end = this.at;
      node.size = this.nodes.length - node.index;
    }
    return false;
  }

  private noteErrors(node: CopiedNode): void {
    const { cursor } = this;
    if (cursor.nodeIsMissing) this.markFault(node, IS_MISSING);
    else if (node.type === 'ERROR') this.markFault(node, 0);
    const isTokenInError = !node.isNamed && node.parent?.type === 'ERROR';
    if (isTokenInError && !this.source.kinds.isExpected(cursor.currentNode)) {
      node.flags |= IS_UNEXPECTED;
    }
  }

  private markFault(node: CopiedNode, flag: number): void {
    this.faults.push(node);
    node.flags |= flag;
    let holder: CopiedNode | null = node;
    for (; holder && !holder.holdsError; holder = holder.parent) holder.flags |= HOLDS_ERROR;
  }

  private isStartOf({ first, shift }: Run, node: CopiedNode): boolean {
    const isAlike = first.type === node.type && first.parent?.type === this.parent?.type;
    return isAlike && first.start + shift === node.start;
  }

  /** Moves a run's nodes into this copy, and the cursor to the last of its siblings. */
  private adopt({ first, last, shift }: Run, earlierNodes: readonly CopiedNode[]): boolean {
    const { cursor, nodes } = this;
    const parent = this.parent as CopiedNode;
    for (const sibling of first.parent?.children.slice(first.place, last.place + 1) ?? []) {
      sibling.parent = parent;
      this.addChild(parent, sibling);
    }
    // Reaching a node in memory is most of the cost, and those above an edit stay as they are.
    const hasMoved = shift !== 0 || first.index !== nodes.length;
    for (let index = first.index, end = last.index + last.size; index < end; index++) {
      const node = earlierNodes[index] as CopiedNode;
      if (hasMoved) {
        node.start += shift;
        node.end += shift;
        node.index = nodes.length;
      }
      nodes.push(node);
    }
    this.at = last.end;
    cursor.gotoDescendant(last.index);
    return cursor.startIndex === last.start && this.source.kinds.kindAt(cursor).type === last.type;
  }

  /** Its descendant index. The runtimes' own searches can miss, or take linear time. */
  private lastNodeStartingBy(index: number, nodeCount: number): number {
    let low = 0;
    let high = nodeCount;
    while (high - low > 1) {
      const middle = (low + high) >>> 1;
      this.cursor.gotoDescendant(middle);
      if (this.cursor.startIndex <= index) low = middle;
      else high = middle;
    }
    return low;
  }

  /** Opens the ancestors of a node, or of the outermost string, word or comment that holds it. */
  private descendTo(descendantIndex: number): void {
    const { cursor } = this;
    const { kinds, generation } = this.source;
    const path: CopiedNode[] = [];
    cursor.gotoDescendant(descendantIndex);
    do
      path.push(
        new CopiedNode(kinds.kindAt(cursor), cursor.currentFieldName || null, 0, generation),
      );
    while (cursor.gotoParent());

    const stepsUp = Math.max(
      0,
      path.findLastIndex(({ kind }) => kind.hasOwnText),
    );
    for (const ancestor of path.slice(stepsUp + 1).reverse()) {
      this.link(ancestor);
      this.parent = ancestor;
    }
    cursor.gotoDescendant(descendantIndex);
    for (let step = 0; step < stepsUp; step++) cursor.gotoParent();
    this.at = cursor.startIndex;
  }
}
