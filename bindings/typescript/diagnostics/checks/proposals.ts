// The proposed continuation syntax, which PowerShell refuses.

import type { LineBreak } from '../../proposals/line-breaks.js';
import type { ProposalUses } from '../../proposals/uses.js';
import type { Node, Snapshot } from '../../syntax/snapshot.js';
import type { Span } from '../../text/ranges.js';
import { quote, type Report } from '../report.js';
import type { Topic } from '../topic.js';

const REFUSAL =
  'is proposed syntax, and PowerShell will refuse it; ' +
  '`tree-sitter-posh lower` rewrites the script so that it runs';

const isEnclosure = (mark: Node): boolean => mark.type === 'argument_enclosure';

/** An enclosure wraps what is inside it; any other mark, the rest of its command. */
function wrappedBy(mark: Node): Span {
  return { start: mark.start, end: isEnclosure(mark) ? mark.end : (mark.parent?.end ?? 0) + 1 };
}

/** The first line break of each statement that goes on by a directive alone. */
function unmarkedBreaks({ marks, lineBreaks }: ProposalUses): LineBreak[] {
  const wrapped = marks.map(wrappedBy);
  const found: LineBreak[] = [];
  let next = 0;
  let coveredUpTo = 0;
  for (const lineBreak of lineBreaks.toSorted((a, b) => a.start - b.start)) {
    for (let span; (span = wrapped[next]) && span.start <= lineBreak.start; next++) {
      coveredUpTo = Math.max(coveredUpTo, span.end);
    }
    if (lineBreak.start < coveredUpTo) continue;
    coveredUpTo = lineBreak.after.parent?.end ?? 0;
    found.push(lineBreak);
  }
  return found;
}

function refuseProposals(snapshot: Snapshot, uses: ProposalUses, report: Report): void {
  const refuse = (span: Span, what: string): void =>
    report('proposed-syntax', span, `${what} ${REFUSAL}`);
  for (const { node } of uses.directives) refuse(node, 'this directive');
  for (const mark of uses.marks) {
    const sign = mark.children[0] ?? mark;
    const action = isEnclosure(mark) ? 'enclosing arguments in' : 'continuing a line with';
    refuse(sign, `${action} ${quote(snapshot, sign)}`);
  }
  for (const { after } of unmarkedBreaks(uses))
    refuse(after, 'continuing a statement on this line');
}

const PREFIX_OPERATOR = /^.(?:b?not|join|[ic]?split)(?![a-z])/i;

function warnOfOperatorLines(snapshot: Snapshot, uses: ProposalUses, report: Report): void {
  for (const { after } of uses.lineBreaks) {
    const isParameter = after.type === 'command_parameter' && after.parent?.type === 'command';
    if (!isParameter || !PREFIX_OPERATOR.test(snapshot.textOf(after))) continue;
    report(
      'operator-as-parameter',
      after,
      `${quote(snapshot, after)} is read as a parameter of the command above, ` +
        'where PowerShell today reads an operator; a blank line before it keeps it one',
    );
  }
}

export const checkProposals: Topic = ({ snapshot, proposalUses, acceptsProposals }, report) => {
  if (!proposalUses) return;
  if (acceptsProposals) warnOfOperatorLines(snapshot, proposalUses, report);
  else refuseProposals(snapshot, proposalUses, report);
};
