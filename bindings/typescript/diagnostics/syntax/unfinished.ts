// Failures where a bracket or a `? :` stops too soon.

import type { Node } from '../../syntax/snapshot.js';
import type { Span } from '../../text/ranges.js';
import { quote } from '../report.js';
import { CLOSERS, isCloser, isTypeBracket, ownerOf, precedingOf } from './brackets.js';
import { applyFirst, endOf, type FailureAfter, hasPrevious, type Rule } from './rules.js';

const BRACKET_NAMES: Partial<Record<string, string>> = {
  '{': 'block',
  '@{': 'hashtable',
  '-{': 'argument enclosure',
  '(': 'parenthesis',
  '$(': 'subexpression',
  '@(': 'array',
  '[': 'bracket',
  '?[': 'bracket',
};

const holdsStatements = ({ type }: Node): boolean =>
  CLOSERS[type] === '}' || type === '$(' || type === '@(';

const ternaryWithoutColon: Rule<FailureAfter> = ({ previous, next, token, endsLine }) => {
  const isFirstValue = previous.parent?.type === 'ERROR' && precedingOf(previous)?.type === '?';
  if (!isFirstValue || !(endsLine || isCloser(token))) return undefined;
  const message = 'missing `:` and a second value after the `?` and its first';
  return ['missing-part', token ? next : endOf(previous), message];
};

const emptyBracket: Rule<FailureAfter> = ({ previous, bracket, token }) => {
  if (previous !== bracket || token === '') return undefined;
  const after = `after \`${bracket.type}\``;
  if (isTypeBracket(bracket)) return ['missing-name', bracket, `missing a type name ${after}`];
  if (CLOSERS[bracket.type] === ']') {
    return ['missing-operand', bracket, `missing an index ${after}`];
  }
  if (bracket.type !== '(' || token !== ')') return undefined;
  return ['missing-operand', bracket, `missing an expression ${after}`];
};

/** The arguments of a method or an attribute are expressions, and a word starts a command. */
const wordAsFirstArgument: Rule<FailureAfter> = ({ snapshot, previous, bracket, next, token }) => {
  if (previous !== bracket || bracket.type !== '(' || !/^\p{L}/u.test(token)) return undefined;
  const followsName = /\w/.test(snapshot.text.charAt(bracket.start - 1)) && !ownerOf(bracket);
  const isOnLaterLine = snapshot.lineOf(next.start) > snapshot.lineOf(bracket.start);
  if (!followsName || !isOnLaterLine) return undefined;
  const hint = `${quote(snapshot, next)} needs quotes, or parentheses if it is a command`;
  return ['missing-operand', bracket, `missing a value or \`)\` after \`(\`; ${hint}`];
};

/** Whether the text goes on as if the bracket had been closed. */
function isLeftOpen(bracket: Node, { token, endsLine }: FailureAfter): boolean {
  const closer = CLOSERS[bracket.type];
  if (token === closer) return false;
  if (token === '' || isCloser(token)) return true;
  if (holdsStatements(bracket)) return false;
  return endsLine || token === ';' || (token === '{' && closer === ')');
}

/** Where PowerShell reports the missing closer. */
function placeOfBlame(bracket: Node, { previous, next }: FailureAfter): Span {
  if (CLOSERS[bracket.type] === '}') return bracket;
  const owner = ownerOf(bracket);
  const isAfterCondition = (owner === 'if' || owner === 'elseif') && previous !== bracket;
  return holdsStatements(bracket) || isAfterCondition ? next : endOf(previous);
}

const unclosedBracket: Rule<FailureAfter> = (failure) => {
  const { snapshot, bracket } = failure;
  if (!bracket || !isLeftOpen(bracket, failure)) return undefined;
  const { type, start } = bracket;
  const opener = `the ${BRACKET_NAMES[type] ?? ''} opened on line ${snapshot.lineOf(start)}`;
  const message = `missing \`${CLOSERS[type] ?? ''}\` for ${opener}`;
  return ['unclosed-bracket', placeOfBlame(bracket, failure), message];
};

const RULES = [ternaryWithoutColon, emptyBracket, wordAsFirstArgument, unclosedBracket];

export const explainUnfinished: Rule = (failure) =>
  hasPrevious(failure) ? applyFirst(RULES, failure) : undefined;
