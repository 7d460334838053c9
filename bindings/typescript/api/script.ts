/// <reference lib="esnext.disposable" preserve="true" />

import { platformOf } from '../builtins/platform.js';
import type { CallOptions, SignatureResolver } from '../commands/callees.js';
import type { Command } from '../commands/commands.js';
import { isSyntaxCode } from '../diagnostics/codes.js';
import type { Diagnostic } from '../diagnostics/report.js';
import type { Effect, Reading } from '../effects/effects.js';
import { type AnsiOptions, toAnsi } from '../highlight/ansi.js';
import { withAsides } from '../highlight/asides.js';
import { checkColourOptions, type HastRoot, type HtmlOptions, toHast } from '../highlight/hast.js';
import { type Highlight, highlights } from '../highlight/highlights.js';
import { toHtml } from '../highlight/html.js';
import { palettesOf, type Token, type TokenOptions, toTokens } from '../highlight/tokens.js';
import type { Occurrence } from '../navigation/find.js';
import type { Reference } from '../navigation/references.js';
import type { ScriptSymbol } from '../navigation/symbols.js';
import type { NodeBase, NodeOf, SyntaxNode } from '../runtime/nodes.js';
import { type Help, helpInside } from '../syntax/help.js';
import { type Directive, directives } from '../syntax/requires.js';
import type { Node, Snapshot } from '../syntax/snapshot.js';
import { type Value, valueAt } from '../syntax/values.js';
import { decodeAsTarget } from '../text/as-target.js';
import { checkRange, type Edit, orderEdits } from '../text/edits.js';
import { encode } from '../text/encode.js';
import { PoshError } from '../text/errors.js';
import type { OriginalBytes } from '../text/original-bytes.js';
import type { Range, Span } from '../text/ranges.js';
import { type Transcript, typedText } from '../text/transcript.js';
import type { UnnamedScript } from '../workspace/alone.js';
import {
  commands,
  diagnose,
  effects,
  findProposalUses,
  fitToTranscript,
  lower,
  withoutSilenced,
} from './analysis.js';
import { Document } from './document.js';
import { bytesIfWritable, decodingDoubt, type Doubt, doubtsInText, outlineOf } from './doubts.js';
import type { Engine } from './engine.js';
import { find, references, resolveAlone, symbols } from './navigation.js';
import type { ParseOptions } from './options.js';
import type { Source } from './source.js';
import { TranscriptDocument } from './transcript-document.js';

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

const isSyntaxError = ({ code }: Diagnostic): boolean => isSyntaxCode(code);

/** A parsed script, from `PowerShell.parse()`. */
export class Script {
  /** How the bytes were decoded; null for a string. */
  readonly encoding: string | null;
  readonly hasByteOrderMark: boolean;
  readonly #engine: Engine;
  readonly #options: ParseOptions;
  readonly #original: OriginalBytes | undefined;
  readonly #document: Document;
  /** For the functions of a workspace's other files. */
  readonly #signatures: SignatureResolver | undefined;

