// Comments that were plainly meant as help, and that PowerShell will not show.

import {
  helpInside,
  helpOf,
  isCloseAbove,
  isComment,
  runFrom,
  startsRun,
} from '../../syntax/help.js';
import {
  findHelpFaults,
  HELP_KEYWORDS,
  type HelpFault,
  type HelpLine,
  helpLinesOf,
} from '../../syntax/help-text.js';
import { isOneOf } from '../../syntax/navigate.js';
import type { Node, Snapshot } from '../../syntax/snapshot.js';
import { Survey } from '../../syntax/survey.js';
import type { Span } from '../../text/ranges.js';
import { indentAt, insert, lineEndOf, replace, safeFix, suggestion } from '../fixes.js';
import { type Explanation, type Fix, quote } from '../report.js';
import { nearest } from '../spelling.js';
import type { Topic } from '../topic.js';

const LOST = 'so PowerShell ignores all of this help';
/** Those that no other kind of comment has. */
const TELLING_KEYWORDS = new Set<string | undefined>([
  'SYNOPSIS',
  'DESCRIPTION',
  'PARAMETER',
  'EXAMPLE',
]);
const MAY_HOLD_KEYWORD = /\.(?:synopsis|description|parameter|example)/i;

const openerOf = ({ start, end }: Node): Span => ({ start, end: Math.min(end, start + 2) });

function trimmed({ start, end, text }: HelpLine): Span {
  return { start: end - text.trimStart().length, end: start + text.trimEnd().length };
}

function keywordOf(line: HelpLine): Span {
  const { start } = trimmed(line);
  return { start, end: start + (/^\.\S*/.exec(line.text.trimStart())?.[0].length ?? 0) };
}

/** What starts a new line of the same comment, in line with this one's keyword. */
function lineBreakFor({ text }: Snapshot, line: HelpLine): string {
  const { comment } = line;
  const { start } = keywordOf(line);
  const signs = text[comment.start] === '#' ? text.slice(comment.start, start) : '';
  return lineEndOf(text) + indentAt(text, start) + signs;
}

type Explainer = (snapshot: Snapshot, line: HelpLine) => [span: Span, fault: string, fix?: Fix];

const EXPLAINERS: Record<HelpFault['kind'], Explainer> = {
  'unknown-keyword'(snapshot, line) {
    const span = keywordOf(line);
    const fault = `${quote(snapshot, span)} is no help keyword, ${LOST}`;
    const meant = nearest(line.keyword ?? '', HELP_KEYWORDS.keys());
    if (!meant) return [span, `${fault}; no other line may start with a dot and a word`];
    const fix = suggestion(`Write .${meant}`, replace(span, `.${meant}`));
    return [span, `${fault}; write \`.${meant}\``, fix];
  },
  'surplus-argument'(snapshot, line) {
    const span = keywordOf(line);
    const words = { start: trimmed(line).end - line.argument.length, end: trimmed(line).end };
    const edit = replace({ start: span.end, end: words.start }, lineBreakFor(snapshot, line));
    // On a line of their own, such words would be another keyword.
    const fix = line.argument.startsWith('.') ? undefined : safeFix('Start a new line', edit);
    const fault = `${quote(snapshot, span)} must stand alone on its line, ${LOST}`;
    return [words, `${fault}; move these words to the next`, fix];
  },
  'missing-argument': (snapshot, line) => [
    keywordOf(line),
    `${quote(snapshot, keywordOf(line))} lacks a name on its own line, ${LOST}`,
  ],
  'stray-text': (_, line) => [trimmed(line), `this text belongs to no help keyword, ${LOST}`],
};

/** Where the stray text is a comment of its own, a blank line sets the help apart from it. */
function explainCommentAbove(
  snapshot: Snapshot,
  lines: HelpLine[],
  stray: HelpLine,
): Explanation | undefined {
  const { comment } = lines.find(({ keyword }) => keyword) ?? stray;
  const above = comment.parent?.children[comment.place - 1];
  const startsWithKeyword = lines.find(
    (line) => line.comment === comment && line.text.trim(),
  )?.keyword;
  if (!above || comment.start <= stray.start || !startsWithKeyword) return undefined;
  const isOnLineAbove = snapshot.lineOf(above.end) < snapshot.lineOf(comment.start);
  const edit = insert(above.end, lineEndOf(snapshot.text));
  const fix = isOnLineAbove ? safeFix('Add a blank line', edit) : undefined;
  const fault = `the comment right above counts as the start of the help, ${LOST}`;
  return ['ignored-help', openerOf(comment), `${fault}; put a blank line between them`, fix];
}

