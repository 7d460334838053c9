// Comment-based help, as about_Comment_Based_Help places and divides it.

import { startsLine } from '../text/characters.js';
import { isTrivia, partsOf } from './navigate.js';
import type { Node, Snapshot } from './snapshot.js';

export interface HelpSection {
  /** In upper case, without the dot. */
  keyword: string;
  /** What follows the keyword on its line: a parameter's name, say. */
  argument: string;
  text: string;
}

export interface Help {
  synopsis?: string;
  description?: string;
  /** By each parameter's name, as the help spells it. */
  parameters: Record<string, string>;
  examples: string[];
  inputs: string[];
  outputs: string[];
  notes?: string;
  links: string[];
  /** All of the above and any other, in order. */
  sections: HelpSection[];
}

const KEYWORD_LINE = new RegExp(
  `^\\s*\\.(${[
    'synopsis',
    'description',
    'parameter',
    'example',
    'inputs',
    'outputs',
    'notes',
    'link',
    'component',
    'role',
    'functionality',
    'externalhelp',
    'forwardhelptargetname',
    'forwardhelpcategory',
    'remotehelprunspace',
  ].join('|')})(?:\\s([^]*))?$`,
  'i',
);

const LINE_END = /\r\n?|\n/;

const countLineEnds = (snapshot: Snapshot, first: Node, second: Node): number =>
  snapshot.lineOf(second.start) - snapshot.lineOf(first.end);

/** The comments on adjacent lines that run from this one, up or down. */
function runFrom(snapshot: Snapshot, first: Node | undefined, step: 1 | -1): Node[] {
  const run: Node[] = [];
  for (
    let next = first;
    next?.type === 'comment';
    next = next.parent?.children[next.place + step]
  ) {
    const last = run.at(-1);
    if (
      last &&
      (step > 0 ? countLineEnds(snapshot, last, next) : countLineEnds(snapshot, next, last)) > 1
    )
      break;
    run.push(next);
  }
  return step > 0 ? run : run.reverse();
}

function linesOf(snapshot: Snapshot, comments: Node[]): string[] {
  return comments.flatMap((comment) => {
    const text = snapshot.textOf(comment);
    return text.startsWith('<')
      ? text.slice(2).replace(/#>$/, '').split(LINE_END)
      : [text.replace(/^#+/, '')];
  });
}

function dedent(lines: string[]): string {
  const margin = lines.reduce(
    (least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least),
    Infinity,
  );
  return lines
    .map((line) => line.slice(margin).trimEnd())
    .join('\n')
    .replace(/^\n+/, '')
    .trimEnd();
}

function fromSections(sections: HelpSection[]): Help {
  // Where a keyword takes no argument, what is on its line is the start of its text.
  const texts = (keyword: string): string[] =>
    sections.filter((s) => s.keyword === keyword).map((s) => `${s.argument}\n${s.text}`.trim());
  const single = (keyword: string): Partial<Help> =>
    texts(keyword).length ? { [keyword.toLowerCase()]: texts(keyword).join('\n\n') } : {};
  return {
    ...single('SYNOPSIS'),
    ...single('DESCRIPTION'),
    parameters: Object.fromEntries(
      sections.filter((s) => s.keyword === 'PARAMETER').map((s) => [s.argument, s.text]),
    ),
    examples: texts('EXAMPLE'),
    inputs: texts('INPUTS'),
    outputs: texts('OUTPUTS'),
    ...single('NOTES'),
    links: texts('LINK'),
    sections,
  };
}

function parseHelp(snapshot: Snapshot, comments: Node[]): Help | undefined {
  const sections: { keyword: string; argument: string; lines: string[] }[] = [];
  for (const line of linesOf(snapshot, comments)) {
    const [, keyword, argument = ''] = KEYWORD_LINE.exec(line) ?? [];
    if (keyword)
      sections.push({ keyword: keyword.toUpperCase(), argument: argument.trim(), lines: [] });
    else sections.at(-1)?.lines.push(line);
  }
  return sections.length
    ? fromSections(
        sections.map(({ keyword, argument, lines }) => ({
          keyword,
          argument,
          text: dedent(lines),
        })),
      )
    : undefined;
}

/** At most one blank line may stand between help and what it describes. */
function commentsAbove(snapshot: Snapshot, node: Node): Node[] {
  const comment = node.parent?.children[node.place - 1];
  if (!comment || countLineEnds(snapshot, comment, node) > 2) return [];
  const run = runFrom(snapshot, comment, -1);
  // One that follows code on its line is about that code.
  const before = run[0] && node.parent?.children[run[0].place - 1];
  return before &&
    before.type !== '{' &&
    before.type !== '(' &&
    !startsLine(snapshot.text, run[0]?.start ?? 0)
    ? run.slice(1)
    : run;
}

/** Help at the start or the end of a body. What stands right above a function is that function's. */
export function helpInside(snapshot: Snapshot, body: Node | undefined): Help | undefined {
  if (!body) return undefined;
  const code = partsOf(body);
  const [first, last] = [code.find(({ type }) => type !== 'using_statement'), code.at(-1)];
  const taken = new Set(
    first?.type === 'function_definition' ? commentsAbove(snapshot, first) : [],
  );
  const candidates = body.children.filter(
    (child) =>
      isTrivia(child) && (!first || child.end <= first.start || child.start >= (last?.end ?? 0)),
  );
  for (const comment of candidates) {
    if (taken.has(comment)) continue;
    const run = runFrom(snapshot, comment, 1);
    for (const used of run) taken.add(used);
    const help = parseHelp(snapshot, run);
    if (help) return help;
  }
  return undefined;
}

export const helpAbove = (snapshot: Snapshot, node: Node): Help | undefined =>
  parseHelp(snapshot, commentsAbove(snapshot, node));

/** Help that is one plain text, as a parameter's is. */
export const plainHelp = (text: string): Help | undefined =>
  text ? fromSections([{ keyword: 'DESCRIPTION', argument: '', text }]) : undefined;

export const commentAbove = (snapshot: Snapshot, node: Node): string =>
  dedent(linesOf(snapshot, commentsAbove(snapshot, node)));
