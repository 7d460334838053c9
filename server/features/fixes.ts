import type { Diagnostic, Edit, Fix } from 'tree-sitter-posh';
import type { Span } from '../project/project.js';

export type Fixable = Diagnostic & { fix: Fix };

const overlap = (a: Span, b: Span): boolean =>
  a.startIndex <= b.endIndex && b.startIndex <= a.endIndex;

/** Those that touch a span and have a fix. */
export const fixableAt = (diagnostics: Diagnostic[], span: Span): Fixable[] =>
  diagnostics.filter((each): each is Fixable => each.fix !== undefined && overlap(each, span));

/** The edits of every safe fix that does not run into an earlier one. */
export function safeEdits(diagnostics: Diagnostic[]): Edit[] {
  const edits: Edit[] = [];
  let reached = -1;
  for (const { fix } of diagnostics) {
    if (!fix?.isSafe || fix.edits.some(({ startIndex }) => startIndex <= reached)) continue;
    for (const edit of fix.edits) {
      edits.push(edit);
      reached = Math.max(reached, edit.endIndex);
    }
  }
  return edits;
}
