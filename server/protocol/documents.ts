// Follows the scripts that the editor has open.

import type { Edit } from 'tree-sitter-posh';
import type { Diagnostics } from './diagnostics.js';
import type { Indexing } from './indexing.js';
import type { Session } from './session.js';
import { pathOf } from './uris.js';

/** The one edit between two texts, so that an editor that sends them whole is served as fast. */
function difference(before: string, after: string): Edit {
  const most = Math.min(before.length, after.length);
  let start = 0;
  while (start < most && before[start] === after[start]) start++;
  let kept = 0;
  while (kept < most - start && before.at(-kept - 1) === after.at(-kept - 1)) kept++;
  const text = after.slice(start, after.length - kept);
  return { startIndex: start, endIndex: before.length - kept, text };
}

export function followDocuments(
  session: Session,
  indexing: Indexing,
  diagnostics: Diagnostics,
  onClose: (path: string) => void,
): void {
  const { connection, project, uris, versions } = session;

  connection.onDidOpenTextDocument(({ textDocument: { uri, text, version } }) => {
    if (typeof text !== 'string') throw new Error(`${uri} was opened without a text.`);
    const path = uris.remember(uri);
    project.open(path, text);
    versions.set(path, version);
    diagnostics.noteOpened(path);
  });

  connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) => {
    const path = pathOf(uri);
    if (!project.isOpen(path)) throw new Error(`${uri} has changed, but is not open.`);
    versions.set(path, version);
    diagnostics.noteEdited(path);
    indexing.noteTyping();
    for (const change of contentChanges) {
      const { text } = change;
      if (typeof text !== 'string') throw new Error(`A change of ${uri} has no text.`);
      const span =
        'range' in change && change.range && session.positionsIn(path).spanOf(change.range);
      project.edit(path, span ? { ...span, text } : difference(project.textOf(path), text));
    }
  });

  connection.onDidCloseTextDocument(({ textDocument: { uri } }) => {
    const path = pathOf(uri);
    project.close(path);
    versions.delete(path);
    diagnostics.noteClosed(path);
    onClose(path);
    // What was not saved is gone, and so is a script that is in no folder.
    indexing.refresh(path);
  });
}
