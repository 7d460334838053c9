// What an index says of each file.

import { relative } from 'node:path';
import {
  type Declaration,
  type DeclarationKind,
  type Help,
  type LineMap,
  linesOf,
  type Name,
  type Range,
  type ScriptSymbol,
  type Workspace,
} from 'tree-sitter-posh';
import { withSlashes } from '../paths/patterns.js';
import { terminal } from '../terminal.js';
import { SymbolTable } from './symbols.js';

export interface Occurrence {
  /** The start's line and column, the end's line if it is another, and the end's column. */
  range: number[];
  symbol: string;
  role: 'definition' | 'import' | 'write' | 'read' | 'other';
  enclosingRange?: number[];
}

export interface SymbolInformation {
  symbol: string;
  kind: DeclarationKind;
  displayName: string;
  /** Paragraphs of Markdown. */
  documentation: string[];
}

export interface Document {
  relativePath: string;
  occurrences: Occurrence[];
  symbols: SymbolInformation[];
}

function rangeIn(lines: LineMap, { startIndex, endIndex }: Range): number[] {
  const [start, end] = [lines.point(startIndex), lines.point(endIndex)];
  return [start.row, start.column, ...(end.row === start.row ? [] : [end.row]), end.column];
}

/** Help stays text in Markdown. */
const asText = (text: string): string => text.replace(/[\\`*_[\]<>#|~&!]/g, '\\$&');

function asCode(code: string): string {
  const longest = (code.match(/`+/g) ?? []).reduce((most, { length }) => Math.max(most, length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}powershell\n${code}\n${fence}`;
}

function paragraphsOf(help: Help | undefined): string[] {
  const texts = [help?.synopsis, help?.description].flatMap((text) => (text ? [asText(text)] : []));
  return [...texts, ...(help?.examples ?? []).map(asCode)];
}

function headingOf({ kind, name, type }: Declaration): string {
  const typed = type ? `[${type}] ` : '';
  if (kind === 'variable' || kind === 'parameter' || kind === 'property') return `${typed}$${name}`;
  if (kind === 'method' || kind === 'constructor')
    return `${kind === 'method' ? typed : ''}${name}()`;
  return kind === 'enum_member' || kind === 'alias' ? name : `${kind} ${name}`;
}

function helpByStart(outline: ScriptSymbol[]): Map<number, Help | undefined> {
  const all = [...outline];
  for (const { children } of all) for (const child of children) all.push(child);
  return new Map(all.map(({ nameRange, help }) => [nameRange.startIndex, help]));
}

function roleOf({ kind, role }: Name, isFirst: boolean): Occurrence['role'] {
  if (isFirst) return 'definition';
  if (kind === 'file') return 'import';
  if (role === 'definition') return 'write';
  return kind === 'variable' || kind === 'parameter' || kind === 'property' ? 'read' : 'other';
}

function documentOf(
  workspace: Workspace,
  table: SymbolTable,
  path: string,
): Omit<Document, 'relativePath'> {
  const script = workspace.script(path);
  const [lines, helps] = [linesOf(script.text), helpByStart(script.symbols())];
  const file = table.ofFile(path);
  const occurrences: Occurrence[] = [{ range: [0, 0, 0], symbol: file, role: 'definition' }];
  const displayName = path.replace(/^.*[\\/]/, '');
  const symbols: SymbolInformation[] = [
    { symbol: file, kind: 'file', displayName, documentation: paragraphsOf(script.help()) },
  ];
  workspace.close(path);

  const own = new Map(declarationsIn(workspace, path).map((each) => [each.startIndex, each]));
  for (const name of workspace.names(path)) {
    const declared = own.get(name.startIndex);
    const definition = declared ?? name.definition;
    // An index is taken for exact, so a guess is left out where nothing but a member's name tells.
    const isMereGuess = !name.isCertain && (name.kind === 'property' || name.kind === 'method');
    const symbol = definition && !isMereGuess && table.of(definition);
    if (!symbol) continue;
    const isFirst = declared !== undefined && table.isFirst(declared);
    const enclosing = isFirst && { enclosingRange: rangeIn(lines, definition.extent) };
    occurrences.push({
      range: rangeIn(lines, name),
      symbol,
      role: roleOf(name, isFirst),
      ...enclosing,
    });
    if (!isFirst) continue;
    const documentation = [
      asCode(headingOf(definition)),
      ...paragraphsOf(helps.get(name.startIndex)),
    ];
    symbols.push({ symbol, kind: definition.kind, displayName: definition.name, documentation });
  }
  return { occurrences, symbols };
}

/** With the first write of each variable, in the text's order. */
function declarationsIn(workspace: Workspace, path: string): Declaration[] {
  const variables = workspace.names(path).flatMap(({ kind, definition, startIndex }) => {
    const isItself = definition?.path === path && definition.startIndex === startIndex;
    return isItself && (kind === 'variable' || kind === 'parameter') ? [definition] : [];
  });
  return [...workspace.declarations(path), ...variables].sort(
    (a, b) => a.startIndex - b.startIndex,
  );
}

export function* documentsOf(workspace: Workspace, root: string): Generator<Document> {
  const { paths } = workspace;
  const table = new SymbolTable(workspace, root);
  for (const [done, path] of paths.entries()) {
    terminal.progress(done, paths.length);
    table.addAll(declarationsIn(workspace, path));
  }
  for (const [done, path] of paths.entries()) {
    terminal.progress(done, paths.length);
    yield {
      relativePath: withSlashes(relative(root, path)),
      ...documentOf(workspace, table, path),
    };
  }
}
