/// <reference lib="esnext.disposable" preserve="true" />

import type { RuntimeTree } from '../runtime/backend.js';
import { diagnose } from '../diagnostics/index.js';
import { type Diagnostic, SYNTAX_CODES } from '../diagnostics/report.js';
import type { Engine } from './engine.js';
import { PoshError } from '../text/errors.js';
import { checkSize, type ParseOptions } from './options.js';
import { lower } from '../proposals/lower.js';
import { findProposalUses } from '../proposals/uses.js';
import { toAnsi } from '../highlight/ansi.js';
import { toHtml } from '../highlight/html.js';
import { changedSpans, editTree } from '../runtime/changes.js';
import { applyEdits, type Edit, insertedSpans, orderEdits } from '../text/edits.js';
import { encode } from '../text/encode.js';
import { type LineMap, rowsOf } from '../text/lines.js';
import type { OriginalBytes } from '../text/original-bytes.js';
import type { Range } from '../text/ranges.js';
import type { NodeBase, NodeOf, SyntaxNode } from '../runtime/nodes.js';
import type { Node, Snapshot } from '../syntax/snapshot.js';
import { type Command, commands } from '../commands/commands.js';
import { find, type Occurrence } from '../navigation/find.js';
import { type Help, helpInside } from '../syntax/help.js';
import { type Highlight, highlights } from '../highlight/highlights.js';
import { type Reference, references } from '../navigation/references.js';
import { type Directive, directives } from '../syntax/requires.js';
import { type ScriptSymbol, symbols } from '../navigation/symbols.js';
import { type Value, valueAt } from '../syntax/values.js';

export interface QueryMatch {
  /** The pattern's place in the query, from 0. */
  pattern: number;
  captures: { name: string; node: SyntaxNode }[];
}

/** What `toStandard()` throws for a script with a syntax error. */
export class ScriptSyntaxError extends PoshError {
  override readonly name = 'ScriptSyntaxError';

  constructor(readonly diagnostics: Diagnostic[]) {
    const lines = diagnostics
      .slice(0, 10)
      .map(({ startPosition, message }) => `\n  line ${startPosition.row + 1}: ${message}`);
    super('cannot-lower', `The script cannot be rewritten until it parses:${lines.join('')}`);
  }
}

interface Source {
  text: string;
  encoding: string | null;
  hasByteOrderMark: boolean;
  original?: OriginalBytes;
}

const isSyntaxError = ({ code }: Diagnostic): boolean =>
  (SYNTAX_CODES as readonly string[]).includes(code);

/** A parsed script, from `PowerShell.parse()`. */
export class Script {
  /** How the bytes were decoded; null for a string. */
  readonly encoding: string | null;
  readonly hasByteOrderMark: boolean;
  readonly #engine: Engine;
  readonly #options: ParseOptions;
  readonly #original: OriginalBytes | undefined;
  #rows: LineMap | undefined;
  #text: string;
  #liveTree: RuntimeTree | undefined;
  #cache: { snapshot?: Snapshot; directives?: Directive[] } = {};

  /** @internal */
  constructor(
    engine: Engine,
    { text, encoding, hasByteOrderMark, original }: Source,
    options: ParseOptions,
  ) {
    this.#original = original;
    this.encoding = encoding;
    this.hasByteOrderMark = hasByteOrderMark;
    this.#engine = engine;
    this.#options = options;
    this.#text = text;
    this.#liveTree = engine.parse(text, options.timeoutMs);
  }

  get #tree(): RuntimeTree {
    if (!this.#liveTree)
      throw new PoshError(
        'disposed',
        'This script has been disposed. Parse its text again to use it.',
      );
    return this.#liveTree;
  }

  get #snapshot(): Snapshot {
    return (this.#cache.snapshot ??= this.#engine.snapshot(this.#text, this.#tree));
  }

  get #directives(): Directive[] {
    return (this.#cache.directives ??= directives(this.#snapshot, this.#engine.parseFragment));
  }

  /** As decoded, and as edited since. */
  get text(): string {
    return this.#text;
  }

  /** The runtime's own node. Nodes are valid until the next `edit()` or `dispose()`. */
  get root(): NodeOf<'program'> | NodeOf<'ERROR'> {
    return this.#tree.rootNode as NodeOf<'program'>;
  }

