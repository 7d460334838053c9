// The editor of the script, as the rest of the page sees it.

import { setDiagnostics } from '@codemirror/lint';
import {
  type ChangeDesc,
  ChangeSet,
  EditorState,
  type Extension,
  type Text,
} from '@codemirror/state';
import { EditorView, keymap, type ViewUpdate } from '@codemirror/view';
import type { Diagnostic } from 'tree-sitter-posh';
import type { Colours, NameUses } from '../parser/protocol.js';
import type { PackedRows, Span } from '../parser/rows.js';
import { setCaptures } from './captures.js';
import { setColours } from './colours.js';
import { scriptEditor } from './setup.js';
import { setUses } from './uses.js';

const PANEL_EVENT = 'select.panel';

interface Listener {
  onEdit(changes: ChangeSet): void;
  /** For a move in the editor itself that changes no text. */
  onSelect(): void;
  /** When other lines are drawn, and no text has changed. */
  onScroll(): void;
  /** Asks for the definition of the name at an index. */
  onJump(index: number): void;
}

/**
 * Panels lag behind typing, so they count positions in the text last analysed. This class
 * translates them.
 */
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

  /** The lines that are drawn, which reach a little past those that are seen. */
  get screen(): Span {
    const { from, to } = this.#view.viewport;
    return { from, to };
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
      this.#jumping(),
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

  /** Marks the uses of a name in the present text, and selects its definition if one is given. */
  showUses(uses: NameUses['uses'], definition: Span | undefined): void {
    this.#view.dispatch({ effects: setUses.of(uses) });
    if (!definition) return;
    const effects = EditorView.scrollIntoView(definition.from, { yMargin: 60 });
    this.#view.dispatch({ selection: { anchor: definition.to, head: definition.from }, effects });
    this.#view.focus();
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

  /** Ctrl or Cmd with a click, and F12. A plain click must stay free to place the caret. */
  #jumping(): Extension {
    const jump = (index: number | null): boolean => {
      if (index !== null) this.#listener.onJump(index);
      return index !== null;
    };
    return [
      keymap.of([{ key: 'F12', run: ({ state }) => jump(state.selection.main.from) }]),
      EditorView.domEventHandlers({
        mousedown: (event, view) =>
          (event.ctrlKey || event.metaKey) && jump(view.posAtCoords(event)),
      }),
    ];
  }

  #onUpdate({
    docChanged,
    selectionSet,
    viewportChanged,
    changes,
    transactions,
  }: ViewUpdate): void {
    if (viewportChanged && !docChanged) this.#listener.onScroll();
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
