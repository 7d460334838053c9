// What the parts of the summarizing pass share beside the builder.

import type { Node, SnapshotType } from '../../syntax/snapshot.js';
import type { Builder } from './builder.js';
import type { Call, Shape } from './call.js';
import type { PathValues } from './path-values.js';
import type { CommandSite, FileSite } from './sites.js';
import type { VariableValues } from './variable-values.js';

export interface Reader {
  readonly builder: Builder;
  readonly paths: PathValues;
  readonly values: VariableValues;
  /** Each splat, with the call that gets it. */
  readonly splats: { splat: Node; call: CommandSite | FileSite }[];
}

/** Visited before the node's children, and in the frame around the node. */
export type NodeRule = (node: Node, reader: Reader) => void;

export type NodeRules = Partial<Record<SnapshotType, NodeRule>>;

/** What a known command does with names, files or script blocks. */
export interface CommandRule {
  shape: Shape;
  read(call: Call, command: Node, reader: Reader): void;
}

/** By the command's name in lower case. */
export type CommandRules = Record<string, CommandRule>;
