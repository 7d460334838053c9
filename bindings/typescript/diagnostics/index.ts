import type { ProposalUses } from '../proposals/uses.js';
import type { Snapshot } from '../syntax/snapshot.js';
import type { Directive } from '../syntax/requires.js';
import { checkTypeNames, CLASS_CHECKS } from './classes.js';
import { contextsOf } from './context.js';
import { checkRequires, checkSignature } from './directives.js';
import { EXPRESSION_CHECKS } from './expressions.js';
import { checkMethodVariables } from './method-variables.js';
import { checkLegacy } from './legacy.js';
import { checkInterpolatedPipes, checkInterpolations, LENIENCY_CHECKS } from './leniency.js';
import { refuseProposals, warnOfOperatorLines } from './proposals.js';
import { type Diagnostic, type Report, severityOf } from './report.js';
import { checkReservedOperators, DATA_CHECKS, STATEMENT_CHECKS } from './statements.js';
import { checkSyntax } from './syntax.js';
import { checkWarnings } from './warnings.js';

export interface Subject {
  snapshot: Snapshot;
  directives: Directive[];
  proposalUses: ProposalUses | undefined;
  acceptsProposals: boolean;
  isLegacy: boolean;
  isUtf8WithoutMark: boolean;
}

const TOPICS = [LENIENCY_CHECKS, EXPRESSION_CHECKS, STATEMENT_CHECKS, DATA_CHECKS, CLASS_CHECKS];

/** In the text's order. */
export function diagnose({
  snapshot,
  directives,
  proposalUses,
  acceptsProposals,
  isLegacy,
  isUtf8WithoutMark,
}: Subject): Diagnostic[] {
  const found: Diagnostic[] = [];
  const report: Report = (code, span, message) =>
    found.push({ severity: severityOf(code), code, message, ...snapshot.rangeOf(span) });

  // As in PowerShell, the finer checks wait until the script parses: in a broken tree they would find echoes.
  if (snapshot.hasError) checkSyntax(snapshot, report);
  else checkMeaning(snapshot, isLegacy, report);
  checkReservedOperators(snapshot, report);
  checkRequires(directives, report);
  checkWarnings(snapshot, report);
  if (proposalUses)
    (acceptsProposals ? warnOfOperatorLines : refuseProposals)(snapshot, proposalUses, report);
  if (isLegacy) checkLegacy(snapshot, isUtf8WithoutMark, report);
  return found.sort((a, b) => a.startIndex - b.startIndex);
}

function checkMeaning(snapshot: Snapshot, isLegacy: boolean, report: Report): void {
  const contexts = contextsOf(snapshot);
  for (const node of snapshot.nodes) {
    const context = contexts[node.index];
    if (context && node.isNamed)
      for (const checks of TOPICS)
        checks[node.type]?.(node, { snapshot, context, isLegacy }, report);
  }
  checkInterpolations(snapshot, report);
  checkInterpolatedPipes(snapshot, report);
  checkTypeNames(snapshot, report);
  checkMethodVariables(snapshot, contexts, report);
  checkSignature(snapshot, report);
}
