// The proposed continuation syntax, which PowerShell refuses.

import type { ProposalUses } from '../proposals/uses.js';
import type { Span } from '../text/ranges.js';
import type { Node, Snapshot } from '../syntax/snapshot.js';
import { quote, type Report } from './report.js';

export function refuseProposals(
  snapshot: Snapshot,
  { directives, marks, lineBreaks }: ProposalUses,
  report: Report,
): void {
  const refuse = (span: Span, what: string): void => {
    report(
      'proposed-syntax',
      span,
      `${what} is proposed syntax, and PowerShell will refuse it; \`tree-sitter-posh lower\` rewrites the script so that it runs`,
    );
  };
  for (const { node } of directives) refuse(node, 'this directive');
  for (const mark of marks) {
    const sign = mark.children[0] ?? mark;
    refuse(
      sign,
      `${mark.children.length ? 'enclosing arguments in' : 'continuing a line with'} ${quote(snapshot, sign)}`,
    );
  }

  // One error for a statement that goes on by a directive alone. What a mark wraps has that mark's error.
  const explained = marks.map((mark) => ({
    start: mark.start,
    end: mark.children.length ? mark.end : (mark.parent?.end ?? 0) + 1,
  }));
  let [next, coveredUpTo] = [0, 0];
  for (const { start, after } of lineBreaks.toSorted((a, b) => a.start - b.start)) {
    for (let span; (span = explained[next]) && span.start <= start; next++)
      coveredUpTo = Math.max(coveredUpTo, span.end);
    if (start < coveredUpTo) continue;
    coveredUpTo = after.parent?.end ?? 0;
    refuse(after, 'continuing a statement on this line');
  }
}

const isPrefixOperator = (snapshot: Snapshot, node: Node): boolean =>
  node.type === 'command_parameter' &&
  /^.(?:b?not|join|[ic]?split)(?![a-z])/i.test(snapshot.textOf(node));

export function warnOfOperatorLines(
  snapshot: Snapshot,
  { lineBreaks }: ProposalUses,
  report: Report,
): void {
  for (const { after } of lineBreaks) {
    if (after.parent?.type !== 'command' || !isPrefixOperator(snapshot, after)) continue;
    report(
      'operator-as-parameter',
      after,
      `${quote(snapshot, after)} is read as a parameter of the command above, where PowerShell today reads an operator; a blank line before it keeps it one`,
    );
  }
}
