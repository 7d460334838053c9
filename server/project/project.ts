// The scripts that the server knows: those open in the editor, and those read from files.

import {
  type Declaration,
  DEFAULT_MAX_SIZE,
  type Edit,
  type LineMap,
  linesOf,
  type ParseOptions,
  type PowerShell,
  type Range,
  type Script,
  type Workspace,
} from 'tree-sitter-posh';
import { type FileSystem, keyOf } from './file-system.js';
import { DEFAULT_SETTINGS, type Settings } from './settings.js';

export type Span = Pick<Range, 'startIndex' | 'endIndex'>;

export type Limits = Pick<ParseOptions, 'encoding' | 'maxSize' | 'timeoutMs'>;

interface OpenScript {
  path: string;
  text: string;
  lines?: LineMap;
  /** Why the workspace would not take the text. A later edit may make it fit again. */
  refusal?: unknown;
}

export class Project {
  #settings = DEFAULT_SETTINGS;
  #workspace: Workspace;
  readonly #open = new Map<string, OpenScript>();
  /** Of the files that are not open. After each keystroke, the workspace would work them out. */
  readonly #declarations = new Map<string, Declaration[]>();

  constructor(
    readonly powershell: PowerShell,
    readonly files: FileSystem,
    private readonly limits: Limits = {},
  ) {
    this.#workspace = this.#newWorkspace();
  }

  get workspace(): Workspace {
    return this.#workspace;
  }

  get settings(): Settings {
    return this.#settings;
  }

  get maxSize(): number {
    return this.limits.maxSize ?? DEFAULT_MAX_SIZE;
  }

  get openPaths(): string[] {
    return [...this.#open.values()].map(({ path }) => path);
  }

  /** Forgets the files that are not open, which the index then reads anew. */
  configure(settings: Settings): void {
    this.#settings = settings;
    this.#workspace.dispose();
    this.#declarations.clear();
    this.#workspace = this.#newWorkspace();
    for (const { path, text } of this.#open.values()) this.open(path, text);
  }

  isOpen(path: string): boolean {
    return this.#open.has(keyOf(path));
  }

  open(path: string, text: string): void {
    const workspace = this.#workspace;
    this.#declarations.delete(keyOf(path));
    this.#update(path, text, () => {
      if (workspace.paths.includes(path) && workspace.textOf(path) === text) return;
      // Unlike `set`, an edit keeps its tree and puts off the summary, which an outline can spare.
      workspace.set(path, '');
      workspace.edit(path, { startIndex: 0, endIndex: 0, text });
    });
  }

  edit(path: string, edit: Edit): void {
    const { text: before, refusal } = this.#open.get(keyOf(path)) ?? {};
    if (before === undefined) throw new Error(`${path} is not open.`);
    const text = before.slice(0, edit.startIndex) + edit.text + before.slice(edit.endIndex);
    if (refusal) this.open(path, text);
    else this.#update(path, text, () => this.#workspace.edit(path, edit));
  }

  close(path: string): void {
    this.#open.delete(keyOf(path));
    if (this.#workspace.has(path)) this.#workspace.close(path);
  }

  /** Takes a file's bytes, or that it is gone, unless the editor has it open. */
  setFile(path: string, bytes: Uint8Array | undefined): void {
    if (this.isOpen(path)) return;
    this.#declarations.delete(keyOf(path));
    if (bytes) this.#workspace.set(path, bytes);
    else this.#workspace.delete(path);
  }

  /** The functions, aliases, types and members of all scripts. */
  declarations(): Declaration[] {
    return this.#workspace.paths.flatMap((path) => {
      const found = this.#declarations.get(keyOf(path)) ?? this.#workspace.declarations(path);
      if (!this.isOpen(path)) this.#declarations.set(keyOf(path), found);
      return found;
    });
  }

  /** Throws the reason if the workspace does not have the script. */
  require(path: string): void {
    if (this.#workspace.has(path)) return;
    throw (
      this.#open.get(keyOf(path))?.refusal ?? new Error(`${path} is neither open nor in the index.`)
    );
  }

  textOf(path: string): string {
    return this.#open.get(keyOf(path))?.text ?? this.#workspace.textOf(path);
  }

  linesOf(path: string): LineMap {
    const open = this.#open.get(keyOf(path));
    return open ? (open.lines ??= linesOf(open.text)) : linesOf(this.textOf(path));
  }

  /** Lends a script's tree. Only those of open scripts are kept afterwards. */
  withScript<Result>(path: string, use: (script: Script) => Result): Result {
    if (this.isOpen(path)) return use(this.#workspace.script(path));
    return this.withFragment(this.textOf(path), use);
  }

  withFragment<Result>(text: string | Uint8Array, use: (script: Script) => Result): Result {
    const script = this.powershell.parse(text, this.#parseOptions);
    try {
      return use(script);
    } finally {
      script.dispose();
    }
  }

  get #parseOptions(): ParseOptions {
    const { target, system, proposals } = this.#settings;
    return { ...this.limits, target, system, proposals };
  }

  #newWorkspace(): Workspace {
    return this.powershell.workspace(this.#parseOptions);
  }

  #update(path: string, text: string, tellWorkspace: () => void): void {
    try {
      tellWorkspace();
      // The workspace's copy, which is already flat in memory.
      this.#open.set(keyOf(path), { path, text: this.#workspace.textOf(path) });
    } catch (refusal) {
      this.#workspace.delete(path);
      this.#open.set(keyOf(path), { path, text, refusal });
    }
  }
}
