// Rewrites the proposed continuation syntax with backticks, leaving every line on its number.

import { PoshError } from '../text/errors.js';
import { isBlank } from '../text/characters.js';
import type { Span } from '../text/ranges.js';
import { isTrivia } from '../syntax/navigate.js';
import type { Node, Snapshot } from '../syntax/snapshot.js';
import { type Directive, type FragmentParser, proposalOf } from '../syntax/requires.js';
import { lineEndsIn, type ProposalUses } from './uses.js';

interface Change extends Span {
  text: string;
}

export function lower(snapshot: Snapshot, uses: ProposalUses, parse: FragmentParser): string {
  const comments = new Map(
    uses.directives.map((directive) => [directive.node, withoutProposals(directive)]),
  );
  const changes = uses.marks.flatMap((mark) => removeMark(snapshot, mark));
  for (const lineBreak of uses.lineBreaks) {
    for (const comment of lineBreak.trivia) {
      const text = comments.get(comment) ?? snapshot.textOf(comment);
      if (text.startsWith('#')) comments.set(comment, asBlockComment(snapshot, comment, text));
    }
    for (const at of lineEndsIn(snapshot, lineBreak))
      changes.push({ start: at, end: at, text: '`' });
  }
  for (const [{ start, end }, text] of comments) changes.push({ start, end, text });

  const lowered = applyChanges(snapshot.text, changes);
  assertSameReading(snapshot, parse(lowered));
  return lowered;
}

function applyChanges(text: string, changes: Change[]): string {
  const pieces: string[] = [];
  let at = 0;
  for (const { start, end, text: replacement } of changes.sort(
    (a, b) => a.start - b.start || a.end - b.end,
  )) {
    if (start > at) pieces.push(text.slice(at, start));
    // A backtick that touched a word would join it.
    const needsBlank = replacement === '`' && !isBlank(pieces.at(-1)?.at(-1));
    if (replacement) pieces.push(needsBlank ? ` ${replacement}` : replacement);
    at = end;
  }
  return pieces.join('') + text.slice(at);
}

function removeMark({ text }: Snapshot, mark: Node): Change[] {
  const tokens =
    mark.type === 'continuation_mark' ? [mark] : mark.children.filter(({ isNamed }) => !isNamed);
  return tokens.map(({ start, end }) => {
    let from = start;
    const isSetOff = /\s|^$/.test(text.charAt(end));
    while (isSetOff && text[from - 2] !== '`' && isBlank(text[from - 1])) from--;
    return { start: from, end, text: isSetOff ? '' : ' ' };
  });
}

/** A directive with its proposals turned into a plain comment. */
function withoutProposals(directive: Directive): string {
  const { fragment, requirements } = directive;
  const spans = requirements
    .filter((requirement) => proposalOf(directive, requirement))
    .map(({ parameter, value }) => ({ start: parameter?.start ?? 0, end: value?.end ?? 0 }));
  if (spans.length === requirements.length) return `# ${fragment.text}`;
  const rest = applyChanges(
    fragment.text,
    spans.map(({ start, end }) => ({ start: start - 1, end, text: '' })),
  );
  return `#${rest} # ${spans.map((span) => fragment.textOf(span)).join(' ')}`;
}

/** A line comment would swallow the backtick after it. */
function asBlockComment(snapshot: Snapshot, comment: Node, text: string): string {
  if (/^#requires/i.test(text)) {
    throw new PoshError(
      'cannot-lower',
      `The #Requires on line ${snapshot.lineOf(comment.start)} stands inside a statement that needs backticks. Move it above that statement.`,
    );
  }
  return `<#${text.slice(1).replaceAll('#>', '# >').trimEnd()} #>`;
}

/** The nodes that both forms have in common. */
function essence({ nodes }: Snapshot): Node[] {
  const isProposed = ({ type, isNamed, parent }: Node): boolean =>
    type === 'continuation_mark' ||
    type === 'argument_enclosure' ||
    (!isNamed && parent?.type === 'argument_enclosure');
  return nodes.filter(
    (node) => !isTrivia(node) && node.type !== 'help_keyword' && !isProposed(node),
  );
}

/** A few scripts have no form with backticks, such as one with more arguments on the line after a `--%`. */
function assertSameReading(original: Snapshot, lowered: Snapshot): void {
  const [before, after] = [essence(original), essence(lowered)];
  const differing = before.find((node, i) => {
    const other = after[i];
    return (
      node.type !== other?.type ||
      node.field !== other.field ||
      (node.parent && !node.children.length && original.textOf(node) !== lowered.textOf(other))
    );
  });
  if (!differing && before.length === after.length && !lowered.hasError) return;
  const line = original.lineOf((differing ?? before.at(-1))?.start ?? 0);
  throw new PoshError(
    'cannot-lower',
    `Line ${line} has no standard form on the same lines: PowerShell would read it otherwise. Put that command on one line.`,
  );
}
