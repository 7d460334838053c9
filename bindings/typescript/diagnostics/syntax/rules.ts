// A rule puts one kind of failure into words. Each file here has a list of them.

import type { Node } from '../../syntax/snapshot.js';
import type { Span } from '../../text/ranges.js';
import type { Explanation } from '../report.js';
import type { Failure } from './failures.js';

/** Gives nothing for a failure of another kind. */
export type Rule<Subject = Failure> = (failure: Subject) => Explanation | undefined;

/** A failure that something was read before. */
export type FailureAfter = Failure & { previous: Node };

export const hasPrevious = (failure: Failure): failure is FailureAfter =>
  failure.previous !== undefined;

export function applyFirst<Subject>(
  rules: readonly Rule<Subject>[],
  failure: Subject,
): Explanation | undefined {
  for (const rule of rules) {
    const explanation = rule(failure);
    if (explanation) return explanation;
  }
  return undefined;
}

/** A span's last character, which is on the line where something should have followed. */
export const endOf = ({ start, end }: Span): Span => ({ start: Math.max(start, end - 1), end });
