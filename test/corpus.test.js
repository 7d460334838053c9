// The corpus, through both runtimes. `tree-sitter test` runs the same files in CI.

import { expect, test } from 'vitest';
import { onBothBackends } from './api/backends.js';
import { CORPUS_CASES } from './api/corpus.js';

const [wrong, whole] = [true, false].map((mustFail) =>
  CORPUS_CASES.filter((entry) => entry.mustFail === mustFail),
);

onBothBackends((powershell) => {
  test.each(whole)('$file: $title', ({ input, tree }) => {
    expect(powershell.parse(input).root.toString()).toBe(tree);
  });

  test.each(wrong)('$file: $title is an error', ({ input }) => {
    expect(powershell.parse(input).root.hasError).toBe(true);
  });
});
