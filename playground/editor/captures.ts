// Marks what a query has captured.

import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import { type PackedRows, rowAt } from '../parser/rows.js';

/** Null clears the marks. CodeMirror drops an effect whose value is undefined. */
export const setCaptures = StateEffect.define<PackedRows | null>();

function markRows(rows: PackedRows): DecorationSet {
  const captures = Array.from(rows.starts, (_, index) => rowAt(rows, index)).filter(
    ({ from, to }) => from < to,
  );
  const marks = captures.map(({ from, to, prefix }) =>
    Decoration.mark({ class: 'capture', attributes: { title: prefix } }).range(from, to),
  );
  return Decoration.set(marks, true);
}

export const captures = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, changes }) {
    for (const effect of effects)
      if (effect.is(setCaptures)) return effect.value ? markRows(effect.value) : Decoration.none;
    return marks.map(changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});
