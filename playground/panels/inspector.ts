// The tabs beside the editor. Only the open one is computed.

import { ChangeSet, EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { setColours } from '../editor/colours.js';
import type { ScriptEditor } from '../editor/script-editor.js';
import { loweredEditor } from '../editor/setup.js';
import { byId, showNote } from '../page/dom.js';
import { counted } from '../page/format.js';
import { Tabs } from '../page/tabs.js';
import type { ParserClient } from '../parser/client.js';
import type { View, ViewRequest } from '../parser/protocol.js';
import { RowTree } from './row-tree.js';

export type PanelName = View['name'];

function describe(view: View): string {
  if (view.name === 'lowered') {
    return (
      view.error ??
      (view.isChanged
        ? 'The same script, as PowerShell runs it today.'
        : 'This script uses no proposed syntax, so it stays as it is.')
    );
  }
  const { length } = view.rows.depths;
  if (view.name === 'effects') return view.error ?? counted(length, 'effect');
  if (view.name !== 'query') return counted(length, view.name === 'tree' ? 'node' : 'symbol');
  const cut =
    length < view.captureCount ? `; the first ${length.toLocaleString('en')} are shown` : '';
  return (
    view.error ??
    `${counted(view.matchCount, 'match', 'matches')}, ${counted(view.captureCount, 'capture')}${cut}`
  );
}

export class Inspector {
  readonly #editor: ScriptEditor;
  readonly #tabs: Tabs<PanelName>;
  readonly #trees: Partial<Record<PanelName, RowTree>> = {};
  readonly #tokens = byId('tokens', HTMLInputElement);
  readonly #query = byId('query', HTMLTextAreaElement);
  readonly #lowered = new EditorView({
    parent: byId('lowered', HTMLElement),
    state: EditorState.create({ extensions: loweredEditor }),
  });
  /** The panel that the latest analysis was for. The others hold positions in an older text. */
  #analysed: PanelName | undefined;

  constructor(editor: ScriptEditor, parser: ParserClient) {
    this.#editor = editor;
    this.#tabs = new Tabs<PanelName>(['tree', 'outline', 'effects', 'query', 'lowered'], () =>
      parser.refreshView(),
    );
    for (const name of ['tree', 'outline', 'effects', 'query'] as const) {
      this.#trees[name] = new RowTree(byId(`${name}-rows`, HTMLElement), {
        select: (span) => name === this.#analysed && editor.select(span),
        focus: () => editor.focus(),
      });
    }
    this.#tokens.addEventListener('change', () => parser.refreshView());
    this.#query.addEventListener('input', () => parser.refreshViewAfterPause());
  }

  get request(): ViewRequest {
    const name = this.#tabs.current;
    if (name === 'tree') return { name, showsTokens: this.#tokens.checked };
    return name === 'query' ? { name, source: this.#query.value } : { name };
  }

  open(name: PanelName): void {
    this.#tabs.open(name);
  }

  /**
   * Call it before the editor takes the same analysis, while that still knows the changes since the
   * last.
   */
  show(view: View): void {
    this.#analysed = view.name;
    const isError = 'error' in view && view.error !== undefined;
    showNote(byId(`${view.name}-note`, HTMLElement), describe(view), isError);
    if (view.name === 'query') this.#query.ariaInvalid = String(isError);
    const { document, sinceAnalysis, selection } = this.#editor;
    if (view.name !== 'lowered')
      return this.#trees[view.name]?.show(view.rows, document, sinceAnalysis, selection);

    const { scrollTop } = this.#lowered.scrollDOM;
    this.#lowered.dispatch({
      changes: { from: 0, to: this.#lowered.state.doc.length, insert: view.text },
      effects: setColours.of({
        colours: view.colours,
        since: ChangeSet.empty(view.text.length).desc,
      }),
    });
    this.#lowered.scrollDOM.scrollTop = scrollTop;
  }

  followSelection(): void {
    if (this.#analysed) this.#trees[this.#analysed]?.follow(this.#editor.selectionAtAnalysis);
  }
}
