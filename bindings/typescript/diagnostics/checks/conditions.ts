// Comparisons and tests that are valid PowerShell, and do something else than in other languages.

import { fieldOf, isOneOf, operatorOf, partsOf } from '../../syntax/navigate.js';
import type { Node, Snapshot } from '../../syntax/snapshot.js';
import { valueOf } from '../../syntax/values.js';
import type { Span } from '../../text/ranges.js';
import { insert, replace, spaced, suggestion } from '../fixes.js';
import { OPERATORS_BY_SIGN } from '../habits/operator-names.js';
import { type Fix, quote } from '../report.js';
import { type Check, topic } from '../topic.js';
import { isFilter, isTested, plainNameOf } from './calls.js';

export const operatorFix = ({ text }: Snapshot, span: Span, operator: string): Fix =>
  suggestion(`Write ${operator}`, replace(span, spaced(text, span, operator)));

/** After the `=` of an assignment, the rest of these is read as the name of a command. */
const STARTS_LIKE_ASSIGNMENT = /^(?:===?|=~(?![\\/])|=>)/;

const checkForeignSign: Check = (assignment, { snapshot }, report) => {
  const start = fieldOf(assignment, 'operator')?.start ?? assignment.children[1]?.start ?? 0;
  const [sign] = STARTS_LIKE_ASSIGNMENT.exec(snapshot.text.slice(start, start + 3)) ?? [];
  if (!sign) return;
  const span = { start, end: start + sign.length };
  const fault = `PowerShell has no \`${sign}\` operator`;
  const operator = assignment.type === 'hash_entry' ? '=' : OPERATORS_BY_SIGN.get(sign);
  if (!operator) {
    report('foreign-operator', span, `${fault}; a function as a value is \`{ param($x) … }\``);
    return;
  }
  const message = `${fault}, and reads an assignment here; write \`${operator}\``;
  report('foreign-operator', span, message, operatorFix(snapshot, span, operator));
};

function isConstant(snapshot: Snapshot, node: Node | undefined): boolean {
  if (node?.type === 'variable') return /^\$(?:true|false|null)$/i.test(snapshot.textOf(node));
  return node?.type === 'expandable_string' || valueOf(snapshot, node) !== undefined;
}

/** `$a = 1 -and $b` assigns all that follows the `=`. */
function firstOperandOf(node: Node | undefined): Node | undefined {
  let first = node;
  while (first?.type === 'binary_expression' && /^-(?:and|x?or)$/.test(operatorOf(first) ?? '')) {
    first = fieldOf(first, 'left');
  }
  return first;
}

/** To assign and test what a command or a lookup gives is an idiom. With a constant it is not. */
const checkAssignedConstant: Check = (assignment, { snapshot }, report) => {
  const sign = fieldOf(assignment, 'operator');
  if (sign?.type !== '=' || !isTested(snapshot, assignment)) return;
  const value = firstOperandOf(fieldOf(assignment, 'right'));
  if (!isConstant(snapshot, value)) return;
  const message = '`=` assigns, so this test always comes out the same; to compare write `-eq`';
  report('assignment-in-condition', sign, message, operatorFix(snapshot, sign, '-eq'));
};

/** Whether a value is returned or assigned. A redirection leaves none to keep. */
function isKept(snapshot: Snapshot, { parent }: Node): boolean {
  if (parent?.type !== 'assignment') return parent?.type === 'return_statement';
  return !/^\$null$/i.test(snapshot.textOf(fieldOf(parent, 'left') ?? parent));
}

/** `$a > 1` writes a file named 1. */
const checkRedirectedTest: Check = (redirection, { snapshot }, report) => {
  const { parent } = redirection;
  const sign = fieldOf(redirection, 'operator');
  const target = fieldOf(redirection, 'target');
  if (!parent || !sign || !target || snapshot.textOf(sign) !== '>') return;
  const isNumber = /^=?-?\d+(?:\.\d+)?(?:[kmgt]b)?$/i.test(snapshot.textOf(target));
  const isComparison =
    parent.type === 'redirected_expression'
      ? isNumber || isTested(snapshot, parent) || isKept(snapshot, parent)
      : isNumber && (isTested(snapshot, parent) || isFilter(snapshot, parent));
  if (!isComparison || snapshot.textOf(target).toLowerCase() === '$null') return;
  if (snapshot.text[sign.end] === '=') {
    const span = { start: sign.start, end: sign.end + 1 };
    const message = 'PowerShell has no `>=` operator, and writes to a file here; write `-ge`';
    report('foreign-operator', span, message, operatorFix(snapshot, span, '-ge'));
    return;
  }
  const message = `\`>\` writes to the file ${quote(snapshot, target)}; to compare write \`-gt\``;
  const isInExpression = parent.type === 'redirected_expression';
  report(
    'foreign-operator',
    sign,
    message,
    isInExpression ? operatorFix(snapshot, sign, '-gt') : undefined,
  );
};

const runsCommand = isOneOf('command', 'pipeline');

/** `&&` looks at whether the left side failed, and not at its value. */
const checkChainedTest: Check = (chain, { snapshot }, report) => {
  const sign = fieldOf(chain, 'operator');
  const operator = sign && OPERATORS_BY_SIGN.get(sign.type);
  if (!sign || !operator || !isTested(snapshot, chain)) return;
  const sides = partsOf(chain);
  const left = sides[0]?.type === 'pipeline_chain' ? fieldOf(sides[0], 'right') : sides[0];
  const mayFail = runsCommand(left) && !/^test-/i.test(plainNameOf(snapshot, left));
  if (mayFail) return;
  const fault = `\`${sign.type}\` asks whether a command has failed, not whether a value is true`;
  const fix = sides.some(runsCommand) ? undefined : operatorFix(snapshot, sign, operator);
  report('foreign-operator', sign, `${fault}; write \`${operator}\``, fix);
};

const TESTS_TEXT_OR_LIST = /^-[ci]?(?:not)?(?:like|match|contains|in)$|^-is(?:not)?$/;
const TESTS_EQUALITY = /^-[ci]?(?:eq|ne)$/;

/** `-not $a -in $b` asks whether `$true` or `$false` is in `$b`. */
const checkNegatedOperand: Check = (comparison, { snapshot }, report) => {
  const left = comparison.children[0];
  const negation = left?.type === 'unary_expression' ? left.children[0] : undefined;
  if (!left || (negation?.type !== '-not' && negation?.type !== '!')) return;
  const operator = operatorOf(comparison) ?? '';
  // Against an empty text, a number or a truth value, it mostly comes out as meant.
  const right = valueOf(snapshot, fieldOf(comparison, 'right'));
  const isAgainstText = TESTS_EQUALITY.test(operator) && typeof right === 'string' && right !== '';
  const operand = fieldOf(left, 'operand');
  if (!operand || !(isAgainstText || TESTS_TEXT_OR_LIST.test(operator))) return;
  const fault = `\`${negation.type}\` applies to ${quote(snapshot, operand)} alone`;
  const result = `so \`${operator}\` gets \`$true\` or \`$false\``;
  const message = `${fault}, ${result}; put the comparison in parentheses`;
  const edits = [insert(operand.start, '('), insert(comparison.end, ')')];
  report('negated-operand', left, message, suggestion('Negate the whole comparison', ...edits));
};

export const checkConditions = topic({
  local: {
    assignment(node, subject, report) {
      checkForeignSign(node, subject, report);
      checkAssignedConstant(node, subject, report);
    },
    hash_entry: checkForeignSign,
    redirection: checkRedirectedTest,
    pipeline_chain: checkChainedTest,
    binary_expression: checkNegatedOperand,
  },
});
