import type { NodeType, SyntaxNode } from 'tree-sitter-posh';
import type { Project } from '../project/project.js';

export interface Fold {
  startLine: number;
  endLine: number;
  kind?: 'comment' | 'region' | 'imports';
}

const BRACKETED = `script_block block switch_body class_body enum_body dsc_settings hashtable
  array_expression subexpression parenthesized_expression parameter_list argument_list
  argument_enclosure verbatim_here_string expandable_here_string`.split(/\s+/) as NodeType[];
const STRINGS: NodeType[] = ['verbatim_string', 'expandable_string'];

const REGION_MARK = /^#\s*(end)?region\b/i;

export function folds(project: Project, path: string): Fold[] {
  const text = project.textOf(path);
  const lines = project.linesOf(path);
  const lineAt = (index: number): number => lines.point(index).row;
  const startsLine = (index: number): boolean => {
    let at = index;
    while (text[at - 1] === ' ' || text[at - 1] === '\t') at--;
    return at === lines.startOf(lineAt(index));
  };

  const found: Fold[] = [];
  const openRegions: number[] = [];
  /** Adjacent line comments, or `using` statements. */
  let run: Fold | undefined;
  const extendRun = (kind: Fold['kind'], line: number): void => {
    if (run && run.kind === kind && run.endLine === line - 1) run.endLine = line;
    else found.push((run = { startLine: line, endLine: line, kind }));
  };

  const visit = ({ type, startIndex, endIndex }: SyntaxNode): void => {
    const [startLine, endLine] = [lineAt(startIndex), lineAt(endIndex)];
    if (type === 'using_statement') return extendRun('imports', startLine);
    if (type !== 'comment') {
      // A closer that starts its line stays in sight, since `else` or a pipe may follow it.
      const closer = endIndex - (type.endsWith('here_string') ? 2 : 1);
      const showsCloser = !STRINGS.includes(type) && startsLine(closer);
      found.push({ startLine, endLine: endLine - Number(showsCloser) });
    } else if (text[startIndex] === '<') found.push({ startLine, endLine, kind: 'comment' });
    else if (startsLine(startIndex)) {
      const mark = REGION_MARK.exec(text.slice(startIndex, endIndex));
      const opened = mark?.[1] ? openRegions.pop() : undefined;
      if (opened !== undefined) found.push({ startLine: opened, endLine, kind: 'region' });
      else if (mark && !mark[1]) openRegions.push(startLine);
      else if (!mark) extendRun('comment', startLine);
    }
  };
  const types: NodeType[] = [...BRACKETED, ...STRINGS, 'comment', 'using_statement'];
  project.withScript(path, ({ root }) => root.descendantsOfType(types).forEach(visit));

  // An editor has one fold to a line, so the longest wins.
  return found
    .filter(({ startLine, endLine }) => endLine > startLine)
    .sort((a, b) => a.startLine - b.startLine || b.endLine - a.endLine)
    .filter((fold, place, all) => fold.startLine !== all[place - 1]?.startLine);
}
