// Rewrites the proposed continuation syntax with backticks, leaving every line on its number.

import { PoshError } from '../text/errors.js';
import { isBlank } from '../text/characters.js';
import type { Span } from '../text/ranges.js';
import type { Node, Snapshot } from '../syntax/snapshot.js';
import { type Directive, type FragmentParser, proposalOf } from '../syntax/requires.js';
import { lineEndsIn } from './line-breaks.js';
import { assertSameReading } from './same-reading.js';
import type { ProposalUses } from './uses.js';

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
  const inOrder = changes.toSorted((a, b) => a.start - b.start || a.end - b.end);
  for (const { start, end, text: replacement } of inOrder) {
    if (start > at) pieces.push(text.slice(at, start));
    // A backtick that touched a word would join it.
    const before = pieces.at(-1) ?? '';
    const needsBlank = replacement === '`' && !isPlainBlank(before, before.length - 1);
    if (replacement) pieces.push(needsBlank ? ` ${replacement}` : replacement);
    at = end;
  }
  return pieces.join('') + text.slice(at);
}

const isPlainBlank = (text: string, index: number): boolean =>
  isBlank(text[index]) && text[index - 1] !== '`';

function removeMark({ text }: Snapshot, mark: Node): Change[] {
  const tokens =
    mark.type === 'continuation_mark' ? [mark] : mark.children.filter(({ isNamed }) => !isNamed);
  return tokens.map(({ start, end }) => {
    const touchesNext = /\S/.test(text.charAt(end));
    if (touchesNext) return { start, end, text: ' ' };
    let from = start;
    while (isPlainBlank(text, from - 1)) from--;
    return { start: from, end, text: '' };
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
  if (/^#requires\s/i.test(text)) {
    throw new PoshError(
      'cannot-lower',
      `The #Requires on line ${snapshot.lineOf(comment.start)} stands inside a statement that ` +
        'needs backticks. Move it above that statement.',
    );
  }
  return `<#${text.slice(1).replaceAll('#>', '# >').trimEnd()} #>`;
}
