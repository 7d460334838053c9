// A copy of the tree in plain objects. Every view reads this, so a node crosses from the runtime once, and both back ends agree.

import type { Backend } from '../runtime/backend.js';
import { type LineMap, linesOf, rowsOf } from '../text/lines.js';
import { lastAtOrBefore, type Range, type Span } from '../text/ranges.js';
import type { NodeType, SyntaxNode, TreeCursor } from '../runtime/nodes.js';

/** The keyword of `using command` gets another name here, so that `type` alone tells a command. */
export type SnapshotType = NodeType | 'command keyword';

export interface Node extends Span {
  readonly type: SnapshotType;
  readonly isNamed: boolean;
  readonly isMissing: boolean;
  /** A token in an ERROR that the parser had no use for where it stood. */
  readonly isUnexpected: boolean;
  /** The parser supplied a token that has no node, so that nothing else marks the error. */
  readonly lacksHiddenToken: boolean;
  readonly field: string | null;
  readonly parent: Node | null;
  readonly children: readonly Node[];
  /** Its place in `Snapshot.nodes`, which is also the runtime's descendant index. */
  readonly index: number;
  /** Its place among its parent's children. */
  readonly place: number;
}

/** The nodes that have text of their own between their children. */
export const TEXT_TYPES: ReadonlySet<string> = new Set([
  'verbatim_string',
  'expandable_string',
  'verbatim_here_string',
  'expandable_here_string',
  'bareword',
  'command_name',
  'comment',
]);

export const snapshotType = (name: string, isNamed: boolean): SnapshotType =>
  (name === 'command' && !isNamed ? 'command keyword' : name) as SnapshotType;

export class Snapshot {
  /** Each node before its children. Views loop over this and never recurse, since a tree can be as deep as its text is long. */
  readonly nodes: readonly Node[];
  readonly root: Node;
  readonly hasError: boolean;
  private rowMap?: LineMap;
  private lineMap?: LineMap;

  constructor(
    readonly text: string,
    root: SyntaxNode,
    kinds: Kinds,
  ) {
    this.hasError = root.hasError;
    const cursor = root.walk();
    this.nodes = copyNodes(cursor, text, kinds, this.hasError);
    if (this.hasError) markHiddenError(cursor, this.nodes as Draft[]);
    cursor.delete?.();
    this.root = this.nodes[0] as Node;
  }

  get rows(): LineMap {
    return (this.rowMap ??= rowsOf(this.text));
  }

  get lines(): LineMap {
    return (this.lineMap ??= linesOf(this.text));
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

  /** The smallest node that holds the character at this index, or the root. */
  nodeAt(index: number): Node {
    let node = this.nodes[lastAtOrBefore(this.nodes, index, ({ start }) => start)] ?? this.root;
    while (node.parent && node.end <= index) node = node.parent;
    return node;
  }
}

interface Kind {
  type: SnapshotType;
  isNamed: boolean;
  isLeaf: boolean;
  hasOwnText: boolean;
  takesField: boolean;
  /** Of a token that is always as long as its name; else 0. */
  width: number;
}

/** What the ids of one runtime's types and fields mean, learnt as they turn up. */
export interface Kinds {
  types: Map<number, Kind>;
  fields: (string | null | undefined)[];
  isExpected(token: SyntaxNode): boolean;
}

export function createKinds(backend: Backend): Kinds {
  // State 0 is that of recovery, in which every token is skipped.
  const tokensByState = new Map([[0, new Set<number>()]]);
  const isExpected = ({ parseState, grammarId }: SyntaxNode): boolean => {
    const tokens = tokensByState.get(parseState) ?? new Set(backend.tokensIn(parseState));
    tokensByState.set(parseState, tokens);
    return tokens.has(grammarId);
  };
  return { types: new Map(), fields: [null], isExpected };
}

const NAMED_LEAVES = new Set([
  'variable',
  'splat',
  'number',
  'member_name',
  'type_name',
  'command_parameter',
  'escape_sequence',
  'string_content',
]);

function learnKind(cursor: TreeCursor): Kind {
  const { nodeType: name, nodeIsNamed: isNamed } = cursor;
  return {
    type: snapshotType(name, isNamed),
    isNamed,
    isLeaf: !isNamed || NAMED_LEAVES.has(name),
    hasOwnText: TEXT_TYPES.has(name),
    takesField: isNamed || !/^[()[\]{},;]$/.test(name),
    width: isNamed || /[>'"%]/.test(name) ? 0 : name.length,
  };
}

const NO_CHILDREN: Node[] = [];

type Draft = { -readonly [Key in keyof Node]: Node[Key] } & {
  children: Node[];
  parent: Draft | null;
  kind: Kind;
};

/**
 * Each question to the cursor costs about as much as parsing the node, so this asks only what the text cannot tell.
 * Outside strings and errors, a node starts after the whitespace that follows the last token, and ends with its last child.
 */
function copyNodes(
  cursor: TreeCursor,
  text: string,
  { types, fields, isExpected }: Kinds,
  hasError: boolean,
): Node[] {
  const nodes: Node[] = [];
  let parent = null as Draft | null;
  let at = 0;
  for (;;) {
    const typeId = cursor.nodeTypeId;
    let kind = types.get(typeId);
    if (!kind) types.set(typeId, (kind = learnKind(cursor)));
    // A definition's attributes have no field, and nest in hidden nodes that the question would climb each time.
    const takesField =
      kind.takesField && (kind.type !== 'attribute' || parent?.type === 'attributed_expression');
    const fieldId = (takesField && cursor.currentFieldId) || 0;
    if (fields[fieldId] === undefined) fields[fieldId] = cursor.currentFieldName;

    let code = text.charCodeAt(at);
    while (code === 32 || code === 10 || code === 13 || code === 9) code = text.charCodeAt(++at);
    const isPlain = code > 32 && code < 127 && code !== 96;
    if (hasError || !isPlain || !parent || parent.kind.hasOwnText) at = cursor.startIndex;

    let node: Draft = {
      type: kind.type,
      isNamed: kind.isNamed,
      isMissing: hasError && cursor.nodeIsMissing,
      lacksHiddenToken: false,
      isUnexpected:
        hasError && !kind.isNamed && parent?.type === 'ERROR' && !isExpected(cursor.currentNode),
      field: fields[fieldId] ?? null,
      start: at,
      end: at,
      parent,
      children: NO_CHILDREN,
      index: nodes.length,
      place: parent ? parent.children.length : 0,
      kind,
    };
    nodes.push(node);
    parent?.children.push(node);
    if (!kind.isLeaf && cursor.gotoFirstChild()) {
      node.children = [];
      parent = node;
      continue;
    }
    node.end = at = kind.width && !hasError ? at + kind.width : cursor.endIndex;
    while (!parent || !cursor.gotoNextSibling()) {
      if (!parent) return nodes;
      cursor.gotoParent();
      node = parent;
      parent = node.parent;
      node.end = at = hasError || !parent || node.kind.hasOwnText ? cursor.endIndex : at;
    }
  }
}

/** Where no node shows an error, follows the runtime's flags down to the first one. A later one shows once that is mended. */
function markHiddenError(cursor: TreeCursor, nodes: Draft[]): void {
  if (nodes.some(({ type, isMissing }) => type === 'ERROR' || isMissing)) return;
  for (let node = nodes[0]; node;) {
    const inner: Draft | undefined = (node.children as Draft[]).find(
      (_, place) =>
        (place === 0 ? cursor.gotoFirstChild() : cursor.gotoNextSibling()) &&
        cursor.currentNode.hasError,
    );
    node.lacksHiddenToken = !inner;
    node = inner;
  }
}
