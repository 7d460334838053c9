// Expressions among a command's arguments, where PowerShell reads words and not operators.

import { builtinCommand } from '../../builtins/commands.js';
import { parameterName, typeKey, variableName } from '../../syntax/names.js';
import {
  argumentsOf,
  childOf,
  childrenOf,
  fieldOf,
  isOneOf,
  nextOf,
  partsOf,
  previousOf,
} from '../../syntax/navigate.js';
import type { Node, Snapshot } from '../../syntax/snapshot.js';
import { Survey } from '../../syntax/survey.js';
import { insert, replace, suggestion } from '../fixes.js';
import { BINARY_OPERATORS, OPERATORS_BY_SIGN } from '../habits/operator-names.js';
import { type Fix, quote } from '../report.js';
import { type Check, type Topic, topic } from '../topic.js';
import { functionNamed, isFilter, isTested, plainNameOf, VERB_AND_NOUN } from './calls.js';
import { operatorFix } from './conditions.js';

const LOGICAL_OPERATORS = new Set(['and', 'or', 'xor']);
/** Operators that are also the start of a common parameter's name, such as `-Filter`. */
const ALSO_PARAMETERS = new Set([
  'f',
  'in',
  'as',
  'is',
  'le',
  'ne',
  'ge',
  'join',
  'split',
  'replace',
]);

/** No command that people write has a parameter of these names, as some have `-Match`. */
const NEVER_PARAMETERS = /^(?:and|x?or|[ci]?(?:eq|ne|gt|ge|lt))$/;

/** Programs such as `find` and `test` do take `-and` and `-eq`, and so does `Where-Object`. */
const OPERATOR_ARGUMENTS = new Survey({
  command_parameter(parameter: Node, snapshot: Snapshot) {
    const name = parameterName(snapshot, parameter).toLowerCase();
    const command = parameter.parent;
    if (!BINARY_OPERATORS.has(name) || command?.type !== 'command') return undefined;
    const isLogical = LOGICAL_OPERATORS.has(name);
    if (!nextOf(parameter) || (isFilter(snapshot, command) && !isLogical)) return undefined;
    const isEquality = name === 'ne' || !ALSO_PARAMETERS.has(name);
    return isLogical || (isEquality && isTested(snapshot, command)) ? parameter : undefined;
  },
});

/** No function that people write has more, and a hostile one cannot make the check quadratic. */
const MOST_PARAMETERS = 200;

function takesParameter(snapshot: Snapshot, parameters: Node[], name: string): boolean {
  const declares = (parameter: Node): boolean =>
    variableName(snapshot, fieldOf(parameter, 'name') ?? parameter)
      .toLowerCase()
      .startsWith(name);
  return parameters.length > MOST_PARAMETERS || parameters.some(declares);
}

const startsCommand = isOneOf('bareword');

/** Puts the command before an operator in parentheses, and any command after it too. */
function parenthesizingFix(command: Node, operator: Node): Fix | undefined {
  const [before, after] = [previousOf(operator), nextOf(operator)];
  if (!before || !after || command.parent?.type === 'pipeline') return undefined;
  const edits = [insert(command.start, '('), insert(before.end, ')')];
  if (startsCommand(after)) edits.push(insert(after.start, '('), insert(command.end, ')'));
  return suggestion('Put the command in parentheses', ...edits);
}

const checkOperatorArguments: Topic = ({ snapshot }, report) => {
  let lastCommand: Node | undefined;
  for (const operator of OPERATOR_ARGUMENTS.of(snapshot)) {
    const command = operator.parent as Node;
    const name = plainNameOf(snapshot, command);
    const definition = functionNamed(snapshot, name);
    const parameter = parameterName(snapshot, operator).toLowerCase();
    const isRuledOut = NEVER_PARAMETERS.test(parameter) || builtinCommand(name, '7.6-windows');
    const refusesIt = definition
      ? !takesParameter(snapshot, definition.parameters, parameter)
      : (VERB_AND_NOUN.test(name) && isRuledOut) || isFilter(snapshot, command);
    if (!refusesIt || command === lastCommand) continue;
    lastCommand = command;
    const fault = `${quote(snapshot, operator)} is passed to the command as a parameter`;
    if (isFilter(snapshot, command)) {
      const advice = 'for several tests write a block, `{ $_.A -eq 1 -and $_.B }`';
      report('operator-as-argument', operator, `${fault}; ${advice}`);
    } else {
      const message = `${fault}; to use its result, put the command in parentheses`;
      report('operator-as-argument', operator, message, parenthesizingFix(command, operator));
    }
  }
};

