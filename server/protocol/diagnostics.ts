// Publishes diagnostics when typing pauses, and offers their fixes.

import type { Diagnostic, Edit } from 'tree-sitter-posh';
import type * as lsp from 'vscode-languageserver';
import { fixableAt, safeEdits } from '../features/fixes.js';
import { CodeActionKind, DiagnosticSeverity, Range } from './constants.js';
import type { Positions } from './positions.js';
import { messageOf, type Session } from './session.js';

const SOURCE = 'tree-sitter-posh';
const FIX_ALL = `${CodeActionKind.SourceFixAll}.${SOURCE}`;
export const CODE_ACTION_KINDS = [CodeActionKind.QuickFix, FIX_ALL];

/** Between two keystrokes of a word, nearly every script has a fault. */
const TYPING_PAUSE_MS = 120;
/** An edit seldom matters to the other open scripts. */
const OTHERS_PAUSE_MS = 1000;
/** A file that is no script at all has a fault at each token. */
const MOST_DIAGNOSTICS = 1000;

function toProtocol(positions: Positions, diagnostic: Diagnostic): lsp.Diagnostic {
  const { severity, code, message } = diagnostic;
  return {
    range: positions.rangeOf(diagnostic),
    severity: severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    source: SOURCE,
    code,
    message,
  };
}

export class Diagnostics {
  readonly #timers = new Map<string, ReturnType<typeof setTimeout>>();
  /** The last that was sent for each script, as JSON. */
  readonly #published = new Map<string, string>();

  constructor(private readonly session: Session) {
    session.connection.onCodeAction(
      session.about('none', (document, params) => this.#actions(document.path, params)),
    );
  }

  noteOpened(path: string): void {
    this.#published.delete(path);
    this.#schedule(path, 10);
  }

  noteEdited(path: string): void {
    // The longer a script takes to check, the likelier that a keystroke would have to wait for it.
    const { length } = this.session.project.textOf(path);
    const pause = Math.min(TYPING_PAUSE_MS + length / 1000, OTHERS_PAUSE_MS);
    for (const other of this.session.project.openPaths) {
      this.#schedule(other, other === path ? pause : OTHERS_PAUSE_MS);
    }
  }

  noteClosed(path: string): void {
    clearTimeout(this.#timers.get(path));
    this.#timers.delete(path);
    this.#published.delete(path);
    const { connection, uris } = this.session;
    void connection.sendDiagnostics({ uri: uris.uriOf(path), diagnostics: [] });
  }

  refreshAll(): void {
    for (const path of this.session.project.openPaths) {
      if (!this.#timers.has(path)) this.#schedule(path, 10);
    }
  }

  #schedule(path: string, delay: number): void {
    clearTimeout(this.#timers.get(path));
    this.#timers.set(
      path,
      setTimeout(() => this.#publish(path), delay),
    );
  }

  #find(path: string): Diagnostic[] {
    const { project } = this.session;
    project.require(path);
    return project.withScript(path, (script) => script.diagnostics());
  }

  #publish(path: string): void {
    const { connection, uris, versions } = this.session;
    this.#timers.delete(path);
    let diagnostics: lsp.Diagnostic[];
    try {
      const found = this.#find(path).slice(0, MOST_DIAGNOSTICS);
      const positions = this.session.positionsIn(path);
      diagnostics = found.map((each) => toProtocol(positions, each));
    } catch (error) {
      const message = `This script is not checked. ${messageOf(error)}`;
      const code = (error as { code?: string }).code;
      const severity = DiagnosticSeverity.Warning;
      diagnostics = [{ range: Range.create(0, 0, 0, 0), severity, source: SOURCE, code, message }];
    }
    const params = { uri: uris.uriOf(path), version: versions.get(path), diagnostics };
    const json = JSON.stringify(params);
    if (json === this.#published.get(path)) return;
    this.#published.set(path, json);
    void connection.sendDiagnostics(params);
  }

  #actions(path: string, { textDocument, range, context }: lsp.CodeActionParams): lsp.CodeAction[] {
    const positions = this.session.positionsIn(path);
    const found = this.#find(path);
    const editOf = (edits: Edit[]): lsp.WorkspaceEdit => {
      const changes = edits.map((edit) => ({ range: positions.rangeOf(edit), newText: edit.text }));
      return { changes: { [textDocument.uri]: changes } };
    };
    const isAsked = (kind: string): boolean | undefined =>
      context?.only?.some((only) => `${kind}.`.startsWith(`${only}.`));

    const fixable = isAsked(CodeActionKind.QuickFix) === false ? [] : found;
    const actions = fixableAt(fixable, positions.spanOf(range)).map(
      (diagnostic): lsp.CodeAction => ({
        title: diagnostic.fix.title,
        kind: CodeActionKind.QuickFix,
        diagnostics: [toProtocol(positions, diagnostic)],
        isPreferred: diagnostic.fix.isSafe,
        edit: editOf(diagnostic.fix.edits),
      }),
    );
    const safe = isAsked(FIX_ALL) ? safeEdits(found) : [];
    if (safe.length)
      actions.push({ title: 'Apply all safe fixes', kind: FIX_ALL, edit: editOf(safe) });
    return actions;
  }
}
