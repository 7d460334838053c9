// Where a script uses the proposed continuation syntax.

import { hasLineEnd } from '../text/characters.js';
import type { Span } from '../text/ranges.js';
import { isTrivia } from '../syntax/navigate.js';
import { type Node, type Snapshot, TEXT_TYPES } from '../syntax/snapshot.js';
import { type Directive, proposalOf } from '../syntax/requires.js';

/** The space between two siblings, with a line end in it that PowerShell would not read past. */
export interface LineBreak extends Span {
  before: Node;
  after: Node;
  trivia: Node[];
}

export interface ProposalUses {
  directives: Directive[];
  /** Continuation marks and argument enclosures. */
  marks: Node[];
  lineBreaks: LineBreak[];
}

/** The nodes that a wrapped command can break across lines. */
const COMMAND_PARTS: ReadonlySet<string> = new Set([
  'command',
  'argument_enclosure',
  'bound_parameter',
  'redirection',
  'array_literal',
  'pipeline',
  'pipeline_chain',
  'background_statement',
]);

/** The nodes between whose children PowerShell skips any newline. */
const FREELY_BROKEN: ReadonlySet<string> = new Set([
  'program',
  'block',
  'script_block',
  'subexpression',
  'array_expression',
  'hashtable',
  'parenthesized_expression',
  'index_expression',
  'class_body',
  'enum_body',
  'switch_body',
  'dsc_settings',
  'parameter_list',
  'argument_list',
  'param_block',
  'parameter',
  'if_statement',
  'elseif_clause',
  'while_statement',
  'do_statement',
  'foreach_statement',
  'try_statement',
  'function_definition',
]);

/** The nodes in which PowerShell skips newlines after each operator or sign. */
const BROKEN_AFTER_SIGNS: ReadonlySet<string> = new Set([
  'binary_expression',
  'ternary_expression',
  'assignment',
  'hash_entry',
  'array_literal',
  'pipeline',
  'pipeline_chain',
  'for_statement',
]);

export function findProposalUses(
  snapshot: Snapshot,
  allDirectives: Directive[],
): ProposalUses | undefined {
  const switchesOn = (directive: Directive, name?: string): boolean =>
    directive.requirements.some((requirement) => {
      const proposal = proposalOf(directive, requirement);
      return name ? proposal === name : proposal;
    });
  const directives = allDirectives.filter((directive) => switchesOn(directive));
  const marks = snapshot.nodes.filter(
    ({ type }) => type === 'continuation_mark' || type === 'argument_enclosure',
  );
  if (!directives.length && !marks.length) return undefined;

  const semicolonsFrom =
    directives.find((directive) => switchesOn(directive, 'Semicolon'))?.node.start ?? Infinity;
  const lineBreaks = snapshot.nodes.flatMap((node) =>
    TEXT_TYPES.has(node.type) || FREELY_BROKEN.has(node.type)
      ? []
      : gapsIn(node).filter(
          (gap) =>
            (COMMAND_PARTS.has(node.type) || gap.end > semicolonsFrom) &&
            lineEndsIn(snapshot, gap).length > 0 &&
            !isStandard(snapshot, node, gap),
        ),
  );
  return { directives, marks, lineBreaks };
}

function gapsIn(parent: Node): LineBreak[] {
  const gaps: LineBreak[] = [];
  let before: Node | undefined;
  let trivia: Node[] = [];
  for (const after of parent.children) {
    if (isTrivia(after)) {
      trivia.push(after);
      continue;
    }
    if (before) gaps.push({ start: before.end, end: after.start, before, after, trivia });
    [before, trivia] = [after, []];
  }
  return gaps;
}

/** Where the line ends in a gap are, apart from those in block comments and after backticks. */
export function lineEndsIn(snapshot: Snapshot, { start, end, trivia }: LineBreak): number[] {
  const starts = [start, ...trivia.map((node) => node.end)];
  return starts.flatMap((from, i) =>
    [...snapshot.text.slice(from, trivia[i]?.start ?? end).matchAll(/\r\n?|\n/g)].map(
      ({ index }) => from + index,
    ),
  );
}

function isStandard(snapshot: Snapshot, parent: Node, gap: LineBreak): boolean {
  const { before, after } = gap;
  if (after.field === 'body' || (!before.isNamed && BROKEN_AFTER_SIGNS.has(parent.type)))
    return true;
  if (after.type === '|' || after.type === '||') {
    const ends = lineEndsIn(snapshot, gap);
    const hasBlankLine = ends.some(
      (at, i) => i > 0 && !snapshot.text.slice(ends[i - 1], at).trim(),
    );
    return (
      !hasBlankLine &&
      !gap.trivia.some(({ type, start }) => type === 'line_continuation' && start > (ends[0] ?? 0))
    );
  }
  return after.type === '}' && closesStatement(snapshot, parent);
}

/** Whether an enclosure's `}` is the last thing in its statement and on its line, so that the command can end before it. */
function closesStatement(snapshot: Snapshot, enclosure: Node): boolean {
  const command = enclosure.parent;
  const next = command?.parent?.children[command.place + 1];
  return (
    command?.end === enclosure.end &&
    /^(?:program|block|script_block)$/.test(command.parent?.type ?? '') &&
    (!next || hasLineEnd(snapshot.text.slice(command.end, next.start)))
  );
}
