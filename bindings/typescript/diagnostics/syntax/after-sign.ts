// Failures after an operator or another sign that needs something to follow it.

import type { Node } from '../../syntax/snapshot.js';
import { DASHES, DOUBLE_QUOTES, SINGLE_QUOTES } from '../../text/characters.js';
import { type DiagnosticCode, quote } from '../report.js';
import { isTypeBracket, precedingOf } from './brackets.js';
import { applyFirst, type FailureAfter, hasPrevious, type Rule } from './rules.js';

interface AfterSign extends FailureAfter {
  /** What stands before the sign. */
  before: Node | undefined;
}

const VALUE_STARTS = {
  variable: '\\$[\\w{(?$^]',
  splatOrCollection: `@[\\w({"']`,
  number: '\\.?\\d',
  bracketOrString: `[([{${SINGLE_QUOTES}${DOUBLE_QUOTES}]`,
  sign: `[,+]|[!${DASHES}](?![a-z])`,
  operator: `[${DASHES}](?:b?not|join|[ic]?split)\\b`,
};
const STARTS_VALUE = new RegExp(`^(?:${Object.values(VALUE_STARTS).join('|')})`, 'i');

const expressionInPipeline: Rule<AfterSign> = ({ previous, before, next, token }) => {
  if (previous.type !== '|' || !before || !STARTS_VALUE.test(token)) return undefined;
  const fault = 'only the first element of a pipeline can be an expression';
  return ['expression-in-pipeline', next, `${fault}; put \`&\` before it to run it as a command`];
};

const missingPipelineElement: Rule<AfterSign> = ({ previous, before }) => {
  const { type } = previous;
  if (type !== '|' && type !== '&&' && type !== '||') return undefined;
  const side = before ? 'after' : 'before';
  return ['missing-command', previous, `missing a command ${side} \`${type}\``];
};

type Want = [code: DiagnosticCode, wanted: string];
const COMMAND: Want = ['missing-command', 'a command'];
const FILE: Want = ['missing-argument', 'a file name'];
const MEMBER: Want = ['missing-name', 'a property or method name'];

const WANTED_AFTER: Partial<Record<string, Want>> = {
  '>': FILE,
  '>>': FILE,
  '<': FILE,
  '&': COMMAND,
  '.': MEMBER,
  '::': MEMBER,
  '?.': MEMBER,
};

const missingTarget: Rule<AfterSign> = ({ snapshot, previous, before }) => {
  const isDotSourcing = previous.type === '.' && before?.end !== previous.start;
  const want = isDotSourcing ? COMMAND : WANTED_AFTER[previous.type];
  return want && [want[0], previous, `missing ${want[1]} after ${quote(snapshot, previous)}`];
};

const OPERATOR_KINDS = {
  named: '-[a-z]+',
  arithmetic: '[-+*/%]=?',
  coalescing: '\\?\\?=?',
  other: '\\.\\.|[=!?:,]',
};
const OPERATOR = new RegExp(`^(?:${Object.values(OPERATOR_KINDS).join('|')})$`);
const PREFIX_OPERATORS = new Set(
  '- + ! , -- ++ -not -bnot -join -split -isplit -csplit'.split(' '),
);
const STARTS_PLAIN_VALUE = /^[$\d'"](?:\w|$)/;

function needsOperand({ previous: { type }, before }: AfterSign): boolean {
  const isPrefixStep = (type === '++' || type === '--') && !before?.isNamed;
  return isPrefixStep || OPERATOR.test(type);
}

/** Where a value does follow, or none comes before, it is the sign that does not fit. */
const surplusOperator: Rule<AfterSign> = (failure) => {
  const { snapshot, previous, before, token, endsLine } = failure;
  if (endsLine || !needsOperand(failure)) return undefined;
  const isSurplus = before
    ? previous.type.endsWith('=') && STARTS_PLAIN_VALUE.test(token)
    : !PREFIX_OPERATORS.has(previous.type);
  if (!isSurplus) return undefined;
  return ['unexpected-token', previous, `unexpected ${quote(snapshot, previous)}`];
};

const commaAfterParameter: Rule<AfterSign> = ({ previous, before }) => {
  if (previous.type !== ',' || before?.type !== 'command_parameter') return undefined;
  return ['missing-argument', previous, 'missing an argument before `,`'];
};

const missingOperand: Rule<AfterSign> = (failure) => {
  if (!needsOperand(failure)) return undefined;
  const { snapshot, previous, next, token, bracket, endsLine } = failure;
  const isInType = previous.type === ',' && isTypeBracket(bracket);
  const wanted = isInType ? 'a type or assembly name' : 'a value';
  const message = `missing ${wanted} after ${quote(snapshot, previous)}`;
  const isWord = /^\p{L}/u.test(token) && !endsLine;
  const hint = `; ${quote(snapshot, next)} needs quotes, or parentheses if it is a command`;
  return ['missing-operand', previous, isWord ? message + hint : message];
};

const RULES = [
  expressionInPipeline,
  missingPipelineElement,
  missingTarget,
  surplusOperator,
  commaAfterParameter,
  missingOperand,
];

export const explainAfterSign: Rule = (failure) => {
  if (!hasPrevious(failure)) return undefined;
  const { snapshot, previous, keyword } = failure;
  const endsWithColon = snapshot.text[previous.end - 1] === ':';
  // After a keyword, a colon starts a base type or a flag's value.
  if (endsWithColon && keyword) return undefined;
  if (endsWithColon && previous.type === 'command_parameter') {
    return ['missing-argument', previous, `missing a value after ${quote(snapshot, previous)}`];
  }
  if (previous.isNamed) return undefined;
  return applyFirst(RULES, { ...failure, before: precedingOf(previous) });
};
