// The editor of the script, as the rest of the page sees it.

import { setDiagnostics } from '@codemirror/lint';
import { type ChangeDesc, ChangeSet, EditorState, type Text } from '@codemirror/state';
import { EditorView, type ViewUpdate } from '@codemirror/view';
import type { Diagnostic } from 'tree-sitter-posh';
import type { Colours } from '../parser/protocol.js';
import type { PackedRows, Span } from '../parser/rows.js';
import { setCaptures } from './captures.js';
import { setColours } from './colours.js';
import { scriptEditor } from './setup.js';

const PANEL_EVENT = 'select.panel';

interface Listener {
  onEdit(changes: ChangeSet): void;
  /** For a move in the editor itself that changes no text. */
  onSelect(): void;
}

/** Panels lag behind typing, so they count positions in the text last analysed. This class translates them. */
export class ScriptEditor {
  readonly #view: EditorView;
  readonly #listener: Listener;
  #sinceAnalysis: ChangeDesc = ChangeSet.empty(0).desc;

  constructor(parent: HTMLElement, listener: Listener) {
    this.#view = new EditorView({ parent });
    this.#listener = listener;
  }

  get document(): Text {
    return this.#view.state.doc;
  }

  get sinceAnalysis(): ChangeDesc {
    return this.#sinceAnalysis;
  }

  get selection(): Span {
    return this.#view.state.selection.main;
  }

  get selectionAtAnalysis(): Span {
    const { from, to } = this.selection;
    const back = this.#sinceAnalysis.invertedDesc;
    return { from: back.mapPos(from), to: back.mapPos(to) };
  }

  open(text: string): void {
    const extensions = [
      scriptEditor,
      EditorView.updateListener.of((update) => this.#onUpdate(update)),
    ];
    const state = EditorState.create({ doc: text, extensions });
    const { newLength } = this.#sinceAnalysis;
    this.#sinceAnalysis = this.#sinceAnalysis.composeDesc(
      ChangeSet.of({ from: 0, to: newLength, insert: state.doc }, newLength).desc,
    );
    this.#view.setState(state);
    this.#view.dispatch({ effects: EditorView.scrollIntoView(0) });
  }

  /** Selects a span of the text last analysed. */
  select({ from, to }: Span): void {
    const [head, anchor] = [this.#sinceAnalysis.mapPos(from), this.#sinceAnalysis.mapPos(to)];
    this.#view.dispatch({
      selection: { anchor, head },
      effects: EditorView.scrollIntoView(head, { yMargin: 60 }),
      userEvent: PANEL_EVENT,
    });
  }

  focus(): void {
    this.#view.focus();
  }

  showColours(colours: Colours, since: ChangeDesc): void {
    this.#view.dispatch({ effects: setColours.of({ colours, since }) });
  }

  /** Takes an analysis of the present text. */
  showAnalysis(diagnostics: Diagnostic[], captures: PackedRows | null): void {
    this.#sinceAnalysis = ChangeSet.empty(this.document.length).desc;
    const marks = diagnostics.map(({ startIndex, endIndex, severity, code, message }) => ({
      from: startIndex,
      to: endIndex,
      severity,
      message,
      source: code,
    }));
    this.#view.dispatch(setDiagnostics(this.#view.state, marks), {
      effects: setCaptures.of(captures),
    });
  }

  #onUpdate({ docChanged, selectionSet, changes, transactions }: ViewUpdate): void {
    if (docChanged) {
      this.#sinceAnalysis = this.#sinceAnalysis.composeDesc(changes.desc);
      this.#listener.onEdit(changes);
    } else if (
      selectionSet &&
      !transactions.some((transaction) => transaction.isUserEvent(PANEL_EVENT))
    ) {
      this.#listener.onSelect();
    }
  }
}
