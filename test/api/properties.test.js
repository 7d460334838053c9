import fc from 'fast-check';
import { expect, test } from 'vitest';
import { native, onBothBackends, outline, views, wasm } from './backends.js';
import { CORPUS } from './corpus.js';

const SETTINGS = { seed: 20261221, numRuns: 2000 };

const FRAGMENTS = [
  ...'(){}[]"\'`#|&;,.:@$-=+!?<> \t\n\r1aé😀\0',
  '$a',
  '@{',
  '@(',
  '$(',
  '@"\n',
  '\n"@',
  '<#',
  '#>',
  '`\n',
  '::',
  '--%',
  ' -eq ',
  '-Name ',
  'if ',
  'else ',
  'function ',
  'class ',
  'param',
  'switch ',
  ' @\n',
  '#Requires -OptionalFeature LineContinuation\n',
  '#Requires -CommandTermination Semicolon\n',
  '\n.NOTES\n',
];
const soup = (maxLength) =>
  fc.array(fc.constantFrom(...FRAGMENTS), { maxLength }).map((pieces) => pieces.join(''));
const change = fc.record({ at: fc.nat(), length: fc.nat(4), text: soup(2) });

function editOf(before, { at, length, text }) {
  const startIndex = at % (before.length + 1);
  return { startIndex, endIndex: Math.min(before.length, startIndex + length), text };
}

const applied = (before, { startIndex, endIndex, text }) =>
  before.slice(0, startIndex) + text + before.slice(endIndex);
const sample = fc.constantFrom(...CORPUS);
const anyText = fc.oneof(
  soup(20),
  fc.string({ unit: 'binary' }),
  fc.tuple(sample, change).map(([text, step]) => applied(text, editOf(text, step))),
);

onBothBackends((powershell) => {
  test('any text gives a tree that covers it, and an error in the tree always has a diagnostic', () => {
    fc.assert(
      fc.property(anyText, (text) => {
        const script = powershell.parse(text);
        const { root } = script;
        expect(
          (text.slice(0, root.startIndex) + text.slice(root.endIndex)).replace(/`?[\s\u0085]/g, ''),
        ).toBe('');
        const { diagnostics, highlights } = views(script);
        if (root.hasError)
          expect(diagnostics.some(({ severity }) => severity === 'error')).toBe(true);
        const spans = new Set(outline(script).flatMap(([, , , start, end]) => [start, end]));
        expect(
          highlights.filter(
            ({ startIndex, endIndex }) => !spans.has(startIndex) || !spans.has(endIndex),
          ),
        ).toEqual([]);
        script.dispose();
      }),
      SETTINGS,
    );
  });

  test('after any edit and its undoing, every view is that of a fresh parse', () => {
    fc.assert(
      fc.property(sample, fc.array(change, { minLength: 1, maxLength: 3 }), (text, steps) => {
        const script = powershell.parse(text);
        const apply = (edit) => {
          const { startIndex, endIndex } = edit;
          const undo = {
            startIndex,
            endIndex: startIndex + edit.text.length,
            text: script.text.slice(startIndex, endIndex),
          };
          script.edit(edit);
          const fresh = powershell.parse(script.text);
          expect([outline(script), views(script)]).toEqual([outline(fresh), views(fresh)]);
          fresh.dispose();
          return undo;
        };
        steps
          .map((step) => apply(editOf(script.text, step)))
          .reverse()
          .forEach(apply);
        script.dispose();
      }),
      { ...SETTINGS, numRuns: 700 },
    );
  });
});

test('both back ends agree on any text', () => {
  fc.assert(
    fc.property(anyText, (text) => {
      const [first, second] = [native.parse(text), wasm.parse(text)];
      expect([outline(second), views(second)]).toEqual([outline(first), views(first)]);
      second.dispose();
    }),
    SETTINGS,
  );
});
