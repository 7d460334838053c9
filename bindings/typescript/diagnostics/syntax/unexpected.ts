// Failures that no construct explains.

import { previousOf } from '../../syntax/navigate.js';
import { type Explanation, quote } from '../report.js';
import { endsEntry, isCloser, isList } from './brackets.js';
import type { Failure } from './failures.js';
import { applyFirst, endOf, type Rule } from './rules.js';

const endOfScript: Rule = ({ snapshot, previous, next, token }) => {
  if (token !== '') return undefined;
  const after = previous ? `, after ${quote(snapshot, previous)}` : '';
  const message = `the script ends in the middle of a statement${after}`;
  return ['missing-part', endOf(previous ?? next), message];
};

const endOfLine: Rule = ({ snapshot, node, previous, endsLine }) => {
  if (!previous || !endsLine) return undefined;
  const isBetweenEntries = (previous.parent !== node && isList(node.parent)) || endsEntry(previous);
  if (isBetweenEntries) return undefined;
  const fault = `the line cannot end after ${quote(snapshot, previous)}`;
  const advice = 'join it to the next, or end it with a backtick';
  return ['missing-part', endOf(previous), `${fault}; ${advice}`];
};

/** A backtick joins two lines with a blank, which a call or a type cannot have. */
const blankFromBacktick: Rule = ({ snapshot, previous, next, token }) => {
  const space = previous && snapshot.text.slice(previous.end, next.start);
  if (!previous || !space?.includes('`') || !/^[(:]/.test(token)) return undefined;
  const message = `${quote(snapshot, next)} must follow ${quote(snapshot, previous)} directly`;
  return ['unexpected-token', next, `${message}, and a backtick counts as a blank`];
};

const strayCloser: Rule = ({ next, token }) => {
  if (!isCloser(token)) return undefined;
  return ['unexpected-token', next, `unexpected \`${token}\`, which closes nothing here`];
};

const strayPipe: Rule = ({ next, token }) => {
  if (token !== '|' && token !== '||' && token !== '&&') return undefined;
  return ['missing-command', next, `missing a command before \`${token}\``];
};

const commaAfterParameter: Rule = ({ previous, next, token }) => {
  if (token !== ',' || previous?.type !== 'command_parameter') return undefined;
  return ['missing-argument', next, 'missing an argument before `,`'];
};

const codeBesideNamedBlock: Rule = ({ snapshot, node, previous, next }) => {
  if (![previous, previousOf(node)].some((each) => each?.type === 'named_block')) return undefined;
  const rule = 'beside `begin`, `process` or `end`, all code must be in such a block';
  return ['unexpected-token', next, `unexpected ${quote(snapshot, next)}: ${rule}`];
};

const RULES = [
  endOfScript,
  endOfLine,
  blankFromBacktick,
  strayCloser,
  strayPipe,
  commaAfterParameter,
  codeBesideNamedBlock,
];

function unexpectedToken({ snapshot, previous, next }: Failure): Explanation {
  const after = previous ? ` after ${quote(snapshot, previous)}` : '';
  return ['unexpected-token', next, `unexpected ${quote(snapshot, next)}${after}`];
}

export const explainUnexpected = (failure: Failure): Explanation =>
  applyFirst(RULES, failure) ?? unexpectedToken(failure);
