import type { Declaration, LineMap } from 'tree-sitter-posh';
import type { Project } from '../project/project.js';
import type { SymbolPlace } from '../project/skim.js';

/** An editor asks again as the query grows. */
const MOST_RESULTS = 5000;

/** Lower is better; undefined unless the name has the query's characters in their order. */
function rankOf(name: string, query: string): number | undefined {
  if (name === query) return 0;
  if (name.includes(query)) return name.startsWith(query) ? 1 : 2;
  let at = 0;
  for (const character of query) {
    at = name.indexOf(character, at) + 1;
    if (!at) return undefined;
  }
  return 3;
}

/** The best match first. `skimmed` are those of the files that the index has yet to read. */
export function workspaceSymbols(
  project: Project,
  query: string,
  skimmed: SymbolPlace[] = [],
): SymbolPlace[] {
  const wanted = query.toLowerCase().replace(/\s+/g, '');
  const unread = skimmed.filter(({ path }) => !project.workspace.has(path));
  const byRank: (Declaration | SymbolPlace)[][] = [];
  for (const symbol of [...project.declarations(), ...unread]) {
    const rank = rankOf(symbol.name.toLowerCase(), wanted);
    if (rank !== undefined) (byRank[rank] ??= []).push(symbol);
  }

  const linesByPath = new Map<string, LineMap>();
  const place = ({ kind, name, path, container, startIndex, endIndex }: Declaration) => {
    const lines = linesByPath.get(path) ?? project.linesOf(path);
    linesByPath.set(path, lines);
    const [start, end] = [lines.point(startIndex), lines.point(endIndex)];
    return { kind, name, path, container, start, end };
  };
  const best = byRank.flat().slice(0, MOST_RESULTS);
  return best.map((symbol) => ('start' in symbol ? symbol : place(symbol)));
}
