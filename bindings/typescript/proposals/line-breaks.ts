// The line ends that only a proposal lets a statement go on past.

import { isTrivia } from '../syntax/navigate.js';
import { type Node, type Snapshot, TEXT_TYPES } from '../syntax/snapshot.js';
import { hasLineEnd } from '../text/characters.js';
import type { Span } from '../text/ranges.js';

/** The space between two siblings, with a line end in it that PowerShell would not read past. */
export interface LineBreak extends Span {
  before: Node;
  after: Node;
  trivia: Node[];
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

const STATEMENT_LISTS: ReadonlySet<string> = new Set(['program', 'block', 'script_block']);

/** From the index `semicolonsFrom` on, any statement may break, and not only a command. */
export function findLineBreaks(snapshot: Snapshot, semicolonsFrom: number): LineBreak[] {
  return snapshot.nodes.flatMap((node) => {
    if (TEXT_TYPES.has(node.type) || FREELY_BROKEN.has(node.type)) return [];
    return gapsIn(node).filter((gap) => {
      const mayBreak = COMMAND_PARTS.has(node.type) || gap.end > semicolonsFrom;
      return mayBreak && lineEndsIn(snapshot, gap).length > 0 && !isStandard(snapshot, node, gap);
    });
  });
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
  return starts.flatMap((from, place) => {
    const space = snapshot.text.slice(from, trivia[place]?.start ?? end);
    return [...space.matchAll(/\r\n?|\n/g)].map(({ index }) => from + index);
  });
}

/** Whether PowerShell itself reads past the line ends in a gap. */
function isStandard(snapshot: Snapshot, parent: Node, gap: LineBreak): boolean {
  const { before, after } = gap;
  const followsSign = !before.isNamed && BROKEN_AFTER_SIGNS.has(parent.type);
  if (followsSign || after.field === 'body') return true;
  if (after.type === '|' || after.type === '||') return reachesLeadingPipe(snapshot, gap);
  return after.type === '}' && closesStatement(snapshot, parent);
}

/** PowerShell looks for a leading pipe past comment lines, but not past blank or continued ones. */
function reachesLeadingPipe(snapshot: Snapshot, gap: LineBreak): boolean {
  const ends = lineEndsIn(snapshot, gap);
  const [firstEnd = 0] = ends;
  const hasBlankLine = ends.some(
    (end, place) => place > 0 && !snapshot.text.slice(ends[place - 1], end).trim(),
  );
  const hasContinuedLine = gap.trivia.some(
    ({ type, start }) => type === 'line_continuation' && start > firstEnd,
  );
  return !hasBlankLine && !hasContinuedLine;
}

/**
 * Whether an enclosure's `}` is the last thing in its statement and on its line, so that the
 * command can end before it.
 */
function closesStatement(snapshot: Snapshot, enclosure: Node): boolean {
  const command = enclosure.parent;
  const list = command?.parent;
  if (command?.end !== enclosure.end || !list || !STATEMENT_LISTS.has(list.type)) return false;
  const next = list.children[command.place + 1];
  return !next || hasLineEnd(snapshot.text.slice(command.end, next.start));
}
