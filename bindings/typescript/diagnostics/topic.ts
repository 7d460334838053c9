// How to add a diagnostic:
//
// 1. Add its code to the fitting list in codes.ts, which also sets its severity.
// 2. Add a check to a topic in checks/, under the type of node that it looks at:
//
//      export const checkRanges = topic({
//        local: {
//          binary_expression(node, { snapshot }, report) {
//            if (operatorOf(node) === '..' && fieldOf(node, 'left')?.type === 'hashtable') {
//              report('invalid-range', node, `${quote(snapshot, node)} is no range of numbers`);
//            }
//          },
//        },
//      });
//
//    A new topic also goes into a list in index.ts. `node dist/cli.js parse` shows a script's
//    nodes, and ../syntax/navigate.ts has the steps between them.
// 3. Add a row with an example to docs/diagnostics.md. A test runs it.

import type { CallOptions } from '../commands/callees.js';
import type { ProposalUses } from '../proposals/uses.js';
import type { Directive, FragmentParser } from '../syntax/requires.js';
import type { Node, Snapshot, SnapshotType } from '../syntax/snapshot.js';
import { Survey, type Visitor } from '../syntax/survey.js';
import type { OriginalBytes } from '../text/original-bytes.js';
import type { Report } from './report.js';

/** The script that is being checked. */
export interface Subject {
  snapshot: Snapshot;
  directives: Directive[];
  proposalUses: ProposalUses | undefined;
  acceptsProposals: boolean;
  /** Without them, the parameters of calls are not checked. */
  calls: CallOptions | undefined;
  /** Whether the script is for Windows PowerShell 5.1. */
  isLegacy: boolean;
  /** Undefined for a script that came as a string. */
  original: OriginalBytes | undefined;
  parseFragment: FragmentParser;
}

export type Check = (node: Node, subject: Subject, report: Report) => void;

/** By the type of node that each looks at. */
export type Checks = Partial<Record<SnapshotType, Check>>;

/** Checks a whole script, on each call of `diagnostics()`. */
export type Topic = (subject: Subject, report: Report) => void;

interface TopicChecks {
  /**
   * Whether these report may depend only on the node's own statement, the statements next to it,
   * and the types of its ancestors. One that found nothing does not run again until an edit comes
   * that near. Most checks belong here.
   */
  local?: Checks;
  /** These may read anything. They run again after every edit, so they must be quick. */
  wide?: Checks;
}

export function topic({ local = {}, wide = {} }: TopicChecks): Topic {
  const visitors = Object.entries(local).map(([type, check]) => [type, nodeIfFaulty(check)]);
  // Only the nodes are remembered, since the positions and line numbers in a report move.
  const suspects = new Survey<Node, Subject>(Object.fromEntries(visitors));
  const wideTypes = Object.keys(wide) as SnapshotType[];
  return (subject, report) => {
    const { snapshot } = subject;
    for (const node of suspects.of(snapshot, subject)) local[node.type]?.(node, subject, report);
    for (const node of snapshot.ofType(...wideTypes)) wide[node.type]?.(node, subject, report);
  };
}

function nodeIfFaulty(check: Check): Visitor<Node, Subject> {
  return (node, subject) => {
    let isFaulty = false;
    check(node, subject, () => (isFaulty = true));
    return isFaulty ? node : undefined;
  };
}

/** The same check for several types. */
export function forTypes(types: readonly SnapshotType[], check: Check): Checks {
  return Object.fromEntries(types.map((type) => [type, check]));
}
