// What can be assigned to.

import { typeKey, variableName } from '../../syntax/names.js';
import {
  assignedVariables,
  childOf,
  fieldOf,
  isCast,
  isOneOf,
  operatorOf,
  partsOf,
  unwrap,
} from '../../syntax/navigate.js';
import type { Node, Snapshot } from '../../syntax/snapshot.js';
import { quote, type Report } from '../report.js';
import { topic } from '../topic.js';

const canHoldValue = isOneOf(
  'variable',
  'splat',
  'member_expression',
  'index_expression',
  'method_call',
);

const USING_PREFIX = '$using:';

function isAssignable({ text }: Snapshot, target: Node): boolean {
  const isConditional = childOf(target, '?.') ?? childOf(target, '?[');
  const prefix = text.slice(target.start, target.start + USING_PREFIX.length);
  return canHoldValue(target) && !isConditional && prefix.toLowerCase() !== USING_PREFIX;
}

/** The first part of a target that cannot be assigned. */
function findUnassignable(
  snapshot: Snapshot,
  target: Node | undefined,
  allowsList: boolean,
): Node | undefined {
  const parts = unwrap(target ? [target] : [], (node) => {
    if (isCast(node)) return partsOf(node).slice(-1);
    const isList = node.type === 'array_literal' && allowsList;
    return isList || node.type === 'parenthesized_expression' ? partsOf(node) : undefined;
  });
  return parts.find((part) => !isAssignable(snapshot, part));
}

/** The automatic variables whose type no cast may change. No cast can name the type of the last. */
const FIXED_TYPES = new Map([
  ['_', 'object'],
  ['this', 'object'],
  ['input', 'object'],
  ['psscriptroot', 'string'],
  ['pscommandpath', 'string'],
  ['args', ''],
  ['pscmdlet', ''],
  ['psboundparameters', ''],
]);

function checkAutomaticTarget(snapshot: Snapshot, variable: Node, report: Report): void {
  if (variable.parent?.type !== 'cast_expression') return;
  const type = typeKey(snapshot, fieldOf(variable.parent, 'type'));
  const fixedType = FIXED_TYPES.get(variableName(snapshot, variable).toLowerCase());
  if (!type || fixedType === undefined || type === fixedType) return;
  const name = quote(snapshot, variable);
  report(
    'invalid-assignment',
    variable,
    `the automatic variable ${name} cannot be given another type`,
  );
}

const ASSIGNABLE = 'a variable, a property or an element';

export const checkAssignments = topic({
  local: {
    assignment(node, { snapshot }, report) {
      const fault = findUnassignable(snapshot, fieldOf(node, 'left'), operatorOf(node) === '=');
      if (fault) {
        const message = `${quote(snapshot, fault)} cannot be assigned to; only ${ASSIGNABLE} can`;
        report('invalid-assignment', fault, message);
        return;
      }
      for (const variable of assignedVariables(node))
        checkAutomaticTarget(snapshot, variable, report);
    },

    unary_expression(node, { snapshot }, report) {
      const operator = operatorOf(node);
      if (operator !== '++' && operator !== '--') return;
      const fault = findUnassignable(snapshot, fieldOf(node, 'operand'), false);
      if (!fault) return;
      const message = `\`${operator}\` needs ${ASSIGNABLE}, and ${quote(snapshot, fault)} is none`;
      report('invalid-assignment', fault, message);
    },
  },
});