const isString = isOneOf('expandable_string', 'verbatim_string');
const isWord = isOneOf('bareword');

/** `Write-Host "a" + $b`, and `where Name == 'a'`. */
const checkSignArgument: Check = (word, { snapshot }, report) => {
  const command = word.parent;
  if (word.end - word.start > 3 || command?.type !== 'command') return;
  const sign = snapshot.textOf(word);
  const operator = OPERATORS_BY_SIGN.get(sign);
  if (isFilter(snapshot, command) && (operator || sign === '=')) {
    const instead = operator ?? '-eq';
    const message = `PowerShell has no \`${sign}\` comparison; write \`${instead}\``;
    report('foreign-operator', word, message, operatorFix(snapshot, word, instead));
  }
  const [before, after] = [previousOf(word), nextOf(word)];
  if (sign !== '+' || !before || !after || !VERB_AND_NOUN.test(plainNameOf(snapshot, command)))
    return;
  const isPlus = (node: Node | undefined): boolean => !!node && snapshot.textOf(node) === '+';
  if (!(isString(before) || isString(after)) || isPlus(previousOf(before))) return;
  let last = after;
  for (let next; isPlus((next = nextOf(last)));) last = nextOf(next as Node) ?? (next as Node);
  const edits = [insert(before.start, '('), insert(last.end, ')')];
  const areValues = !isWord(before) && !isWord(last) && before.field === 'argument';
  const fix = areValues ? suggestion('Put the sum in parentheses', ...edits) : undefined;
  const fault = '`+` is passed to the command as an argument of its own';
  report('operator-as-argument', word, `${fault}; to join values, put them in parentheses`, fix);
};

/** Commands whose only argument is a list in parentheses. */
const LISTS_AS_ARGUMENTS = new Survey({
  array_literal(list: Node) {
    const group = list.parent;
    const command = group?.parent;
    if (group?.type !== 'parenthesized_expression' || command?.type !== 'command') return undefined;
    return argumentsOf(command).length === 1 && partsOf(list).length > 1 ? list : undefined;
  },
});

const LIST_TYPES = /array|list|collection|enumerable|tuple|^(?:ps)?object$/;

/** Whether the first parameter is declared to take several values. */
function takesList(snapshot: Snapshot, parameter: Node): boolean {
  const type = fieldOf(parameter, 'type');
  if (!type) return false;
  const isArrayOrGeneric = !childOf(type, 'type_name');
  return isArrayOrGeneric || LIST_TYPES.test(typeKey(snapshot, type));
}

const isPlainArgument = isOneOf(
  'variable',
  'number',
  'verbatim_string',
  'expandable_string',
  'member_expression',
  'index_expression',
  'method_call',
  'parenthesized_expression',
  'subexpression',
  'array_expression',
  'hashtable',
  'script_block',
);

function separatingFix(snapshot: Snapshot, group: Node, list: Node): Fix {
  const words = partsOf(list).map((value) => {
    const text = snapshot.textOf(value);
    return isPlainArgument(value) && !/^[-[]/.test(text) ? text : `(${text})`;
  });
  const start = previousOf(group)?.end ?? group.start;
  const edit = replace({ start, end: group.end }, ` ${words.join(' ')}`);
  return suggestion('Set the arguments apart by blanks', edit);
}

const checkMethodStyleCalls: Topic = ({ snapshot }, report) => {
  for (const list of LISTS_AS_ARGUMENTS.of(snapshot)) {
    const group = list.parent as Node;
    const definition = functionNamed(snapshot, plainNameOf(snapshot, group.parent));
    const parameters = definition?.parameters ?? [];
    const [first] = parameters;
    const count = childrenOf(list, ',').length + 1;
    if (!first || parameters.length < count || takesList(snapshot, first)) continue;
    const name = quote(snapshot, fieldOf(first, 'name') ?? first);
    const fault = `this passes one array to ${name}, and nothing to the other parameters`;
    const message = `${fault}; a function's arguments are set apart by blanks, without parentheses`;
    report('method-style-call', group, message, separatingFix(snapshot, group, list));
  }
};

const checkSigns = topic({ local: { bareword: checkSignArgument } });

export const checkArgumentMode: Topic = (subject, report) => {
  checkOperatorArguments(subject, report);
  checkSigns(subject, report);
  checkMethodStyleCalls(subject, report);
};