/** A run of comments with keywords of help, at the edge of a function or a script. */
interface Candidate {
  run: Node[];
  first: Node;
  last: Node;
}

/** Comments are skipped only so far, which keeps a script of nothing but comments linear. */
const MOST_COMMENTS = 100;

function codeBeside(comment: Node, step: 1 | -1): Node | undefined {
  const siblings = comment.parent?.children ?? [];
  let place = comment.place;
  while (isComment(siblings[place]) && Math.abs(place - comment.place) < MOST_COMMENTS)
    place += step;
  return siblings[place];
}

const isInPreamble = isOneOf('param_block', 'using_statement');

function ownerOf(snapshot: Snapshot, { first, last }: Candidate): Node | undefined {
  const [above, below] = [codeBeside(first, -1), codeBeside(last, 1)];
  const isAtTop = !above || above.type === '{';
  if (below?.type === 'function_definition' && below.place === last.place + 1) {
    if (!isAtTop || isCloseAbove(snapshot, last, below)) return below;
  }
  const isAtBottom = !below || below.type === '}';
  if (!isAtTop && !isAtBottom && !isInPreamble(above)) return undefined;
  const body = first.parent;
  if (body?.type === 'program') return body;
  return body?.parent?.type === 'function_definition' ? body.parent : undefined;
}

function explainPlace(
  snapshot: Snapshot,
  candidate: Candidate,
  owner: Node,
): Explanation | undefined {
  const { first, last } = candidate;
  const opener = openerOf(first);
  if (owner.start >= last.end) {
    if (isCloseAbove(snapshot, last, owner)) return undefined;
    const space = lineEndOf(snapshot.text) + indentAt(snapshot.text, owner.start);
    const edit = replace({ start: last.end, end: owner.start }, space);
    const fault = 'PowerShell ignores help that has two blank lines between it and its function';
    return ['ignored-help', opener, fault, safeFix('Remove the blank lines', edit)];
  }
  const above = codeBeside(first, -1);
  if (!isInPreamble(above)) return undefined;
  const keyword = above?.type === 'param_block' ? 'param' : 'using';
  return ['ignored-help', opener, `PowerShell ignores help after \`${keyword}\`; move it above`];
}

/** What PowerShell has against a candidate, going by its text and its neighbours alone. */
function explain(snapshot: Snapshot, candidate: Candidate): Explanation | undefined {
  const owner = ownerOf(snapshot, candidate);
  const lines = owner ? helpLinesOf(snapshot, candidate.run) : [];
  if (!owner || !lines.some(({ keyword }) => TELLING_KEYWORDS.has(keyword))) return undefined;
  const [fault] = findHelpFaults(lines);
  if (!fault) return explainPlace(snapshot, candidate, owner);
  const { kind, line } = fault;
  const ofCommentAbove = kind === 'stray-text' && explainCommentAbove(snapshot, lines, line);
  return ofCommentAbove || ['ignored-help', ...EXPLAINERS[kind](snapshot, line)];
}

const SUSPECTS = new Survey({ comment: suspectFrom, requires_directive: suspectFrom });

function suspectFrom(first: Node, snapshot: Snapshot): Candidate | undefined {
  if (!startsRun(snapshot, first)) return undefined;
  const run = runFrom(snapshot, first);
  if (!run.some((comment) => MAY_HOLD_KEYWORD.test(snapshot.textOf(comment)))) return undefined;
  const candidate = { run, first, last: run.at(-1) ?? first };
  return explain(snapshot, candidate) && candidate;
}

/** What has help from elsewhere has lost none. */
export const checkHelp: Topic = ({ snapshot }, report) => {
  const seen = new Set<Node>();
  for (const candidate of SUSPECTS.of(snapshot)) {
    const owner = ownerOf(snapshot, candidate);
    if (!owner || seen.has(owner)) continue;
    seen.add(owner);
    const help = owner === snapshot.root ? helpInside(snapshot, owner) : helpOf(snapshot, owner);
    const explanation = help ? undefined : explain(snapshot, candidate);
    if (explanation) report(...explanation);
  }
};
