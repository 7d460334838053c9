import type { Declaration } from 'tree-sitter-posh';
import type { Project } from '../project/project.js';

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

/** The functions, aliases, types and members of all scripts, the best match first. */
export function workspaceSymbols({ workspace }: Project, query: string): Declaration[] {
  const wanted = query.toLowerCase().replace(/\s+/g, '');
  const byRank: Declaration[][] = [];
  for (const declaration of workspace.declarations()) {
    const rank = rankOf(declaration.name.toLowerCase(), wanted);
    if (rank !== undefined) (byRank[rank] ??= []).push(declaration);
  }
  return byRank.flat().slice(0, MOST_RESULTS);
}