  /** @internal */
  constructor(
    engine: Engine,
    { text, encoding, hasByteOrderMark, original }: Source,
    options: ParseOptions,
    signatures?: SignatureResolver,
  ) {
    this.#signatures = signatures;
    this.#original = original;
    this.encoding = encoding;
    this.hasByteOrderMark = hasByteOrderMark;
    this.#engine = engine;
    this.#options = options;
    this.#document = new (options.transcript ? TranscriptDocument : Document)(
      engine,
      text,
      options,
    );
  }

  get #transcript(): Transcript | undefined {
    return this.#document instanceof TranscriptDocument ? this.#document.transcript : undefined;
  }

  get #snapshot(): Snapshot {
    return this.#document.snapshot;
  }

  get #directives(): Directive[] {
    return directives(this.#snapshot, this.#engine.parseFragment);
  }

  /** @internal */
  get reading(): UnnamedScript {
    return {
      snapshot: this.#snapshot,
      directives: this.#directives,
      platform: this.#calls.platform,
    };
  }

  /** As decoded, and as edited since. */
  get text(): string {
    return this.#document.text;
  }

  /** The runtime's own node. Nodes are valid until the next `edit()` or `dispose()`. */
  get root(): NodeOf<'program'> | NodeOf<'ERROR'> {
    return this.#document.root as NodeOf<'program'>;
  }

  /** Whether PowerShell reads the script as the tree does. If not, a view may lack something. */
  get isReliable(): boolean {
    return this.doubts().length === 0;
  }

  /** Why `isReliable` is false, in the text's order. */
  doubts(): Doubt[] {
    const doubts = doubtsInText(this.#snapshot, this.#diagnose(this.#options.proposals === true));
    if (doubts.length || !this.encoding || this.hasByteOrderMark) return doubts;
    const isLegacy = this.#options.target === '5.1';
    const bytes = bytesIfWritable(this);
    const asTarget = bytes ? decodeAsTarget(bytes, this.encoding, isLegacy) : this.text;
    if (asTarget === this.text) return [];
    using other = this.#parseAnother(asTarget, this.#options);
    const ours = outlineOf(this.commands(), this.#effects([]));
    const isSame = outlineOf(other.commands(), other.effects()) === ours;
    return isSame ? [] : [decodingDoubt(this.#snapshot, asTarget, isLegacy)];
  }

  #parseAnother(text: string, options: ParseOptions): Script {
    return new Script(this.#engine, { text, encoding: null, hasByteOrderMark: false }, options);
  }

  get #calls(): CallOptions {
    return { platform: platformOf(this.#options), resolver: this.#signatures };
  }

  diagnostics(): Diagnostic[] {
    const found = this.#diagnose(this.#options.proposals === true, this.#calls);
    return withoutSilenced(this.#snapshot, found);
  }

  #diagnose(acceptsProposals: boolean, calls?: CallOptions): Diagnostic[] {
    const [snapshot, directives] = [this.#snapshot, this.#directives];
    const found = diagnose({
      snapshot,
      directives,
      proposalUses: findProposalUses(snapshot, directives),
      acceptsProposals,
      calls,
      isLegacy: this.#options.target === '5.1',
      original: this.#original,
      parseFragment: this.#engine.parseFragment,
    });
    return this.#transcript ? fitToTranscript(found, this.#transcript, snapshot.rows) : found;
  }

  /** With a range, only those that overlap it, at the cost of that range. */
  highlights(range?: Pick<Range, 'startIndex' | 'endIndex'>): Highlight[] {
    if (range === undefined) return this.#highlights(this.#snapshot, { start: 0, end: Infinity });
    // A viewport may reach past the end of the text.
    const start = Math.min(range?.startIndex, this.text.length);
    const end = Math.min(range?.endIndex, this.text.length);
    checkRange('A range', { startIndex: start, endIndex: end }, this.text.length);
    const span = { start, end };
    return this.#highlights(this.#document.snapshotOfSpan(span), span).filter(
      ({ startIndex, endIndex }) => startIndex < end && start < endIndex,
    );
  }

  #highlights(snapshot: Snapshot, span: Span): Highlight[] {
    const [ofCode, transcript] = [highlights(snapshot), this.#transcript];
    return transcript ? withAsides(ofCode, transcript, { rows: snapshot.rows, span }) : ofCode;
  }

  /** The whole text, line by line. With a theme, each token has its style. */
  tokens(options: TokenOptions = {}): Token[][] {
    checkColourOptions(options, ['theme']);
    return toTokens(this.text, this.highlights(), palettesOf(options.theme));
  }

  /** A `<pre>` element with one for each line, as a tree for rehype and its like. */
  toHast(options: HtmlOptions = {}): HastRoot {
    return toHast(this.text, this.highlights(), options);
  }

  /** A `<pre>` element. Without a theme, `STYLE_SHEET` has colours for it. */
  toHtml(options: HtmlOptions = {}): string {
    return toHtml(this.text, this.highlights(), options);
  }

  /** The script in colour, for a terminal. */
  toAnsi(options: AnsiOptions = {}): string {
    return toAnsi(this.text, this.highlights(), options);
  }

  symbols(): ScriptSymbol[] {
    return symbols(this.#snapshot);
  }

  /** The script's own comment-based help. */
  help(): Help | undefined {
    return helpInside(this.#snapshot, this.#snapshot.root);
  }

  references(): Reference[] {
    return references(this.#snapshot, resolveAlone(this.reading));
  }

  /** Where a name is defined and used. Case and scope prefixes do not count. */
  find(name: string): Occurrence[] {
    return find(this.#snapshot, resolveAlone(this.reading), name);
  }

  /** Every command, wherever it stands. The list is whole only if `isReliable` is true. */
  commands(): Command[] {
    const snapshot = this.#snapshot;
    return commands(snapshot, {
      ...this.#calls,
      parseFragment: (text) => this.#engine.parseFragment(text, this.#options.timeoutMs),
      runtimeNode: (node) => this.#runtimeNode(snapshot, node) as NodeOf<'command'>,
      isOutdated: () => !this.#document.isCurrent(snapshot),
    });
  }

  /** All that running the script may do. Each of `doubts()` is among them, as `code`. */
  effects(): Effect[] {
    return this.#effects(this.doubts());
  }

  #effects(doubts: Doubt[]): Effect[] {
    return effects(this.#reading(doubts), this.#calls.platform, (text, platform) => {
      const target = platform === '5.1' ? platform : '7.6';
      // PowerShell itself reads this text, and it has no proposed syntax.
      using nested = this.#parseAnother(text, { target, timeoutMs: this.#options.timeoutMs });
      return nested.#reading(nested.doubts());
    });
  }

  #reading(doubts: Doubt[]): Reading {
    return { snapshot: this.#snapshot, directives: this.#directives, doubts };
  }

  #runtimeNode(snapshot: Snapshot, { index }: Node): SyntaxNode {
    const { root } = this.#document;
    if (!this.#document.isCurrent(snapshot)) {
      const message = 'This command is from before an edit, and its node is gone.';
      throw new PoshError('disposed', `${message} Call commands() again.`);
    }
    const cursor = root.walk();
    cursor.gotoDescendant(index);
    const node = cursor.currentNode;
    cursor.delete?.();
    return node;
  }

  /** The value of a string, a word or a number; undefined where it is not a constant. */
  valueOf(node?: (NodeBase & { type: string }) | null): Value | undefined {
    const snapshot = this.#snapshot;
    if (!node) return undefined;
    const span = { start: node.startIndex, end: node.endIndex };
    const typed = this.#transcript && typedText(this.#transcript, span);
    const holdsPrompts = typed !== undefined && typed.length < span.end - span.start;
    if (!holdsPrompts) return valueAt(snapshot, node.type, span);
    return valueAt(this.#engine.parseFragment(typed), node.type, { start: 0, end: typed.length });
  }

  /** Runs a Tree-sitter query over the script. */
  query(source: string): QueryMatch[] {
    const { root } = this.#document;
    return this.#engine
      .query(source)
      .matches(root)
      .map(({ pattern, patternIndex, captures }) => ({
        pattern: patternIndex ?? pattern ?? 0,
        captures: captures.map(({ name, node }) => ({ name, node })),
      }));
  }

  /**
   * The text with the proposed syntax rewritten so that PowerShell runs it. Throws a
   * `ScriptSyntaxError` if the script does not parse.
   */
  toStandard(): string {
    if (this.#transcript?.asides.length)
      throw new PoshError('cannot-lower', 'A transcript is no script, and cannot be rewritten.');
    const errors = this.#diagnose(true).filter(isSyntaxError);
    if (errors.length) throw new ScriptSyntaxError(errors);
    const uses = findProposalUses(this.#snapshot, this.#directives);
    return uses ? lower(this.#snapshot, uses, this.#engine.parseFragment) : this.text;
  }

  /** The text in the encoding that it came in, with every untouched byte as it was. */
  toBytes(): Uint8Array {
    return this.#original?.write(this.text) ?? encode(this.text, 'utf-8');
  }

  /**
   * Applies edits, reparses once, and gives the ranges of the new text that changed. The edits'
   * ranges are those of the text before any of them. If it throws, nothing has changed.
   */
  edit(edits: Edit | readonly Edit[]): Range[] {
    const inOrder = orderEdits(edits, this.text.length);
    const spans = this.#document.edit(inOrder);
    this.#original?.noteEdits(inOrder);
    return spans.map(({ start, end }) => this.#document.rows.range(start, end));
  }

  /** Frees the tree: at once on WASM, and natively after a few more scripts. */
  dispose(): void {
    this.#document.dispose();
  }

  [Symbol.dispose](): void {
    this.dispose();
  }
}
