// What an editor asks about names, beyond what `Workspace` answers as it is.

import type { Name } from 'tree-sitter-posh';
import type { Project, Span } from '../project/project.js';

/** Whether a name's definition is settled by its own file, so that no index is needed. */
export function isSettledLocally({ workspace }: Project, path: string, index: number): boolean {
  const name = workspace.nameAt(path, index);
  if (!name?.isCertain || name.definition?.path !== path) return false;
  // A class in another file may override it.
  if (name.kind === 'method') return false;
  const text = workspace.textOf(path);
  const mayLoadOthers = /(?:^|[\s;{(])\.\s|import-module|using\s+module|\$(?:script|global):/i;
  return !mayLoadOthers.test(text);
}

/** The uses of a name in its own file. */
export function occurrences(
  { workspace }: Project,
  path: string,
  index: number,
): (Span & Pick<Name, 'role'>)[] {
  const references = workspace.references(path, index).filter((each) => each.path === path);
  const name = workspace.nameAt(path, index);
  if (!name || name.definition || name.kind === 'variable') return references;
  // What nothing here defines, such as a cmdlet, goes by its spelling.
  const spelling = name.name.toLowerCase();
  return workspace
    .names(path)
    .filter((each) => each.kind === name.kind && each.name.toLowerCase() === spelling);
}

/** The paths of scripts and modules that a script loads or runs. */
export function links({ workspace }: Project, path: string): (Span & { target: string })[] {
  return workspace
    .names(path)
    .flatMap(({ kind, definition, startIndex, endIndex }) =>
      kind === 'file' && definition ? [{ startIndex, endIndex, target: definition.path }] : [],
    );
}

/** The text that a rename would replace at an index. Throws if it would be refused anyway. */
export function renamedSpan(
  { workspace }: Project,
  path: string,
  index: number,
): (Span & { name: string }) | undefined {
  const edits = workspace.rename(path, index, 'a_name_that_no_script_has');
  const name = workspace.nameAt(path, index);
  if (!name) return undefined;
  const edit = edits.find(
    (each) =>
      each.path === path && each.startIndex < name.endIndex && name.startIndex < each.endIndex,
  );
  const { startIndex, endIndex } = edit ?? name;
  // An editor wants the cursor inside, even if it is on the sigil.
  const span = { startIndex: Math.min(startIndex, index), endIndex };
  return { ...span, name: name.definition?.name ?? name.name };
}

/** People type the `$` or the dash that they see before a name. */
export const withoutSigil = (newName: string): string => newName.trim().replace(/^[$@-]/, '');