  /** Whether PowerShell reads the script as the tree does. If not, `commands()` and the other views may lack something. */
  get isReliable(): boolean {
    // What has the shape of a DSC resource is a command, unless an installed module defines it.
    if (this.#snapshot.nodes.some(({ type }) => type === 'dsc_resource')) return false;
    return !this.diagnostics().some(
      (found) =>
        isSyntaxError(found) || found.code === 'proposed-syntax' || found.code === 'read-otherwise',
    );
  }

  diagnostics(): Diagnostic[] {
    return this.#diagnose(this.#options.proposals === true);
  }

  #diagnose(acceptsProposals: boolean): Diagnostic[] {
    return diagnose({
      snapshot: this.#snapshot,
      directives: this.#directives,
      proposalUses: findProposalUses(this.#snapshot, this.#directives),
      acceptsProposals,
      isLegacy: this.#options.target === '5.1',
      isUtf8WithoutMark: this.encoding === 'utf-8' && !this.hasByteOrderMark,
    });
  }

  highlights(): Highlight[] {
    return highlights(this.#snapshot);
  }

  /** A `<pre>` element. `STYLE_SHEET` has colours for it. */
  toHtml(): string {
    return toHtml(this.#text, this.highlights());
  }

  /** The script in colour, for a terminal. */
  toAnsi(): string {
    return toAnsi(this.#text, this.highlights());
  }

  symbols(): ScriptSymbol[] {
    return symbols(this.#snapshot);
  }

  /** The script's own comment-based help. */
  help(): Help | undefined {
    return helpInside(this.#snapshot, this.#snapshot.root);
  }

  references(): Reference[] {
    return references(this.#snapshot, this.#directives);
  }

  /** Where a name is defined and used. Case and scope prefixes do not count. */
  find(name: string): Occurrence[] {
    return find(this.symbols(), this.references(), name);
  }

  /** Every command, wherever it stands. Check `isReliable` before you trust the list to be whole. */
  commands(): Command[] {
    const snapshot = this.#snapshot;
    return commands(snapshot, (node) => this.#runtimeNode(snapshot, node) as NodeOf<'command'>);
  }

  #runtimeNode(snapshot: Snapshot, { index }: Node): SyntaxNode {
    const { rootNode } = this.#tree;
    if (snapshot !== this.#cache.snapshot)
      throw new PoshError(
        'disposed',
        'This command is from before an edit, and its node is gone. Call commands() again.',
      );
    const cursor = rootNode.walk();
    cursor.gotoDescendant(index);
    const node = cursor.currentNode;
    cursor.delete?.();
    return node;
  }

  /** The value of a string, a word or a number; undefined where it is not a constant. */
  valueOf(node?: (NodeBase & { type: string }) | null): Value | undefined {
    const snapshot = this.#snapshot;
    return node
      ? valueAt(snapshot, node.type, { start: node.startIndex, end: node.endIndex })
      : undefined;
  }

  /** Runs a Tree-sitter query over the script. */
  query(source: string): QueryMatch[] {
    const { rootNode } = this.#tree;
    return this.#engine
      .query(source)
      .matches(rootNode)
      .map(({ pattern, patternIndex, captures }) => ({
        pattern: patternIndex ?? pattern ?? 0,
        captures: captures.map(({ name, node }) => ({ name, node })),
      }));
  }

  /** The text with the proposed syntax rewritten so that PowerShell runs it. Throws a `ScriptSyntaxError` if the script does not parse. */
  toStandard(): string {
    const errors = this.#diagnose(true).filter(isSyntaxError);
    if (errors.length) throw new ScriptSyntaxError(errors);
    const uses = findProposalUses(this.#snapshot, this.#directives);
    return uses ? lower(this.#snapshot, uses, this.#engine.parseFragment) : this.#text;
  }

  /** The text in the encoding that it came in, with every untouched byte as it was. */
  toBytes(): Uint8Array {
    return this.#original?.write(this.#text) ?? encode(this.#text, 'utf-8');
  }

  /** Applies edits, reparses once, and gives the ranges of the new text that changed. */
  edit(given: Edit | readonly Edit[]): Range[] {
    const oldTree = this.#tree;
    const edits = orderEdits(given, this.#text.length);
    const text = applyEdits(this.#text, edits);
    if (text.length > this.#text.length) checkSize(text.length, this.#options);
    const oldRows = this.#rows ?? rowsOf(this.#text);
    editTree(oldTree, edits, oldRows);
    try {
      this.#liveTree = this.#engine.parse(text, this.#options.timeoutMs, oldTree);
      const spans = changedSpans(oldTree, this.#liveTree, insertedSpans(edits));
      const rows = (this.#rows = oldRows.afterEdits(edits));
      this.#text = text;
      this.#original?.noteEdits(edits);
      return spans.map(({ start, end }) => rows.range(start, end));
    } catch (error) {
      this.#liveTree = this.#engine.parse(this.#text);
      throw error;
    } finally {
      oldTree.delete?.();
      this.#cache = {};
    }
  }

  /** Frees the tree. On the native back end, the garbage collector then does. */
  dispose(): void {
    this.#liveTree?.delete?.();
    this.#liveTree = undefined;
    this.#cache = {};
  }

  [Symbol.dispose](): void {
    this.dispose();
  }
}
