// Where a script uses the proposed continuation syntax.

import { type Directive, type Proposal, proposalOf } from '../syntax/requires.js';
import type { Node, Snapshot } from '../syntax/snapshot.js';
import { findLineBreaks, type LineBreak } from './line-breaks.js';

export interface ProposalUses {
  directives: Directive[];
  /** Continuation marks and argument enclosures. */
  marks: Node[];
  lineBreaks: LineBreak[];
}

const proposalsOf = (directive: Directive): Proposal[] =>
  directive.requirements.flatMap((requirement) => proposalOf(directive, requirement) ?? []);

export const isMark = ({ type }: Node): boolean =>
  type === 'continuation_mark' || type === 'argument_enclosure';

export function findProposalUses(
  snapshot: Snapshot,
  allDirectives: Directive[],
): ProposalUses | undefined {
  const directives = allDirectives.filter((directive) => proposalsOf(directive).length > 0);
  const marks = [...snapshot.ofType('continuation_mark', 'argument_enclosure')];
  if (!directives.length && !marks.length) return undefined;

  const semicolons = directives.find((directive) => proposalsOf(directive).includes('Semicolon'));
  const lineBreaks = findLineBreaks(snapshot, semicolons?.node.start ?? Infinity);
  return { directives, marks, lineBreaks };
}
