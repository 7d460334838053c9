// Runs the checks. topic.ts says how to add one.

import { checkAssignments } from './checks/assignments.js';
import { checkClasses, checkReturnTypes, checkTypeNames } from './checks/classes.js';
import { checkDataBlocks } from './checks/data.js';
import { checkRequires, checkSignature } from './checks/directives.js';
import { checkDscResources } from './checks/dsc-resources.js';
import { checkExpressions } from './checks/expressions.js';
import { checkInterpolatedPipes, checkInterpolations } from './checks/interpolations.js';
import { checkJumps } from './checks/jumps.js';
import { checkLegacy } from './checks/legacy.js';
import { checkLeniency } from './checks/leniency.js';
import { checkMethodVariables } from './checks/method-variables.js';
import { checkParameters } from './checks/parameters.js';
import { checkProposals } from './checks/proposals.js';
import { checkReadings } from './checks/readings.js';
import { checkRedirections, checkReservedOperators } from './checks/redirections.js';
import { checkStatements } from './checks/statements.js';
import { checkUsingStatements } from './checks/using.js';
import { checkBackticks, checkForgottenBackticks, checkStopParsing } from './checks/warnings.js';
import { checkWorkflowSyntax } from './checks/workflows.js';
import { severityOf } from './codes.js';
import type { Diagnostic, Report } from './report.js';
import { checkSyntax } from './syntax.js';
import type { Subject, Topic } from './topic.js';

/** As in PowerShell, these wait until the script parses: in a broken tree they would find echoes. */
const ONCE_PARSED: Topic[] = [
  checkLeniency,
  checkAssignments,
  checkExpressions,
  checkStatements,
  checkRedirections,
  checkUsingStatements,
  checkJumps,
  checkDataBlocks,
  checkWorkflowSyntax,
  checkDscResources,
  checkClasses,
  checkReturnTypes,
  checkInterpolations,
  checkInterpolatedPipes,
  checkReadings,
  checkTypeNames,
  checkMethodVariables,
  checkSignature,
  checkParameters,
];

const ALWAYS: Topic[] = [
  checkReservedOperators,
  checkRequires,
  checkBackticks,
  checkForgottenBackticks,
  checkStopParsing,
  checkProposals,
  checkLegacy,
];

/** In the text's order. */
export function diagnose(subject: Subject): Diagnostic[] {
  const { snapshot } = subject;
  const found: Diagnostic[] = [];
  const report: Report = (code, span, message, fix) => {
    const severity = severityOf(code);
    found.push({ severity, code, message, ...snapshot.rangeOf(span), ...(fix && { fix }) });
  };
  if (snapshot.hasError) checkSyntax(snapshot, report);
  else for (const check of ONCE_PARSED) check(subject, report);
  for (const check of ALWAYS) check(subject, report);
  return found.sort((a, b) => a.startIndex - b.startIndex);
}
