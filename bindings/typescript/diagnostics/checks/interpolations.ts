// PowerShell cuts a string's `$( )` out of the text before it parses it, which has its oddities.

import { Inherited } from '../../syntax/inherited.js';
import { isOneOf, previousOf } from '../../syntax/navigate.js';
import type { Node, Snapshot, SnapshotType } from '../../syntax/snapshot.js';
import { Survey } from '../../syntax/survey.js';
import { endOf } from '../syntax/rules.js';
import { type Check, forTypes, type Topic, topic } from '../topic.js';
import { followsNewline } from './leniency.js';

const HOLDERS: SnapshotType[] = [
  'expandable_string',
  'expandable_here_string',
  'bareword',
  'command_name',
];
const isHolder = isOneOf(...HOLDERS);

const isInterpolation = (node: Node): boolean =>
  node.type === 'subexpression' && isHolder(node.parent);

const INTERPOLATION = new Inherited<Node | undefined>(undefined, (node, outer) =>
  isInterpolation(node) ? node : outer,
);

/** For each `(` in a node's text, the `)` that brings the count of parentheses back. */
function closersIn(snapshot: Snapshot, node: Node): Map<number | undefined, number> {
  const closers = new Map<number | undefined, number>();
  const open: number[] = [];
  for (const { 0: bracket, index } of snapshot.textOf(node).matchAll(/[()]/g)) {
    if (bracket === '(') open.push(node.start + index);
    else closers.set(open.pop(), node.start + index);
  }
  return closers;
}

const COUNTING =
  'in a string, PowerShell ends `$( )` by counting every parenthesis, quoted or not; ' +
  'balance them, or use a variable';

/** Checks an outermost string or word, with all the others inside it. */
const checkParentheses: Check = (holder, { snapshot }, report) => {
  const isInnerPart = isHolder(holder.parent);
  if (holder.size === 1 || isInnerPart || INTERPOLATION.at(snapshot, holder)) return;
  const interpolations = snapshot.subtreeOf(holder).filter(isInterpolation);
  if (!interpolations.length) return;

  const closers = closersIn(snapshot, holder);
  let reportedUpTo = 0;
  for (const node of interpolations) {
    const closer = closers.get(node.start + 1) ?? Infinity;
    if (node.start < reportedUpTo || closer === node.end - 1) continue;
    reportedUpTo = node.end;
    // PowerShell accepts a count that ends later in the string, and may run what we have as text.
    const isAccepted = closer >= node.end && closer < (node.parent?.end ?? 0);
    report(isAccepted ? 'read-otherwise' : 'unbalanced-interpolation', node, COUNTING);
  }
};

export const checkInterpolations = topic({ local: forTypes(HOLDERS, checkParentheses) });

function leadingPipeAt(pipe: Node, snapshot: Snapshot): { pipe: Node; holder: Node } | undefined {
  const holder = followsNewline(snapshot, pipe) && INTERPOLATION.at(snapshot, pipe);
  return holder ? { pipe, holder } : undefined;
}

const LEADING_PIPES = new Survey({ '|': leadingPipeAt, '||': leadingPipeAt });

const REST_OF_LINE = /^[^\r\n]*\r?\n?/;
const COMMENTS_AND_PIPE = /^(?:[ \t]*#.*\r?\n)*[ \t]*\|/;

/**
 * PowerShell applies the line's offset in the script to the text of the `$( )`. Now and then there
 * is a pipe there too.
 */
function findsAnotherPipe({ text }: Snapshot, interpolation: Node, pipe: Node): boolean {
  const from = previousOf(pipe)?.end ?? 0;
  const lineStart = from + (REST_OF_LINE.exec(text.slice(from, pipe.start))?.[0].length ?? 0);
  return COMMENTS_AND_PIPE.test(text.slice(interpolation.start + lineStart, interpolation.end));
}

export const checkInterpolatedPipes: Topic = ({ snapshot }, report) => {
  for (const { pipe, holder } of LEADING_PIPES.of(snapshot)) {
    if (findsAnotherPipe(snapshot, holder, pipe)) continue;
    const rule = `PowerShell does not let \`${pipe.type}\` start a line inside a string's \`$( )\``;
    // In parentheses, it misses the `)` at the end of the line before.
    const isInParentheses = pipe.parent?.parent?.type === 'parenthesized_expression';
    const place = isInParentheses ? endOf(previousOf(pipe) ?? pipe) : pipe;
    report('missing-command', place, `${rule}; move it to the end of the line before`);
  }
};
