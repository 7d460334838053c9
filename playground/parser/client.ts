// The page's side of the worker. One request is out at a time, and edits gather while it is.

import { type ChangeDesc, ChangeSet, type Text } from '@codemirror/state';
import type { Edit, ParseOptions } from 'tree-sitter-posh';
import type {
  Analysis,
  Colours,
  NameUses,
  Parse,
  Request,
  Response,
  ViewRequest,
} from './protocol.js';
import type { Span } from './rows.js';

const TYPING_PAUSE_MS = 200;
const PATIENCE_MS = 3000;

/** `coloured` lasts from when the colours are current until the panels are too. */
export type Progress = 'parsing' | 'coloured' | 'settled' | 'failed';

export interface ParserHost {
  document(): Text;
  options(): ParseOptions;
  view(): ViewRequest;
  /** The part of the text that is drawn. */
  screen(): Span;
  /** `since` leads from the coloured text to the present one. */
  onColours(colours: Colours, since: ChangeDesc): void;
  onParse(parse: Parse): void;
  /** Always of the present text. `jumps` is what `askName` was given. */
  onName(name: NameUses, jumps: boolean): void;
  /** Always of the present text. */
  onAnalysis(analysis: Analysis): void;
  onProgress(progress: Progress, failure?: string): void;
}

function editsOf(changes: ChangeSet): Edit[] {
  const edits: Edit[] = [];
  changes.iterChanges((startIndex, endIndex, _from, _to, inserted) =>
    edits.push({ startIndex, endIndex, text: inserted.toString() }),
  );
  return edits;
}

export class ParserClient {
  readonly #host: ParserHost;
  #worker: Worker | undefined;
  #state: 'starting' | 'idle' | 'parsing' | 'analysing' = 'starting';
  #unsent = ChangeSet.empty(0);
  #needsOpening = true;
  #needsView = true;
  #needsColours = false;
  #wantedName: { index: number; jumps: boolean } | undefined;
  #jumps = false;
  /** Set while the user types. */
  #pauseTimer: number | undefined;
  /** Set while newer work waits for an analysis. */
  #patienceTimer: number | undefined;

  constructor(host: ParserHost) {
    this.#host = host;
  }

  /** For another script or other options. */
  reopen(): void {
    this.#wantedName = undefined;
    this.#needsOpening = true;
    this.refreshView();
  }

  refreshView(): void {
    this.#needsView = true;
    this.#endPause();
  }

  /** For a panel's setting that is being typed. */
  refreshViewAfterPause(): void {
    this.#needsView = true;
    clearTimeout(this.#pauseTimer);
    this.#pauseTimer = window.setTimeout(() => this.#endPause(), TYPING_PAUSE_MS);
    this.#advance();
  }

  /** After a scroll. */
  refreshColours(): void {
    this.#needsColours = true;
    this.#advance();
  }

  askName(index: number, jumps: boolean): void {
    this.#wantedName = { index, jumps };
    this.#advance();
  }

  edit(changes: ChangeSet): void {
    this.#wantedName = undefined;
    if (!this.#needsOpening) this.#unsent = this.#unsent.compose(changes);
    this.refreshViewAfterPause();
  }

  #endPause(): void {
    clearTimeout(this.#pauseTimer);
    this.#pauseTimer = undefined;
    this.#advance();
  }

  #advance(): void {
    const needsParsing = this.#needsOpening || !this.#unsent.empty;
    if (!this.#worker) this.#startWorker();
    if (this.#state !== 'idle') {
      if (needsParsing) this.#host.onProgress('parsing');
      // A query can run without end, in a regular expression say. Newer work waits for it only so
      // long.
      if (this.#state === 'analysing')
        this.#patienceTimer ??= window.setTimeout(() => this.#restart(), PATIENCE_MS);
      return;
    }
    const isColoured = !needsParsing && !this.#needsColours;
    const isBusy = this.#needsView || this.#wantedName !== undefined;
    this.#host.onProgress(!isColoured ? 'parsing' : isBusy ? 'coloured' : 'settled');
    // Colours go first and alone, since a view can take several times as long.
    if (needsParsing) this.#sendChanges();
    else if (this.#needsColours) this.#sendScreen();
    else if (this.#wantedName) this.#sendName(this.#wantedName);
    else if (this.#needsView && this.#pauseTimer === undefined) this.#sendView();
  }

  #sendChanges(): void {
    const [document, screen] = [this.#host.document(), this.#host.screen()];
    const request: Request = this.#needsOpening
      ? { kind: 'open', text: document.toString(), options: this.#host.options(), screen }
      : { kind: 'edit', edits: editsOf(this.#unsent), screen };
    this.#needsColours = false;
    this.#needsOpening = false;
    this.#unsent = ChangeSet.empty(document.length);
    this.#state = 'parsing';
    this.#worker?.postMessage(request);
  }

  #sendScreen(): void {
    this.#needsColours = false;
    this.#state = 'parsing';
    this.#worker?.postMessage({ kind: 'colour', screen: this.#host.screen() } satisfies Request);
  }

  #sendName({ index, jumps }: { index: number; jumps: boolean }): void {
    this.#wantedName = undefined;
    this.#jumps = jumps;
    this.#state = 'analysing';
    this.#worker?.postMessage({ kind: 'name', index } satisfies Request);
  }

  #sendView(): void {
    this.#needsView = false;
    this.#state = 'analysing';
    this.#worker?.postMessage({ kind: 'analyse', view: this.#host.view() } satisfies Request);
  }

  #receive(response: Response): void {
    if (response.kind === 'failure') return this.#fail(response.message);
    this.#stopWaiting();
    this.#state = 'idle';
    if (!this.#needsOpening) {
      if ('colours' in response) this.#host.onColours(response.colours, this.#unsent.desc);
      if (response.kind === 'parse') this.#host.onParse(response);
      if (response.kind === 'name' && this.#unsent.empty) this.#host.onName(response, this.#jumps);
    }
    if (response.kind === 'analysis' && !this.#needsView) this.#host.onAnalysis(response);
    this.#advance();
  }

  #startWorker(): void {
    this.#state = 'starting';
    this.#worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    this.#worker.onmessage = ({ data }: MessageEvent<Response>) => this.#receive(data);
    this.#worker.onerror = ({ message }) =>
      this.#fail(message || 'Its worker could not be loaded.');
  }

  #stopWorker(): void {
    this.#stopWaiting();
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#needsOpening = true;
  }

  #stopWaiting(): void {
    clearTimeout(this.#patienceTimer);
    this.#patienceTimer = undefined;
  }

  #restart(): void {
    this.#stopWorker();
    this.#advance();
  }

  /** The next change starts a new worker. */
  #fail(message: string): void {
    this.#stopWorker();
    this.#host.onProgress('failed', message);
  }
}
