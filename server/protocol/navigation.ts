// Requests about names: definitions, references, renames and calls.

import type {
  CallHierarchyItem,
  CancellationToken,
  TextDocumentPositionParams,
  TextEdit,
  WorkspaceEdit,
} from 'vscode-languageserver';
import {
  type Callable,
  callableAt,
  fileAsCallable,
  incomingCalls,
  outgoingCalls,
} from '../features/calls.js';
import {
  isSettledLocally,
  occurrences,
  renamedSpan,
  withoutSigil,
} from '../features/navigation.js';
import { DocumentHighlightKind } from './constants.js';
import { symbolKindOf } from './kinds.js';
import type { Document, Need, Session } from './session.js';
import { pathOf } from './uris.js';

export function serveNavigation(session: Session): void {
  const { connection, project } = session;

  const needOfDefinition = (document: Document, { position }: TextDocumentPositionParams): Need =>
    !session.index.isWhole && isSettledLocally(project, document.path, document.indexOf(position))
      ? 'none'
      : 'all';

  connection.onDefinition(
    session.about(needOfDefinition, (document, { position }) =>
      project.workspace
        .definition(document.path, document.indexOf(position))
        .map(session.locator()),
    ),
  );

  connection.onReferences(
    session.about('all', (document, { position, context }) =>
      project.workspace
        .references(document.path, document.indexOf(position))
        .filter(({ role }) => role === 'reference' || context?.includeDeclaration !== false)
        .map(session.locator()),
    ),
  );

  connection.onDocumentHighlight(
    session.about('none', (document, { position }) =>
      occurrences(project, document.path, document.indexOf(position)).map((use) => ({
        range: document.rangeOf(use),
        kind: use.role === 'definition' ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
      })),
    ),
  );

  serveRename(session);
  serveCalls(session);
}

function serveRename(session: Session): void {
  const { connection, project, uris, versions } = session;

  connection.onPrepareRename(
    session.about('all', (document, { position }) => {
      const found = renamedSpan(project, document.path, document.indexOf(position));
      return found && { range: document.rangeOf(found), placeholder: found.name };
    }),
  );

  connection.onRenameRequest(
    session.about('all', (document, { position, newName }): WorkspaceEdit => {
      const name = typeof newName === 'string' ? withoutSigil(newName) : newName;
      const locate = session.locator();
      const byPath = new Map<string, TextEdit[]>();
      for (const edit of project.workspace.rename(
        document.path,
        document.indexOf(position),
        name,
      )) {
        if (!byPath.has(edit.path)) byPath.set(edit.path, []);
        byPath.get(edit.path)?.push({ range: locate(edit).range, newText: edit.text });
      }
      const files = [...byPath].map(([path, edits]) => ({
        textDocument: { uri: uris.uriOf(path), version: versions.get(path) ?? null },
        edits,
      }));
      return session.capabilities.workspace?.workspaceEdit?.documentChanges
        ? { documentChanges: files }
        : { changes: Object.fromEntries(files.map((file) => [file.textDocument.uri, file.edits])) };
    }),
  );
}

function serveCalls(session: Session): void {
  const { connection, project } = session;
  const { callHierarchy } = connection.languages;

  const toItem = (callable: Callable, locate = session.locator()): CallHierarchyItem => {
    const { uri, range: selectionRange } = locate(callable);
    const { range } = locate({ ...callable.extent, path: callable.path });
    const { name, kind, container } = callable;
    return {
      name,
      kind: symbolKindOf(kind),
      detail: container ?? undefined,
      uri,
      range,
      selectionRange,
    };
  };
  const fromItem = async (item: CallHierarchyItem, token: CancellationToken) => {
    await session.wait('all', token);
    const path = pathOf(item.uri);
    project.require(path);
    if (item.kind === symbolKindOf('file')) return fileAsCallable(project, path);
    return callableAt(project, path, session.positionsIn(path).indexOf(item.selectionRange.start));
  };

  callHierarchy.onPrepare(
    session.about('all', (document, { position }) => {
      const callable = callableAt(project, document.path, document.indexOf(position));
      return callable ? [toItem(callable)] : null;
    }),
  );

  callHierarchy.onIncomingCalls(
    session.handler(async ({ item }, token) => {
      const callee = await fromItem(item, token);
      const locate = session.locator();
      return (callee ? incomingCalls(project, callee) : []).map(({ other, spans }) => ({
        from: toItem(other, locate),
        fromRanges: spans.map((span) => locate({ ...span, path: other.path }).range),
      }));
    }),
  );

  callHierarchy.onOutgoingCalls(
    session.handler(async ({ item }, token) => {
      const caller = await fromItem(item, token);
      if (!caller) return [];
      const locate = session.locator();
      return outgoingCalls(project, caller).map(({ other, spans }) => ({
        to: toItem(other, locate),
        fromRanges: spans.map((span) => locate({ ...span, path: caller.path }).range),
      }));
    }),
  );
}
