// Runs the checks. topic.ts says how to add one.

import { checkArgumentMode } from './checks/argument-mode.js';
import { checkAssignments } from './checks/assignments.js';
import { checkClasses, checkReturnTypes, checkTypeNames } from './checks/classes.js';
import { checkConditions } from './checks/conditions.js';
import { checkDataBlocks } from './checks/data.js';
import { checkDscResources } from './checks/dsc-resources.js';
import { checkEncoding } from './checks/encodings.js';
import { checkEarlyStop } from './checks/early-stop.js';
import { checkEarlyValues } from './checks/early-values.js';
import { checkExpressions } from './checks/expressions.js';
import { checkForeignCommands } from './checks/foreign-commands.js';
import { checkForeignForms } from './checks/foreign-forms.js';
import { checkHelp } from './checks/help.js';
import { checkInterpolatedPipes, checkInterpolations } from './checks/interpolations.js';
import { checkJumps } from './checks/jumps.js';
import { checkLegacy } from './checks/legacy.js';
import { checkLeniency } from './checks/leniency.js';
import { checkMethodVariables } from './checks/method-variables.js';
import { checkParameters } from './checks/parameters.js';
import { checkMisplacedKeywords } from './checks/misplaced.js';
import { checkProposals } from './checks/proposals.js';
import { checkReadings } from './checks/readings.js';
import { checkRedirections, checkReservedOperators } from './checks/redirections.js';
import { checkRequires } from './checks/requires.js';
import { checkSignature } from './checks/signature.js';
import { checkStatements } from './checks/statements.js';
import { checkStrings } from './checks/strings.js';
import { checkTypography } from './checks/typography.js';
import { checkUsingStatements } from './checks/using.js';
import { checkBackticks, checkForgottenBackticks, checkStopParsing } from './checks/warnings.js';
import { checkWorkflowSyntax } from './checks/workflows.js';
import { type DiagnosticCode, severityOf } from './codes.js';
import type { Diagnostic, Report } from './report.js';
import { checkSyntax } from './syntax/index.js';
import type { Subject, Topic } from './topic.js';

/** As in PowerShell, these wait until the script parses: a broken tree would give echoes. */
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
  checkConditions,
  checkArgumentMode,
  checkEarlyValues,
  checkForeignCommands,
  checkForeignForms,
  checkMisplacedKeywords,
  checkStrings,
  checkTypography,
  checkHelp,
];

const ALWAYS: Topic[] = [
  checkEarlyStop,
  checkReservedOperators,
  checkRequires,
  checkBackticks,
  checkForgottenBackticks,
  checkStopParsing,
  checkProposals,
  checkLegacy,
  checkEncoding,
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
  return withoutDoubles(found).sort((a, b) => a.startIndex - b.startIndex);
}

/** `-and` after `Test-Path` is an unknown parameter, but the advice for an operator says more. */
function withoutDoubles(found: Diagnostic[]): Diagnostic[] {
  const startsOf = (code: DiagnosticCode): Set<number> =>
    new Set(found.flatMap((each) => (each.code === code ? each.startIndex : [])));
  const [operators, unknown] = [startsOf('operator-as-argument'), startsOf('unknown-parameter')];
  return found.flatMap((each): Diagnostic[] => {
    if (!operators.has(each.startIndex) || !unknown.has(each.startIndex)) return [each];
    if (each.code === 'operator-as-argument') return [{ ...each, code: 'unknown-parameter' }];
    return each.code === 'unknown-parameter' ? [] : [each];
  });
}
