// A node of the API's own copy of the tree.

import type { NodeType } from '../runtime/nodes.js';
import type { Span } from '../text/ranges.js';

/** The keyword of `using command` gets another name here, so that `type` alone tells a command. */
export type SnapshotType = NodeType | 'command keyword';

export function snapshotType(name: string, isNamed: boolean): SnapshotType {
  return (name === 'command' && !isNamed ? 'command keyword' : name) as SnapshotType;
}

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
  /** How many places of `Snapshot.nodes` it and its descendants take. */
  readonly size: number;
  /** Its place among its parent's children. */
  readonly place: number;
  /** That of the snapshot which copied it. A later one may have taken it over. */
  readonly generation: number;
}

/** The nodes that have text of their own between their children. */
export const TEXT_TYPES: ReadonlySet<string> = new Set<SnapshotType>([
  'verbatim_string',
  'expandable_string',
  'verbatim_here_string',
  'expandable_here_string',
  'bareword',
  'command_name',
  'comment',
]);

/** The nodes whose children are statements. */
export const STATEMENT_LISTS: ReadonlySet<string | undefined> = new Set<SnapshotType>([
  'program',
  'block',
  'script_block',
  'subexpression',
  'array_expression',
]);

/** The nodes whose children are statements, or entries that stand on lines as statements do. */
export const LISTS: ReadonlySet<string | undefined> = new Set([
  ...STATEMENT_LISTS,
  'hashtable',
  'dsc_settings',
  'class_body',
  'enum_body',
  'switch_body',
]);
