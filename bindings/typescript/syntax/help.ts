// Where comment-based help may stand, by the rules of PowerShell's HelpCommentsParser.

import { startsLine } from '../text/characters.js';
import { dedent, type Help, helpFromSections, helpLinesOf, parseHelp } from './help-text.js';
import { fieldOf, isTrivia } from './navigate.js';
import type { Node, Snapshot } from './snapshot.js';

export type { Help, HelpSection } from './help-text.js';

/** In lines: at most one blank line may stand between help and what it describes. */
const PROXIMITY = 2;

/** What may stand before a script's first statement. */
const PREAMBLE = new Set(['using_statement', 'param_block', 'trap_statement', ';']);

type Comment = Node & { type: 'comment' | 'requires_directive' };

export const isComment = (node: Node | undefined): node is Comment =>
  node?.type === 'comment' || node?.type === 'requires_directive';

const siblingOf = (node: Node, step: number): Node | undefined =>
  node.parent?.children[node.place + step];

const linesBetween = (snapshot: Snapshot, first: Node, second: Node): number =>
  snapshot.lineOf(second.start) - snapshot.lineOf(first.end);

export function startsRun(snapshot: Snapshot, comment: Node): boolean {
  const before = siblingOf(comment, -1);
  return !isComment(before) || linesBetween(snapshot, before, comment) > 1;
}

/** The comments on adjacent lines, from this one down. */
export function runFrom(snapshot: Snapshot, first: Node | undefined): Node[] {
  const run: Node[] = [];
  for (let next = first; isComment(next); next = siblingOf(next, 1)) {
    if (linesBetween(snapshot, run.at(-1) ?? next, next) > 1) break;
    run.push(next);
  }
  return run;
}

/** The comments on adjacent lines, down to this one. */
function runUpTo(snapshot: Snapshot, last: Node | undefined): Node[] {
  const run: Node[] = [];
  for (let next = last; isComment(next); next = siblingOf(next, -1)) {
    if (linesBetween(snapshot, next, run.at(-1) ?? next) > 1) break;
    run.push(next);
  }
  return run.reverse();
}

export const isCloseAbove = (snapshot: Snapshot, comment: Node, node: Node): boolean =>
  linesBetween(snapshot, comment, node) <= PROXIMITY;

function runAbove(snapshot: Snapshot, node: Node): Node[] {
  const comment = siblingOf(node, -1);
  return comment && isCloseAbove(snapshot, comment, node) ? runUpTo(snapshot, comment) : [];
}

/** Whether help at the top of a script is too close to its first function to be the script's. */
function isNearFirstFunction(snapshot: Snapshot, comment: Node): boolean {
  const first = snapshot.root.children.find((node) => !isTrivia(node) && !PREAMBLE.has(node.type));
  return first?.type === 'function_definition' && isCloseAbove(snapshot, comment, first);
}

/** The first run of comments before a body's code that is help; else the last run after it. */
export function helpInside(snapshot: Snapshot, body: Node): Help | undefined {
  const { children } = body;
  const braces = body === snapshot.root ? 0 : 1;
  let run = runFrom(snapshot, children[braces]);
  for (let last; (last = run.at(-1)); run = runFrom(snapshot, siblingOf(last, 1))) {
    const help = parseHelp(snapshot, run);
    if (!help) continue;
    if (body === snapshot.root && isNearFirstFunction(snapshot, last)) break;
    return help;
  }
  return parseHelp(snapshot, runUpTo(snapshot, children.at(-1 - braces)));
}

const helpAbove = (snapshot: Snapshot, node: Node): Help | undefined =>
  parseHelp(snapshot, runAbove(snapshot, node));

/** A definition's help. That above it comes first, and is all that a configuration can have. */
export function helpOf(snapshot: Snapshot, definition: Node): Help | undefined {
  const body = fieldOf(definition, 'body');
  const mayHoldHelp =
    body?.type === 'script_block' && definition.type !== 'configuration_definition';
  return helpAbove(snapshot, definition) ?? (mayHoldHelp ? helpInside(snapshot, body) : undefined);
}

/** Help that is one plain text, as a parameter's is. */
export const plainHelp = (text: string): Help | undefined =>
  text ? helpFromSections([{ keyword: 'DESCRIPTION', argument: '', text }]) : undefined;

/** A comment that follows code on its line is about that code, and is left out. */
export function commentAbove(snapshot: Snapshot, node: Node): string {
  const run = runAbove(snapshot, node);
  const [first] = run;
  const followsCode =
    first && siblingOf(first, -1)?.type !== '(' && !startsLine(snapshot.text, first.start);
  const lines = helpLinesOf(snapshot, followsCode ? run.slice(1) : run);
  return dedent(lines.map(({ text }) => text));
}
