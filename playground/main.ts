// Connects the editor, the parser and the panels.

import { ScriptEditor } from './editor/script-editor.js';
import { EXAMPLES } from './examples/index.js';
import { byId, showNote } from './page/dom.js';
import { counted } from './page/format.js';
import { showProgress } from './page/progress.js';
import { setUpTheme } from './page/theme.js';
import { Inspector } from './panels/inspector.js';
import { Problems } from './panels/problems.js';
import { ParserClient } from './parser/client.js';

const exampleChoice = byId('example', HTMLSelectElement);
const proposals = byId('proposals', HTMLInputElement);
const target = byId('target', HTMLSelectElement);
const status = byId('status', HTMLElement);

const editor: ScriptEditor = new ScriptEditor(byId('editor', HTMLElement), {
  onEdit: (changes) => parser.edit(changes),
  onSelect() {
    inspector.followSelection();
    parser.askName(editor.selection.from, false);
  },
  onScroll: () => parser.refreshColours(),
  onJump: (index) => parser.askName(index, true),
});

const parser: ParserClient = new ParserClient({
  document: () => editor.document,
  options: () => ({ proposals: proposals.checked, target: target.value === '5.1' ? '5.1' : '7.6' }),
  view: () => inspector.request,
  screen: () => editor.screen,
  onColours: (colours, since) => editor.showColours(colours, since),
  onName: ({ uses, definition }, jumps) => editor.showUses(uses, jumps ? definition : undefined),
  onParse({ isIncremental, milliseconds }) {
    showNote(
      status,
      `${counted(editor.document.lines, 'line')} · ${isIncremental ? 'reparsed' : 'parsed'} in ${milliseconds.toFixed(1)} ms`,
    );
  },
  onAnalysis({ diagnostics, view }) {
    inspector.show(view);
    editor.showAnalysis(diagnostics, view.name === 'query' ? view.rows : null);
    problems.show(diagnostics, editor.document);
  },
  onProgress: showProgress,
});

const inspector = new Inspector(editor, parser);
const problems = new Problems(editor);

/** Each example as the user left it, so that a look at another loses no work. */
const texts = EXAMPLES.map(({ text }) => text);
let openIndex: number | undefined;

function openExample(index: number): void {
  const example = EXAMPLES[index];
  if (!example) return;
  if (openIndex !== undefined) texts[openIndex] = editor.document.toString();
  openIndex = index;
  proposals.checked = example.proposals ?? false;
  target.value = example.target ?? '7.6';
  editor.open(texts[index] ?? '');
  parser.reopen();
  inspector.open(example.panel);
}

setUpTheme(byId('theme', HTMLSelectElement));
exampleChoice.append(...EXAMPLES.map(({ title }) => new Option(title)));
exampleChoice.addEventListener('change', () => openExample(exampleChoice.selectedIndex));
for (const option of [proposals, target]) option.addEventListener('change', () => parser.reopen());
openExample(0);
