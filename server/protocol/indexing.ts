// Folders, settings and changed files: all that decides what the index holds.

import type { InitializeParams, WorkDoneProgressServerReporter } from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import { Indexer } from '../project/indexer.js';
import { readSettings, type Settings, SETTINGS_SECTION } from '../project/settings.js';
import type { SymbolPlace } from '../project/skim.js';
import { after } from '../project/slices.js';
import {
  DidChangeConfigurationNotification,
  DidChangeWatchedFilesNotification,
  WatchKind,
} from './constants.js';
import { messageOf, type Need, type Session } from './session.js';
import { pathOf } from './uris.js';

/** For this long after a run of the index starts, even a hover waits for it. */
const YOUTH_MS = 1500;
/** An editor that does not answer must not hold the index up for good. */
const LONGEST_WAIT_FOR_SETTINGS_MS = 2000;
/** A run with fewer scripts is over before anyone could read of it. The first is always shown. */
const FEWEST_FOR_PROGRESS = 20;

export class Indexing {
  readonly #indexer: Indexer;
  #defaults: Settings;
  #folders: string[] = [];
  /** Pending while the folders or settings that the index should follow are unknown. */
  #setup: Promise<void> | undefined;
  #youth: Promise<void> | undefined;
  #progress: Promise<WorkDoneProgressServerReporter | undefined> | undefined;
  #hasSettled = false;
  #hasFolders = false;

  constructor(
    private readonly session: Session,
    defaults: Settings,
    /** Any answer may be another now. */
    private readonly onChange: () => void,
  ) {
    const { connection, project } = session;
    this.#defaults = defaults;
    this.#indexer = new Indexer(project, {
      onProgress: (done, total) => this.#showProgress(done, total),
      onUnreadable(path, error) {
        const isGone = /^(?:ENOENT|FileNotFound)/.test(messageOf(error));
        if (!isGone) connection.console.warn(`The index leaves out ${path}: ${messageOf(error)}`);
      },
      onSettled: () => {
        this.#hasSettled = true;
        onChange();
      },
    });
    session.index = this;
    connection.onDidChangeWatchedFiles(({ changes }) => {
      for (const { uri } of changes) this.refresh(pathOf(uri));
    });
    connection.onDidChangeConfiguration(({ settings }) => this.#reconfigure(settings));
  }

  initialize({
    workspaceFolders,
    rootUri,
    rootPath,
    initializationOptions,
  }: InitializeParams): void {
    const root = rootUri ?? (rootPath && URI.file(rootPath).toString());
    const uris = workspaceFolders?.length ? workspaceFolders.map(({ uri }) => uri) : [root];
    this.#folders = uris.flatMap((uri) => (uri ? [this.session.uris.remember(uri)] : []));
    this.#defaults = this.#read(initializationOptions);
    this.session.project.configure(this.#defaults);
  }

  start(): void {
    const { connection, capabilities, uris } = this.session;
    const { workspace = {} } = capabilities;
    const ignore = (): void => {};
    if (workspace.didChangeWatchedFiles?.dynamicRegistration) {
      // The second is for folders that come and go, of whose files an editor says nothing.
      const watchers = [
        { globPattern: '**/*.{ps1,psm1,psd1}' },
        { globPattern: '**/*', kind: WatchKind.Create | WatchKind.Delete },
      ];
      connection.client
        .register(DidChangeWatchedFilesNotification.type, { watchers })
        .catch(ignore);
    } else this.#indexer.watches = true;
    if (workspace.didChangeConfiguration?.dynamicRegistration) {
      const options = { section: SETTINGS_SECTION };
      connection.client.register(DidChangeConfigurationNotification.type, options).catch(ignore);
    }
    connection.onNotification('workspace/didChangeWorkspaceFolders', ({ event }) => {
      const urisIn = (folders: { uri: string }[]): string[] => folders.map(({ uri }) => uri);
      const removed = urisIn(event.removed).map(pathOf);
      const added = urisIn(event.added).map((uri) => uris.remember(uri));
      this.#folders = [...this.#folders.filter((folder) => !removed.includes(folder)), ...added];
      this.#indexer.setFolders(this.#folders);
      this.#startYouth();
    });
    this.#reconfigure(undefined);
  }

  refresh(path: string): void {
    if (this.isWhole) this.#startYouth();
    this.#indexer.refresh(path);
  }

  async skimUnread(): Promise<SymbolPlace[]> {
    while (this.#setup) await this.#setup;
    return this.#indexer.skimUnread();
  }

  noteTyping(): void {
    this.#indexer.slices.giveWay();
  }

  get isWhole(): boolean {
    return !this.#setup && !this.#indexer.pending;
  }

  waitFor(need: Need): Promise<unknown> | undefined {
    const pending = this.#setup ?? this.#indexer.pending;
    if (need === 'none' || !pending) return undefined;
    const wait = need === 'all' ? pending : this.#youth && Promise.race([pending, this.#youth]);
    if (wait) this.#indexer.slices.hurry();
    return wait;
  }

  #startYouth(): void {
    const youth = after(YOUTH_MS).then(() => {
      if (this.#youth === youth) this.#youth = undefined;
    });
    this.#youth = youth;
  }

  #read(given: unknown): Settings {
    const { connection } = this.session;
    return readSettings(given, this.#defaults, (message) => {
      void connection.sendNotification('window/showMessage', { type: 2, message });
    });
  }

  /** Settings come with the notification, or are asked for. */
  #reconfigure(sent: unknown): void {
    const { connection, capabilities } = this.session;
    const names = [SETTINGS_SECTION, ...Object.keys(this.#defaults)];
    const isSent = names.some((name) => name in Object(sent));
    if (isSent || !capabilities.workspace?.configuration) return this.#apply(this.#read(sent));

    const answered = connection.workspace.getConfiguration(SETTINGS_SECTION).then(
      (given: unknown) => this.#apply(this.#read(given)),
      () => undefined,
    );
    const setup = Promise.race([answered, after(LONGEST_WAIT_FOR_SETTINGS_MS)]).then(() => {
      this.#apply(this.session.project.settings);
      if (this.#setup === setup) this.#setup = undefined;
    });
    this.#setup = setup;
    if (!this.#hasFolders) this.#startYouth();
  }

  #apply(settings: Settings): void {
    const { project } = this.session;
    const isNew = JSON.stringify(settings) !== JSON.stringify(project.settings);
    if (!isNew && this.#hasFolders) return;
    if (isNew) project.configure(settings);
    this.#hasFolders = true;
    this.#indexer.setFolders(this.#folders);
    this.#startYouth();
    if (isNew) this.onChange();
  }

  #showProgress(done: number, total: number): void {
    const isWorthShowing = !this.#hasSettled || total >= FEWEST_FOR_PROGRESS;
    if (done === 0 && isWorthShowing) {
      this.#progress = this.session.connection.window.createWorkDoneProgress().then(
        (progress) => (progress.begin('Indexing PowerShell scripts', 0), progress),
        () => undefined,
      );
    }
    void this.#progress?.then((progress) => {
      if (done === total) progress?.done();
      else progress?.report(Math.floor((done / total) * 100), `${done} of ${total}`);
    });
    if (done === total) this.#progress = undefined;
  }
}
