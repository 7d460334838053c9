// The files of a workspace. A few have a tree; of the others only a summary is kept.

import { platformOf } from '../builtins/platform.js';
import type { SignatureResolver } from '../commands/callees.js';
import type { Node } from '../syntax/snapshot.js';
import type { Edit } from '../text/edits.js';
import { PoshError } from '../text/errors.js';
import { identityOf } from '../workspace/paths.js';
import { FileSet } from '../workspace/resolve/file-set.js';
import { LoadGraph } from '../workspace/resolve/load-graph.js';
import { Resolver } from '../workspace/resolve/resolver.js';
import { signatureFromOthers } from '../workspace/signatures.js';
import { keyOf, type Summary } from '../workspace/summary/sites.js';
import { summarize } from '../workspace/summary/summarize.js';
import type { Engine } from './engine.js';
import type { ParseOptions } from './options.js';
import { Script } from './script.js';
import type { Source } from './source.js';

interface File {
  readonly id: string;
  /** As its user spelt it. */
  readonly path: string;
  source: Source;
  script?: Script | undefined;
}

/** How many of the files that were edited last keep their tree, beside those that are held. */
const RECENT_TREES = 8;

export class WorkspaceFiles {
  readonly #engine: Engine;
  readonly #options: ParseOptions;
  readonly #files = new Map<string, File>();
  readonly #summaries = new FileSet();
  /** The files with a tree that nobody holds, the oldest first. */
  readonly #recent = new Set<File>();
  /** Those that have been edited since their summary was made. */
  readonly #stale = new Set<File>();
  #graph: { version: number; graph: LoadGraph } | undefined;
  #resolver: { version: number; resolver: Resolver } | undefined;

  constructor(engine: Engine, options: ParseOptions) {
    this.#engine = engine;
    this.#options = options;
  }

  get paths(): string[] {
    return [...this.#files.values()].map(({ path }) => path);
  }

  /** For the files as they are now. */
  get resolver(): Resolver {
    for (const file of this.#stale) this.#refresh(file);
    const summaries = this.#summaries;
    if (this.#graph?.version !== summaries.loadsVersion) {
      this.#graph = { version: summaries.loadsVersion, graph: new LoadGraph(summaries) };
    }
    if (this.#resolver?.version !== summaries.version) {
      const resolver = new Resolver(summaries, this.#graph.graph, platformOf(this.#options));
      this.#resolver = { version: summaries.version, resolver };
    }
    return this.#resolver.resolver;
  }

  readonly pathOf = ({ path }: Summary): string => this.#files.get(path)?.path ?? path;

  /** The summary that a file would have with another text. */
  readonly summarizeText = (id: string, text: string): Summary => {
    using script = this.#parse({ text, encoding: null, hasByteOrderMark: false });
    return this.#summarize(id, script);
  };

  has(path: string): boolean {
    return this.#files.has(idOf(path));
  }

  textOf(path: string): string {
    return this.#get(path).source.text;
  }

  summaryOf(path: string): Summary {
    return this.resolver.files.get(this.#get(path).id) as Summary;
  }

  /** If it throws, nothing has changed. */
  set(path: string, source: Source): void {
    const id = idOf(path);
    const summary = this.summarizeText(id, source.text);
    this.#dropTree(this.#files.get(id));
    this.#files.set(id, { id, path, source });
    this.#summaries.put(id, summary);
  }

  delete(path: string): boolean {
    const id = idOf(path);
    this.#dropTree(this.#files.get(id));
    if (this.#files.has(id)) this.#summaries.put(id, undefined);
    return this.#files.delete(id);
  }

  edit(path: string, edits: Edit | readonly Edit[]): void {
    const file = this.#get(path);
    const script = this.borrow(path);
    script.edit(edits);
    file.source = { ...file.source, text: script.text };
    this.#stale.add(file);
  }

  /** A file's script, which lasts until a few others have been asked for. */
  borrow(path: string): Script {
    const file = this.#get(path);
    const isHeld = file.script !== undefined && !this.#recent.delete(file);
    const script = (file.script ??= this.#parse(file.source, this.#signaturesFor(file)));
    if (isHeld) return script;
    this.#recent.add(file);
    const [oldest] = this.#recent;
    if (oldest && this.#recent.size > RECENT_TREES) this.release(oldest.path);
    return script;
  }

  /** A file's script, which lasts until it is released. */
  hold(path: string): Script {
    const script = this.borrow(path);
    this.#recent.delete(this.#get(path));
    return script;
  }

  release(path: string): void {
    const file = this.#get(path);
    if (this.#stale.has(file)) this.#refresh(file);
    this.#dropTree(file);
  }

  dispose(): void {
    for (const file of this.#files.values()) this.#dropTree(file);
  }

  #get(path: string): File {
    const file = this.#files.get(idOf(path));
    if (file) return file;
    throw new PoshError('invalid-argument', `The workspace has no file ${JSON.stringify(path)}.`);
  }

  #parse(source: Source, signatures?: SignatureResolver): Script {
    return new Script(this.#engine, source, this.#options, signatures);
  }

  #summarize(id: string, script: Script): Summary {
    return summarize({ ...script.reading, path: id }, this.#summaries.intern);
  }

  #refresh(file: File): void {
    this.#summaries.put(file.id, this.#summarize(file.id, file.script as Script));
    this.#stale.delete(file);
  }

  #dropTree(file: File | undefined): void {
    if (!file) return;
    file.script?.dispose();
    file.script = undefined;
    this.#recent.delete(file);
    this.#stale.delete(file);
  }

  #signaturesFor(file: File): SignatureResolver {
    return (name: string, command: Node) => {
      // Most names are in no other file, and then an edit of this one need not be summarized yet.
      for (const other of this.#stale) if (other !== file) this.#refresh(other);
      const exporters = this.#summaries.exporters(keyOf('command', name));
      if (exporters.every((id) => id === file.id)) return undefined;
      return signatureFromOthers(this.resolver, this.summaryOf(file.path), name, command);
    };
  }
}

function idOf(path: unknown): string {
  if (typeof path === 'string' && path !== '') return identityOf(path);
  const given = path === '' ? 'an empty string' : typeof path;
  throw new PoshError('invalid-argument', `A file needs a path, not ${given}.`);
}
