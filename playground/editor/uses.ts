// Marks the uses of the name at the caret.

import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import type { NameUses } from '../parser/protocol.js';

export const setUses = StateEffect.define<NameUses['uses']>();

const USE = Decoration.mark({ class: 'use' });
const DEFINITION = Decoration.mark({ class: 'use definition' });

function markUses(found: NameUses['uses']): DecorationSet {
  const marks = found.map(({ from, to, isDefinition }) =>
    (isDefinition ? DEFINITION : USE).range(from, to),
  );
  return Decoration.set(marks, true);
}

export const uses = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, docChanged }) {
    for (const effect of effects) if (effect.is(setUses)) return markUses(effect.value);
    return docChanged ? Decoration.none : marks;
  },
  provide: (field) => EditorView.decorations.from(field),
});
