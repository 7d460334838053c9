// Colours the part of an editor that is on screen.

import { type ChangeDesc, RangeSetBuilder, StateEffect, StateField } from '@codemirror/state';
import {
  Decoration,
  type DecorationSet,
  type EditorView,
  ViewPlugin,
  type ViewUpdate,
} from '@codemirror/view';
import { classesOf } from 'tree-sitter-posh';
import type { Colours } from '../parser/protocol.js';

interface Colouring {
  colours: Colours;
  /**
   * The changes since the text was coloured. Old colours move with their text until new ones
   * arrive, so nothing flickers.
   */
  since: ChangeDesc;
}

export const setColours = StateEffect.define<Colouring>();

const colouring = StateField.define<Colouring | undefined>({
  create: () => undefined,
  update(value, { effects, changes }) {
    for (const effect of effects) if (effect.is(setColours)) return effect.value;
    return value && !changes.empty
      ? { colours: value.colours, since: value.since.composeDesc(changes.desc) }
      : value;
  },
});

function firstAbove(sorted: Int32Array, limit: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sorted[middle] ?? 0) > limit) high = middle;
    else low = middle + 1;
  }
  return low;
}

function decorateViewport({ state, viewport }: EditorView): DecorationSet {
  const current = state.field(colouring);
  if (!current) return Decoration.none;
  const {
    colours: { starts, ends, captureIds, captures },
    since,
  } = current;
  const marks = captures.map((capture) => Decoration.mark({ class: classesOf(capture) }));
  const builder = new RangeSetBuilder<Decoration>();
  const end = firstAbove(starts, since.invertedDesc.mapPos(viewport.to, 1));
  for (
    let index = firstAbove(ends, since.invertedDesc.mapPos(viewport.from, -1));
    index < end;
    index++
  ) {
    const from = since.mapPos(starts[index] ?? 0, 1);
    const to = since.mapPos(ends[index] ?? 0, 1);
    const mark = marks[captureIds[index] ?? 0];
    if (mark && from < to) builder.add(from, to, mark);
  }
  return builder.finish();
}

const painter = ViewPlugin.define(
  (view) => ({
    decorations: decorateViewport(view),
    update({ viewportChanged, startState, state }: ViewUpdate) {
      if (viewportChanged || startState.field(colouring) !== state.field(colouring))
        this.decorations = decorateViewport(view);
    },
  }),
  { decorations: ({ decorations }) => decorations },
);

export const colours = [colouring, painter];
