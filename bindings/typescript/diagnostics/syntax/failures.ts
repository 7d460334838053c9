// Finds the places where the parser could not go on. An ERROR node holds what was read before such
// a place, and then `skipped` text or an unexpected token.

import { isTrivia, previousOf } from '../../syntax/navigate.js';
import type { Node, Snapshot } from '../../syntax/snapshot.js';
import type { Span } from '../../text/ranges.js';
import { CLOSERS, endsStatement, isCloser, isKeyword, isList, NEAR } from './brackets.js';
import { breaksLine, tokenFrom } from './tokens.js';

export interface Failure {
  snapshot: Snapshot;
  /** The ERROR or MISSING node, or the node with a hidden token missing. */
  node: Node;
  /** The node or token that was read last. */
  previous: Node | undefined;
  /** What could not be read after it. */
  next: Span;
  /** The text of `next`; empty at the end of the script. */
  token: string;
  /** Whether the line or the script ends between the two. */
  endsLine: boolean;
  /** The brackets that were open in the unfinished construct, outermost first. */
  brackets: Node[];
  /** The innermost of those. */
  bracket: Node | undefined;
  /** The keyword of the unfinished statement or clause, inside that bracket. */
  keyword: Node | undefined;
}

/** Follows the brackets and keywords among the children of an unfinished construct. */
class Reading {
  readonly brackets: Node[] = [];
  /** One for the outside, and one for each open bracket. */
  readonly keywords: (Node | undefined)[] = [undefined];
  last: Node | undefined;

  constructor(items: readonly Node[] = []) {
    for (const item of items) if (!isTrivia(item)) this.take(item);
  }

  /** False for a closing bracket that closes nothing here, and for a command in place of a key. */
  take(item: Node): boolean {
    const { brackets, keywords } = this;
    const isAtKey = brackets.at(-1)?.type === '@{' && this.last?.type !== '=';
    if (isAtKey && (item.type === 'command' || item.type === 'pipeline')) return false;
    if (isCloser(item.type)) {
      if (CLOSERS[brackets.at(-1)?.type ?? ''] !== item.type) return false;
      brackets.pop();
      keywords.pop();
    } else if (CLOSERS[item.type]) {
      brackets.push(item);
      keywords.push(undefined);
    } else if (endsStatement(item)) {
      keywords[brackets.length] = undefined;
    } else if (isKeyword(item) && keywords.at(-1)?.type !== 'using') {
      keywords[brackets.length] = item;
    }
    this.last = item;
    return true;
  }
}

/** Of a long list, the first child stands in for all that is far away. */
function readSiblingsBefore({ parent, place }: Node): Reading {
  if (!parent || place === 0) return new Reading();
  const near = parent.children.slice(Math.max(1, place - NEAR), place);
  return new Reading([...parent.children.slice(0, 1), ...near]);
}

function failureOf(
  snapshot: Snapshot,
  node: Node,
  reading: Reading,
  stop: number,
  previous = reading.last ?? previousOf(node),
): Failure {
  const next = tokenFrom(snapshot.text, stop);
  const token = snapshot.textOf(next);
  const space = previous ? snapshot.text.slice(previous.end, next.start) : '';
  return {
    snapshot,
    node,
    previous,
    next,
    token,
    endsLine: token === '' || breaksLine(space),
    brackets: reading.brackets,
    bracket: reading.brackets.at(-1),
    keyword: reading.keywords.at(-1),
  };
}

const isUnread = (item: Node): boolean =>
  item.type === 'skipped' || item.type === 'ERROR' || item.isUnexpected;

function failureInError(snapshot: Snapshot, error: Node): Failure {
  const reading = isList(error.parent) ? new Reading() : readSiblingsBefore(error);
  const items = error.children.filter((item) => !isTrivia(item));
  const unfit = items.find((item) => isUnread(item) || !reading.take(item));
  return failureOf(snapshot, error, reading, unfit?.start ?? items.at(-1)?.end ?? error.start);
}

function failureAtMissing(snapshot: Snapshot, missing: Node): Failure {
  const reading = readSiblingsBefore(missing);
  let previous = reading.last ?? previousOf(missing);
  let holder = missing.parent;
  for (; !previous && holder && !isList(holder.parent); holder = holder.parent) {
    previous = previousOf(holder);
  }
  return failureOf(snapshot, missing, reading, missing.start, previous);
}

/** What may stand right before another entry of its list. */
const ENDS_ITSELF = /_(?:statement|definition|clause|block)$|^dsc_/;

/** The token that a list lacks is a line end, if two of its entries share a line. */
function failureBetweenEntries(snapshot: Snapshot, list: Node): Failure | undefined {
  const entries = list.children.filter((child) => !isTrivia(child));
  const place = entries.findIndex((entry, place) => {
    const before = entries[place - 1];
    if (!before?.isNamed || !entry.isNamed || ENDS_ITSELF.test(before.type)) return false;
    return !breaksLine(snapshot.text.slice(before.end, entry.start));
  });
  const unexpected = entries[place];
  if (!unexpected) return undefined;
  return failureOf(snapshot, list, new Reading(entries.slice(0, place)), unexpected.start);
}

function failureAt(snapshot: Snapshot, node: Node): Failure | undefined {
  if (node.type === 'ERROR') return failureInError(snapshot, node);
  if (node.isMissing) return failureAtMissing(snapshot, node);
  if (!node.lacksHiddenToken) return undefined;
  const inList = isList(node) ? failureBetweenEntries(snapshot, node) : undefined;
  return inList ?? failureOf(snapshot, node, new Reading(node.children), node.end);
}

/** Nodes in the order in which the parser finishes them. */
const byEnd = (a: Node, b: Node): number =>
  a.index + a.size - (b.index + b.size) || b.index - a.index;

/** In the text's order. */
export function findFailures(snapshot: Snapshot): Failure[] {
  const failures = snapshot.faults.flatMap((node) => failureAt(snapshot, node) ?? []);
  return failures.sort((a, b) => a.next.start - b.next.start || byEnd(a.node, b.node));
}
