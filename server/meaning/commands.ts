// What the name of a command stands for.

import type { Declaration } from 'tree-sitter-posh';
import { builtinAliases, builtinCommand } from '../facts/commands.js';
import { type Command, isSameName, named } from '../facts/model.js';
import { nameOf } from '../project/file-system.js';
import type { Project } from '../project/project.js';
import { unquoted, type Word } from '../reading/place.js';
import { readCommand } from './signature.js';
import { nodeAround } from './tree.js';

/** Aliases may name each other in a circle. */
const LONGEST_ALIAS_CHAIN = 8;

export const isCommandDeclaration = ({ kind }: Declaration): boolean =>
  kind === 'function' || kind === 'alias';

export function commandDeclaredBy(project: Project, declaration: Declaration): Command | undefined {
  let at: Declaration | undefined = declaration;
  for (let step = 0; at?.kind === 'alias' && step < LONGEST_ALIAS_CHAIN; step++) {
    const target: string = at.aliasOf ?? '';
    at = declarationNamed(project, at.path, at.startIndex, target);
    if (!at) return builtinNamed(project, target);
  }
  if (at?.kind !== 'function' && at?.kind !== 'file') return undefined;

  const { kind, name, path, startIndex, endIndex } = at;
  return project.withScript(path, (script) => {
    if (kind === 'file') return readCommand(project.settings, script, nameOf(path));
    const types = ['function_definition', 'configuration_definition'] as const;
    const definition = nodeAround(script, { startIndex, endIndex }, [...types]);
    return definition && readCommand(project.settings, script, name, definition);
  });
}

/** By name alone, for where the tree has no call to ask about. */
function declarationNamed(
  project: Project,
  path: string,
  index: number,
  name: string,
): Declaration | undefined {
  const fits = (each: Declaration): boolean =>
    isCommandDeclaration(each) && isSameName(each.name, name);
  return project.workspace.visibleAt(path, index).find(fits) ?? project.declarations().find(fits);
}

/** Follows a built-in alias, and drops a module's prefix. */
export function builtinNamed({ settings }: Project, name: string): Command | undefined {
  const bare = name.replace(/^[\w.]+\\/, '');
  return builtinCommand(settings, named(builtinAliases(settings), bare)?.target ?? bare);
}

/** The command that a word of a script calls. */
export function commandCalledBy(project: Project, path: string, word: Word): Command | undefined {
  const name = unquoted(word.text);
  const use = project.workspace.nameAt(path, Math.max(word.startIndex, word.endIndex - 2));
  const declaration = use?.definition ?? undefined;
  if (declaration && (isCommandDeclaration(declaration) || declaration.kind === 'file')) {
    return commandDeclaredBy(project, declaration);
  }
  const builtin = builtinNamed(project, name);
  if (builtin) return builtin;
  const namesake = declarationNamed(project, path, word.startIndex, name);
  return namesake && commandDeclaredBy(project, namesake);
}
