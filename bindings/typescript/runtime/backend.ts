// What the two runtimes have in common, as far as the API uses it.

import type { Point, Range } from '../text/ranges.js';
import type { Flatten } from './flat-tree.js';
import type { SyntaxNode } from './nodes.js';

export type BackendName = 'native' | 'wasm';

export interface RuntimeEdit {
  startIndex: number;
  oldEndIndex: number;
  newEndIndex: number;
  startPosition: Point;
  oldEndPosition: Point;
  newEndPosition: Point;
}

export interface RuntimeTree {
  readonly rootNode: SyntaxNode;
  edit(edit: RuntimeEdit): void;
  getChangedRanges(other: RuntimeTree): Range[];
  delete?(): void;
}

export interface RuntimeMatch {
  pattern?: number;
  patternIndex?: number;
  captures: { name: string; node: SyntaxNode }[];
}

export interface RuntimeQuery {
  matches(node: SyntaxNode): RuntimeMatch[];
  delete?(): void;
}

/** How far a parse has come, in bytes, in the form of the native runtime or of the WASM one. */
export type RuntimeProgress = number | { currentOffset: number };

export interface RuntimeParser {
  /** Gives nothing if the callback returned true. */
  parse(
    text: string,
    oldTree?: RuntimeTree | null,
    options?: { progressCallback?: (progress: RuntimeProgress) => boolean },
  ): RuntimeTree | null | undefined;
  delete?(): void;
}

export interface RuntimeLookaheads extends Iterable<string> {
  readonly currentTypeId: number | null;
  delete?(): void;
}

export function idsOf(lookaheads: RuntimeLookaheads | null): number[] {
  const ids = lookaheads ? Array.from(lookaheads, () => lookaheads.currentTypeId ?? 0) : [];
  lookaheads?.delete?.();
  return ids;
}

export interface Backend {
  readonly name: BackendName;
  /** What the runtime's `Parser.setLanguage` and `Query` take. */
  readonly language: unknown;
  createParser(): RuntimeParser;
  readonly flatten: Flatten | undefined;
  /** The grammar ids of the tokens that a parse state has an action for. */
  tokensIn(state: number): number[];
  createQuery(source: string): RuntimeQuery;
}
