// The proof that a rewritten script means what the original does.

import { isTrivia } from '../syntax/navigate.js';
import type { Node, Snapshot } from '../syntax/snapshot.js';
import { PoshError } from '../text/errors.js';
import { isMark } from './uses.js';

function isInBothForms(node: Node): boolean {
  const isEnclosureBrace = !node.isNamed && node.parent?.type === 'argument_enclosure';
  const isComment = isTrivia(node) || node.type === 'help_keyword';
  return !isMark(node) && !isEnclosureBrace && !isComment;
}

/**
 * A few scripts have no form with backticks, such as one with more arguments on the line after a
 * `--%`.
 */
export function assertSameReading(original: Snapshot, lowered: Snapshot): void {
  const before = original.nodes.filter(isInBothForms);
  const after = lowered.nodes.filter(isInBothForms);
  const differing = before.find((node, place) => {
    const other = after[place];
    if (node.type !== other?.type || node.field !== other.field) return true;
    const isToken = node.parent !== null && node.children.length === 0;
    return isToken && original.textOf(node) !== lowered.textOf(other);
  });
  if (!differing && before.length === after.length && !lowered.hasError) return;
  const line = original.lineOf((differing ?? before.at(-1))?.start ?? 0);
  throw new PoshError(
    'cannot-lower',
    `Line ${line} has no standard form on the same lines: PowerShell would read it otherwise. ` +
      'Put that command on one line.',
  );
}
