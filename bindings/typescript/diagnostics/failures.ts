// Finds the places where the parser could not go on. An ERROR node holds what was read before such a place, and then
// `skipped` text or an unexpected token.

import { BLANKS } from '../text/characters.js';
import type { Span } from '../text/ranges.js';
import { isTrivia, previousOf } from '../syntax/navigate.js';
import type { Node, Snapshot } from '../syntax/snapshot.js';

export interface Failure {
  /** The text that could not be read there; empty at the end of the script. */
  next: Span;
  /** The node or token that was read last. */
  previous: Node | undefined;
  /** The brackets that were open in the unfinished construct, outermost first. */
  brackets: Node[];
  /** The keyword of the unfinished statement or clause, inside the innermost of those brackets. */
  keyword: Node | undefined;
  /** The ERROR or MISSING node, or the node with a hidden token missing. */
  node: Node;
}

export const CLOSERS: Partial<Record<string, string>> = {
  '(': ')',
  '$(': ')',
  '@(': ')',
  '{': '}',
  '@{': '}',
  '-{': '}',
  '[': ']',
  '?[': ']',
};

export const isCloser = (text: string): boolean => text === ')' || text === '}' || text === ']';

export const isList = (node: Node | null): boolean =>
  /^(?:program|block|script_block|subexpression|array_expression|hashtable|dsc_settings|\w+_body)$/.test(
    node?.type ?? '',
  );

const TRIVIA = new RegExp(`[${BLANKS}\\r\\n]+|\`[${BLANKS}\\r\\n]|#[^\\r\\n]*|<#[^]*?#>`, 'y');
const TOKEN = new RegExp(
  `&&|\\|\\||[$@]\\(|@\\{|\\$\\{[^\\r\\n}]{0,80}\\}?|[(){}[\\],;|&]|[^${BLANKS}\\r\\n(){},;|&]{1,80}`,
  'y',
);

/** Roughly the token at or after an index. */
function tokenFrom({ text }: Snapshot, index: number): Span {
  let start = index;
  for (TRIVIA.lastIndex = start; TRIVIA.test(text);) start = TRIVIA.lastIndex;
  TOKEN.lastIndex = start;
  return { start, end: TOKEN.test(text) ? TOKEN.lastIndex : start };
}

/** Follows the brackets and keywords among the children of an unfinished construct. */
class Reading {
  readonly brackets: Node[] = [];
  private readonly keywords: (Node | undefined)[] = [undefined];
  private last: Node | undefined;

  /** False for a closing bracket that closes nothing here. */
  take(item: Node): boolean {
    if (isCloser(item.type)) {
      if (CLOSERS[this.brackets.at(-1)?.type ?? ''] !== item.type) return false;
      this.brackets.pop();
      this.keywords.pop();
    } else if (CLOSERS[item.type]) {
      this.brackets.push(item);
      this.keywords.push(undefined);
    } else if (item.type === ';' || /_statement$|_definition$/.test(item.type)) {
      this.keywords[this.brackets.length] = undefined;
    } else if (
      !item.isNamed &&
      /^[a-z]/.test(item.type) &&
      this.keywords.at(-1)?.type !== 'using'
    ) {
      this.keywords[this.brackets.length] = item;
    }
    this.last = item;
    return true;
  }

  failure(next: Span, node: Node): Failure {
    return {
      next,
      previous: this.last ?? previousOf(node),
      brackets: this.brackets,
      keyword: this.keywords.at(-1),
      node,
    };
  }
}

/** Far enough back to reach the opening bracket or keyword of any construct but a list, whose first child does for that. */
const NEAR = 12;

function readSiblingsBefore(node: Node): Reading {
  const reading = new Reading();
  const siblings = node.parent?.children ?? [];
  const near = siblings.slice(Math.max(1, node.place - NEAR), node.place);
  for (const item of [...siblings.slice(0, Math.min(1, node.place)), ...near])
    if (!isTrivia(item)) reading.take(item);
  return reading;
}

function failureIn(snapshot: Snapshot, error: Node): Failure {
  const reading = isList(error.parent) ? new Reading() : readSiblingsBefore(error);
  const items = error.children.filter((item) => !isTrivia(item));
  const stop = items.find(
    (item) =>
      item.type === 'skipped' || item.type === 'ERROR' || item.isUnexpected || !reading.take(item),
  );
  return reading.failure(
    tokenFrom(snapshot, stop?.start ?? items.at(-1)?.end ?? error.start),
    error,
  );
}

function failureAt(snapshot: Snapshot, missing: Node): Failure {
  const failure = readSiblingsBefore(missing).failure(tokenFrom(snapshot, missing.start), missing);
  for (
    let holder = missing.parent;
    !failure.previous && holder && !isList(holder.parent);
    holder = holder.parent
  ) {
    failure.previous = previousOf(holder);
  }
  return failure;
}

/** In the text's order. */
export function findFailures(snapshot: Snapshot): Failure[] {
  const failures = snapshot.nodes.flatMap((node) => {
    if (node.type === 'ERROR') return [failureIn(snapshot, node)];
    if (node.isMissing) return [failureAt(snapshot, node)];
    if (!node.lacksHiddenToken) return [];
    const reading = new Reading();
    for (const item of node.children) if (!isTrivia(item)) reading.take(item);
    return [reading.failure(tokenFrom(snapshot, node.end), node)];
  });
  return failures.sort((a, b) => a.next.start - b.next.start || b.node.index - a.node.index);
}
