// Keeps the project's files in step with the file system, in slices between requests.

import { exclusionsOf } from './exclusions.js';
import { type Entry, isScriptPath, isWithin, keyOf } from './file-system.js';
import type { Project } from './project.js';
import { skim, type SymbolPlace } from './skim.js';
import { letAnswersOut, nextTurn, Slices } from './slices.js';

export interface IndexObserver {
  /** `done` is `total` in the last call of a run. */
  onProgress(done: number, total: number): void;
  onUnreadable(path: string, error: unknown): void;
  /** Nothing is left to read, and a script has come, changed or gone. */
  onSettled(): void;
}

/** Reads from a remote file system overlap. */
const READS_AT_ONCE = 16;

export class Indexer {
  /** Whether to watch folders itself, for an editor that does not. */
  watches = false;
  readonly slices = new Slices();
  #folders: string[] = [];
  #isExcluded = exclusionsOf([]);
  readonly #stale = new Set<string>();
  readonly #stopWatching = new Map<string, () => void>();
  #run: Promise<void> | undefined;
  /** The symbols of files that this run has yet to read. */
  readonly #skimmed = new Map<string, SymbolPlace[]>();
  readonly #awaitingSymbols: ((symbols: SymbolPlace[]) => void)[] = [];

  constructor(
    private readonly project: Project,
    private readonly observer: IndexObserver,
  ) {}

  get folders(): string[] {
    return this.#folders;
  }

  /** Undefined if every change so far is in the index. */
  get pending(): Promise<void> | undefined {
    return this.#run;
  }

  /** Reads these folders with the project's settings, and forgets any other. */
  setFolders(folders: string[]): void {
    const affected = new Set([...this.#folders, ...folders]);
    this.#folders = folders;
    this.#isExcluded = exclusionsOf(this.project.settings.exclude);
    affected.forEach((folder) => this.refresh(folder));
  }

  /** Takes note that a file or folder has come, changed or gone. */
  refresh(path: string): void {
    this.#stale.add(path);
    this.#run ??= this.#catchUp();
  }

  /** The symbols of the scripts that are not in the index yet, well before they are. */
  async skimUnread(): Promise<SymbolPlace[]> {
    this.slices.hurry();
    return this.#run ? new Promise((resolve) => this.#awaitingSymbols.push(resolve)) : [];
  }

  #covers(path: string): boolean {
    return this.#folders.some(
      (folder) => isWithin(folder, path) && !this.#isExcluded(path.slice(folder.length + 1)),
    );
  }

  async #catchUp(): Promise<void> {
    let hasChanged = false;
    do {
      await nextTurn();
      const roots = new Set(this.#stale);
      this.#stale.clear();
      const found = new Set<string>();
      for (const root of roots) await this.#findScripts(root, found);
      const scripts = [...found].filter(isScriptPath).sort();
      const count = this.project.workspace.paths.length;
      this.#forget(roots, found);
      hasChanged ||= scripts.length > 0 || this.project.workspace.paths.length < count;
      await this.#readAll(scripts);
    } while (this.#stale.size);
    this.#run = undefined;
    this.#handOutSymbols();
    if (hasChanged) this.observer.onSettled();
  }

  /** Adds the scripts at or below a path to `found`, and the folders with a final slash. */
  async #findScripts(root: string, found: Set<string>): Promise<void> {
    if (!this.#covers(root)) return;
    const folders = [root];
    while (folders.length) {
      const batch = folders.splice(-READS_AT_ONCE).map(async (folder) => {
        const entries = await this.#list(folder);
        if (entries) found.add(`${folder}/`);
        else if (isScriptPath(folder)) found.add(folder);
        for (const { name, isFolder, isLink } of entries ?? []) {
          const path = `${folder}/${name}`;
          if (!(isFolder ? !isLink : isScriptPath(name)) || !this.#covers(path)) continue;
          if (isFolder) folders.push(path);
          else found.add(path);
        }
      });
      await Promise.all(batch);
      await this.slices.pauseIfDue();
    }
  }

  async #list(folder: string): Promise<Entry[] | undefined> {
    const { files } = this.project;
    // The watch starts first, or a file made meanwhile would be missed. An earlier watch may be
    // of a folder that has been replaced since.
    const needsWatch = files.watchesDeeply ? this.#folders.includes(folder) : !isScriptPath(folder);
    const mayWatch = this.watches && needsWatch;
    const stop = mayWatch ? files.watch?.(folder, (path) => this.refresh(path)) : undefined;
    this.#stopWatching.get(folder)?.();
    if (stop) this.#stopWatching.set(folder, stop);
    return files.list(folder).catch(() => undefined);
  }

  #forget(roots: Set<string>, found: Set<string>): void {
    const keys = new Set([...roots].map(keyOf));
    const isBelowRoot = (path: string): boolean => {
      for (let end = path.length; end >= 0; end = end ? path.lastIndexOf('/', end - 1) : -1) {
        if (keys.has(keyOf(path.slice(0, end)))) return true;
      }
      return false;
    };
    for (const path of this.project.workspace.paths) {
      if (!found.has(path) && isBelowRoot(path)) this.project.setFile(path, undefined);
    }
    for (const [folder, stop] of this.#stopWatching) {
      if (found.has(`${folder}/`) || !isBelowRoot(folder)) continue;
      stop();
      this.#stopWatching.delete(folder);
    }
  }

  async #readAll(paths: string[]): Promise<void> {
    for (let done = 0; done < paths.length; done += READS_AT_ONCE) {
      this.observer.onProgress(done, paths.length);
      const batch = paths.slice(done, done + READS_AT_ONCE);
      await this.#readEach(batch, async (path, bytes) => {
        if (this.#awaitingSymbols.length && !this.#stale.size)
          await this.#skim(paths.slice(paths.indexOf(path)));
        this.project.setFile(path, bytes);
      });
    }
    this.#skimmed.clear();
    if (paths.length) this.observer.onProgress(paths.length, paths.length);
  }

  async #skim(unread: string[]): Promise<void> {
    const { project } = this;
    const paths = unread.filter((path) => !this.#skimmed.has(path));
    while (paths.length) {
      await this.#readEach(paths.splice(0, READS_AT_ONCE), (path, bytes) => {
        // What the index has of a changed file would hide what is skimmed.
        project.setFile(path, undefined);
        this.#skimmed.set(path, skim(project, path, bytes));
      });
    }
    if (this.#stale.size) return;
    this.#handOutSymbols();
    await letAnswersOut();
  }

  #handOutSymbols(): void {
    const symbols = [...this.#skimmed.values()].flat();
    for (const resolve of this.#awaitingSymbols.splice(0)) resolve(symbols);
  }

  async #readEach(
    paths: string[],
    take: (path: string, bytes: Uint8Array) => void | Promise<void>,
  ): Promise<void> {
    const { files, maxSize } = this.project;
    const reads = await Promise.allSettled(paths.map((path) => files.read(path, maxSize)));
    for (const [place, read] of reads.entries()) {
      const path = paths[place] as string;
      try {
        if (read.status === 'rejected') throw read.reason;
        await take(path, read.value);
      } catch (error) {
        this.project.setFile(path, undefined);
        if (!this.#skimmed.has(path)) this.observer.onUnreadable(path, error);
        this.#skimmed.set(path, []);
      }
      await this.slices.pauseIfDue();
    }
  }
}
