// What the surveys of a script's outline find.

import type { Help } from '../syntax/help.js';
import type { Node, Snapshot } from '../syntax/snapshot.js';
import { stringOf } from '../syntax/values.js';
import type { Span } from '../text/ranges.js';

export type SymbolKind =
  | 'function'
  | 'filter'
  | 'workflow'
  | 'configuration'
  | 'class'
  | 'enum'
  | 'property'
  | 'method'
  | 'constructor'
  | 'enum_member'
  | 'parameter'
  | 'variable'
  | 'alias'
  | 'region'
  | 'describe'
  | 'context'
  | 'it'
  /** Pester's `BeforeAll` and its like. */
  | 'hook'
  /** Of a data file. */
  | 'key';

/** In an entry that is remembered, the spans are nodes, which move with the text. */
export interface OutlineEntry {
  kind: SymbolKind;
  name: string;
  span: Span;
  nameSpan: Span;
  help?: Help | undefined;
}

const LONGEST_NAME = 200;

/** A constant's value, or else its text without quotes. */
export function labelOf(snapshot: Snapshot, node: Node): string {
  const margin = node.type === 'expandable_string' ? 1 : 0;
  const end = Math.min(node.end - margin, node.start + LONGEST_NAME);
  return stringOf(snapshot, node) ?? snapshot.text.slice(node.start + margin, end);
}
