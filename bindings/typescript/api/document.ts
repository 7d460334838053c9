// A text with its tree, kept in step through edits.

import type { RuntimeTree } from '../runtime/backend.js';
import { changedSpans, editTree } from '../runtime/changes.js';
import type { SyntaxNode } from '../runtime/nodes.js';
import { type Outdated, type Parsed, Snapshot } from '../syntax/snapshot.js';
import { applyEdits, type Edit, insertedSpans } from '../text/edits.js';
import { PoshError } from '../text/errors.js';
import { type LineMap, rowsOf } from '../text/lines.js';
import type { Span } from '../text/ranges.js';
import { afterEdits, wholeText, without } from '../text/stretches.js';
import type { Engine } from './engine.js';
import { checkSize, type ParseOptions } from './options.js';

/**
 * Each edit goes through all stretches, so a snapshot that no view has asked for since is let go.
 */
const MOST_STRETCHES = 1000;

export class Document {
  readonly #engine: Engine;
  readonly #options: ParseOptions;
  #text: string;
  #liveTree: RuntimeTree | undefined;
  #rows: LineMap | undefined;
  #snapshot: Snapshot | undefined;
  #outdated: Outdated | undefined;

  constructor(engine: Engine, text: string, options: ParseOptions) {
    this.#engine = engine;
    this.#options = options;
    this.#text = text;
    this.#liveTree = engine.parse(text, options.timeoutMs);
  }

  get text(): string {
    return this.#text;
  }

  get root(): SyntaxNode {
    return this.#tree.rootNode;
  }

  get rows(): LineMap {
    return (this.#rows ??= rowsOf(this.#text));
  }

  /** Made when a view first asks, so that edits between views cost only their reparse. */
  get snapshot(): Snapshot {
    if (this.#snapshot) return this.#snapshot;
    const outdated = this.#outdated;
    this.#outdated = undefined;
    return (this.#snapshot = Snapshot.of(this.#parsed, outdated));
  }

  snapshotOfSpan(span: Span): Snapshot {
    return Snapshot.ofSpan(this.#parsed, span);
  }

  /** Whether no edit has followed a snapshot. */
  isCurrent(snapshot: Snapshot): boolean {
    return snapshot === this.#snapshot;
  }

  /** The edits must be in order. Gives the spans that changed. If it throws, nothing has. */
  edit(edits: readonly Edit[]): Span[] {
    const oldTree = this.#tree;
    if (!edits.length) return [];
    const text = applyEdits(this.#text, edits);
    if (text.length > this.#text.length) checkSize(text.length, this.#options);
    editTree(oldTree, edits, this.rows);
    try {
      this.#liveTree = this.#engine.parse(text, this.#options.timeoutMs, oldTree);
      const areWhole = [oldTree, this.#liveTree].every((tree) => this.#isWhole(tree));
      const spans = areWhole
        ? changedSpans(oldTree, this.#liveTree, insertedSpans(edits))
        : [{ start: 0, end: text.length }];
      if (areWhole) this.#outdate(edits, spans);
      else this.#snapshot = this.#outdated = undefined;
      this.#rows = this.rows.afterEdits(edits);
      this.#text = text;
      return spans;
    } catch (error) {
      this.#liveTree = this.#engine.parse(this.#text);
      this.#snapshot = this.#outdated = undefined;
      throw error;
    } finally {
      oldTree.delete?.();
    }
  }

  dispose(): void {
    this.#liveTree?.delete?.();
    this.#liveTree = this.#snapshot = this.#outdated = undefined;
  }

  get #tree(): RuntimeTree {
    if (this.#liveTree) return this.#liveTree;
    const message = 'This script has been disposed. Parse its text again to use it.';
    throw new PoshError('disposed', message);
  }

  get #parsed(): Parsed {
    const { root, rows } = this;
    const stoppedAt = this.#engine.stopOf(this.#tree);
    return { text: this.#text, root, kinds: this.#engine.kinds, rows, stoppedAt };
  }

  #isWhole(tree: RuntimeTree): boolean {
    return this.#engine.stopOf(tree) === undefined;
  }

  #outdate(edits: readonly Edit[], changed: readonly Span[]): void {
    const snapshot = this.#snapshot ?? this.#outdated?.snapshot;
    const before = this.#outdated?.stretches ?? wholeText(this.#text.length);
    this.#snapshot = this.#outdated = undefined;
    if (!snapshot || before.length > MOST_STRETCHES) return;
    this.#outdated = { snapshot, stretches: without(afterEdits(before, edits), changed) };
  }
}
