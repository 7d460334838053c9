// The forms in which `check` prints diagnostics.

import type { Diagnostic } from 'tree-sitter-posh';
import { toJson } from '../json.js';
import type { TextFile } from '../source.js';
import { paint } from '../terminal.js';

/** Each method gives the text to print. */
export interface Format {
  diagnostic(diagnostic: Diagnostic, file: TextFile): string;
  /** For a file that could not be checked, which standard error also tells of. */
  failure?(path: string, message: string): string;
  finish?(): string;
}

export const textFormat = (): Format => ({
  diagnostic: (diagnostic, file) => file.describe(diagnostic, paint),
});

/** One array, with an item on each line. */
export function jsonFormat(): Format {
  let count = 0;
  return {
    diagnostic: (diagnostic, file) =>
      `${count++ ? ',' : '['}\n${toJson({ ...file.locate(diagnostic), ...diagnostic })}`,
    finish: () => (count ? '\n]\n' : '[]\n'),
  };
}
