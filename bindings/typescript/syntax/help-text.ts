// Reads a run of comments as help, by the rules of PowerShell's HelpCommentsParser. One line that
// breaks them makes the whole run a plain comment.

import type { Span } from '../text/ranges.js';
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

export interface KeywordForm {
  takesArgument: boolean;
  takesText: boolean;
}

const TEXT: KeywordForm = { takesArgument: false, takesText: true };
const ARGUMENT: KeywordForm = { takesArgument: true, takesText: false };

export const HELP_KEYWORDS: ReadonlyMap<string, KeywordForm> = new Map([
  ['SYNOPSIS', TEXT],
  ['DESCRIPTION', TEXT],
  ['PARAMETER', { takesArgument: true, takesText: true }],
  ['EXAMPLE', TEXT],
  ['INPUTS', TEXT],
  ['OUTPUTS', TEXT],
  ['NOTES', TEXT],
  ['LINK', TEXT],
  ['COMPONENT', TEXT],
  ['ROLE', TEXT],
  ['FUNCTIONALITY', TEXT],
  ['EXTERNALHELP', ARGUMENT],
  ['FORWARDHELPTARGETNAME', ARGUMENT],
  ['FORWARDHELPCATEGORY', ARGUMENT],
  ['REMOTEHELPRUNSPACE', ARGUMENT],
]);

/** A line of a comment, without the comment's own signs. */
export interface HelpLine extends Span {
  text: string;
  comment: Node;
  /** In upper case, if the line has the form of a keyword's, known or not. */
  keyword: string | undefined;
  argument: string;
}

/** Why a run of comments is no help. */
export interface HelpFault {
  kind: 'unknown-keyword' | 'surplus-argument' | 'missing-argument' | 'stray-text';
  line: HelpLine;
}

// As .NET has `\s` and `\w`.
const SPACE = '[\\s\\x85]';
const WORD = '[\\p{L}\\p{Mn}\\p{Nd}\\p{Pc}]+';
const KEYWORD_LINE = new RegExp(`^${SPACE}*\\.(${WORD})(?:${SPACE}([^]*))?$`, 'u');
const LINE = /(\r\n?|\n)([^\r\n]*)/g;
const MARGIN = /^[ \t\u00a0]*/;

function linesIn(snapshot: Snapshot, comment: Node): HelpLine[] {
  const written = snapshot.textOf(comment);
  const opener = /^(?:<#|#+)/.exec(written)?.[0] ?? '';
  const rest = written.slice(opener.length);
  const inside = opener === '<#' ? rest.replace(/#>$/, '') : rest;
  // With a line end put in front, every line follows one.
  const offset = comment.start + opener.length - 1;
  return [...`\n${inside}`.matchAll(LINE)].map(({ 1: lineEnd = '', 2: text = '', index }) => {
    const [, keyword, argument = ''] = KEYWORD_LINE.exec(text) ?? [];
    const start = offset + index + lineEnd.length;
    const end = start + text.length;
    return {
      start,
      end,
      text,
      comment,
      keyword: keyword?.toUpperCase(),
      argument: argument.trim(),
    };
  });
}

export const helpLinesOf = (snapshot: Snapshot, comments: readonly Node[]): HelpLine[] =>
  comments.flatMap((comment) => linesIn(snapshot, comment));

function faultOfKeyword({ keyword = '', argument }: HelpLine): HelpFault['kind'] | undefined {
  const form = HELP_KEYWORDS.get(keyword);
  if (!form) return 'unknown-keyword';
  if (form.takesArgument) return argument ? undefined : 'missing-argument';
  return argument ? 'surplus-argument' : undefined;
}

/** Of text that belongs to no keyword, only the first line counts. */
export function findHelpFaults(lines: readonly HelpLine[]): HelpFault[] {
  const faults: HelpFault[] = [];
  let takesText = false;
  for (const line of lines) {
    if (line.keyword) {
      const kind = faultOfKeyword(line);
      if (kind) faults.push({ kind, line });
      takesText = HELP_KEYWORDS.get(line.keyword)?.takesText ?? true;
    } else if (!takesText && line.text.trim()) {
      faults.push({ kind: 'stray-text', line });
      takesText = true;
    }
  }
  return faults;
}

/** The first line with text sets the margin. */
export function dedent(lines: readonly string[]): string {
  const marginOf = (line = ''): number => MARGIN.exec(line)?.[0].length ?? 0;
  const margin = marginOf(lines.find((line) => line.trim()));
  return lines
    .map((line) => line.slice(Math.min(margin, marginOf(line))).trimEnd())
    .join('\n')
    .replace(/^\n+/, '')
    .trimEnd();
}

/** Of two sections for one parameter the first counts. */
function parametersIn(sections: HelpSection[]): Help['parameters'] {
  const entries = new Map<string, [name: string, text: string]>();
  for (const { keyword, argument, text } of sections) {
    const key = argument.toUpperCase();
    if (keyword === 'PARAMETER' && !entries.has(key)) entries.set(key, [argument, text]);
  }
  return Object.fromEntries(entries.values());
}

export function helpFromSections(sections: HelpSection[]): Help {
  const textsOf = (keyword: string): string[] =>
    sections.filter((section) => section.keyword === keyword).map(({ text }) => text.trim());
  const lastOf = (keyword: string): Partial<Help> => {
    const text = textsOf(keyword).at(-1);
    return text === undefined ? {} : { [keyword.toLowerCase()]: text };
  };
  return {
    ...lastOf('SYNOPSIS'),
    ...lastOf('DESCRIPTION'),
    parameters: parametersIn(sections),
    examples: textsOf('EXAMPLE'),
    inputs: textsOf('INPUTS'),
    outputs: textsOf('OUTPUTS'),
    ...lastOf('NOTES'),
    links: textsOf('LINK'),
    sections,
  };
}

export function parseHelp(snapshot: Snapshot, comments: readonly Node[]): Help | undefined {
  const lines = helpLinesOf(snapshot, comments);
  if (findHelpFaults(lines).length) return undefined;
  const drafts: { keyword: string; argument: string; body: string[] }[] = [];
  for (const { keyword, argument, text } of lines) {
    if (keyword) drafts.push({ keyword, argument, body: [] });
    else drafts.at(-1)?.body.push(text);
  }
  const sections = drafts.map(({ body, ...heading }) => ({ ...heading, text: dedent(body) }));
  return sections.length ? helpFromSections(sections) : undefined;
}
