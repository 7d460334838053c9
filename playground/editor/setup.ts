// The extensions of the page's two editors. Neither binds Tab, so it always moves the focus.

import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { lintGutter, nextDiagnostic, previousDiagnostic } from '@codemirror/lint';
import { EditorState, type Extension } from '@codemirror/state';
import {
  drawSelection,
  EditorView,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from '@codemirror/view';
import { captures } from './captures.js';
import { colours } from './colours.js';
import { uses } from './uses.js';

const common = (label: string): Extension => [
  lineNumbers(),
  highlightSpecialChars(),
  drawSelection(),
  colours,
  keymap.of(defaultKeymap),
  EditorView.contentAttributes.of({ 'aria-label': label }),
];

export const scriptEditor: Extension = [
  lintGutter(),
  common('PowerShell script'),
  highlightActiveLineGutter(),
  history(),
  captures,
  uses,
  keymap.of([...historyKeymap, { key: 'F8', run: nextDiagnostic, shift: previousDiagnostic }]),
  EditorState.languageData.of(() => [
    { commentTokens: { line: '#', block: { open: '<#', close: '#>' } } },
  ]),
];

export const loweredEditor: Extension = [
  common('The script in standard PowerShell'),
  EditorState.readOnly.of(true),
];
