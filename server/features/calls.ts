// Who calls a function or method, and what it calls.

import type { Declaration } from 'tree-sitter-posh';
import { holds } from '../meaning/tree.js';
import { nameOf } from '../project/file-system.js';
import type { Project, Span } from '../project/project.js';

/** A function, a method, or the code at the top of a file. Its own span is its name's. */
export interface Callable extends Span, Pick<Declaration, 'kind' | 'name' | 'path' | 'container'> {
  extent: Span;
}

export interface Calls {
  other: Callable;
  /** In the caller's file. */
  spans: Span[];
}

const hasBody = ({ kind }: Callable): boolean => /^(?:function|method|constructor)$/.test(kind);

export function fileAsCallable(project: Project, path: string): Callable {
  const extent = { startIndex: 0, endIndex: project.textOf(path).length };
  const name = nameOf(path);
  return { kind: 'file', name, path, container: null, startIndex: 0, endIndex: 0, extent };
}

/** What a definition runs: an alias's function, for one. */
function calleeOf(project: Project, definition: Declaration | null): Callable | undefined {
  if (definition?.kind === 'file') return fileAsCallable(project, definition.path);
  if (definition?.kind !== 'alias')
    return definition && hasBody(definition) ? definition : undefined;
  const target = definition.aliasOf?.toLowerCase();
  return project
    .declarations()
    .find(({ kind, name }) => kind === 'function' && name.toLowerCase() === target);
}

export const callableAt = (project: Project, path: string, index: number): Callable | undefined =>
  calleeOf(project, project.workspace.nameAt(path, index)?.definition ?? null);

/** Finds the innermost callable around each call of a file; nothing for a mere mention. */
function callersIn(project: Project, path: string): (use: Span) => Callable | undefined {
  const bodies = project.workspace.declarations(path).filter(hasBody);
  bodies.sort((a, b) => a.extent.startIndex - b.extent.startIndex);
  const mentions = /^(?:call|method|import)$/;
  const calls = project.withScript(path, (script) =>
    script.references().filter(({ kind }) => mentions.test(kind)),
  );
  return ({ startIndex, endIndex }) => {
    if (!calls.some((call) => call.startIndex < endIndex && startIndex < call.endIndex)) return;
    const body = bodies.findLast(({ extent }) => holds(extent, startIndex));
    return body ?? fileAsCallable(project, path);
  };
}

const keyOf = ({ kind, path, startIndex }: Callable): string => `${kind} ${startIndex} ${path}`;

function grouped(pairs: [other: Callable | undefined, span: Span][]): Calls[] {
  const groups = new Map<string, Calls>();
  for (const [other, span] of pairs) {
    if (!other) continue;
    const group = groups.get(keyOf(other)) ?? { other, spans: [] };
    groups.set(keyOf(other), group);
    group.spans.push(span);
  }
  return [...groups.values()];
}

export function incomingCalls(project: Project, callee: Callable): Calls[] {
  const { workspace } = project;
  const uses =
    callee.kind === 'file'
      ? workspace.paths.flatMap((path) =>
          workspace
            .names(path)
            .filter(({ kind, definition }) => kind === 'file' && definition?.path === callee.path)
            .map((name) => ({ ...name, path })),
        )
      : workspace.references(callee.path, callee.startIndex);
  const calls = uses.filter(({ role }) => role === 'reference');
  return [...new Set(calls.map(({ path }) => path))].flatMap((path) => {
    const callerOf = callersIn(project, path);
    return grouped(calls.filter((use) => use.path === path).map((use) => [callerOf(use), use]));
  });
}

export function outgoingCalls(project: Project, caller: Callable): Calls[] {
  const callerOf = callersIn(project, caller.path);
  const isOwn = (use: Span): boolean => {
    const around = callerOf(use);
    return around !== undefined && keyOf(around) === keyOf(caller);
  };
  const names = project.workspace.names(caller.path, caller.extent);
  return grouped(
    names
      .filter(({ role }) => role === 'reference')
      .map((name): [Callable | undefined, Span] => [calleeOf(project, name.definition), name])
      .filter(([callee, name]) => callee && isOwn(name)),
  );
}
