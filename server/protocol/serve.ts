// Runs the server on a connection, in Node or in a browser's worker.

import type { ParseOptions, PowerShell } from 'tree-sitter-posh';
import type { Connection, ServerCapabilities } from 'vscode-languageserver';
import { TRIGGERS } from '../completion/index.js';
import { LEGEND } from '../features/legend.js';
import type { FileSystem } from '../project/file-system.js';
import { Project } from '../project/project.js';
import { DEFAULT_SETTINGS } from '../project/settings.js';
import { TextDocumentSyncKind } from './constants.js';
import { serveAssistance } from './assistance.js';
import { CODE_ACTION_KINDS, Diagnostics } from './diagnostics.js';
import { followDocuments } from './documents.js';
import { Indexing } from './indexing.js';
import { serveNavigation } from './navigation.js';
import { Session } from './session.js';
import { serveStructure } from './structure.js';
import { serveTokens } from './tokens.js';
import { Uris } from './uris.js';

export interface Host {
  powershell: PowerShell;
  files(uriOf: (path: string) => string): FileSystem;
  /** The limits, and the defaults of the settings. */
  options?: ParseOptions;
  version: string;
}

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
  codeActionProvider: { codeActionKinds: CODE_ACTION_KINDS },
  semanticTokensProvider: { legend: LEGEND, range: true, full: { delta: true } },
  documentSymbolProvider: true,
  workspaceSymbolProvider: true,
  foldingRangeProvider: true,
  selectionRangeProvider: true,
  documentLinkProvider: {},
  definitionProvider: true,
  referencesProvider: true,
  documentHighlightProvider: true,
  renameProvider: { prepareProvider: true },
  callHierarchyProvider: true,
  hoverProvider: true,
  completionProvider: { triggerCharacters: TRIGGERS, resolveProvider: true },
  signatureHelpProvider: { triggerCharacters: ['(', ',', ' '], retriggerCharacters: ['-'] },
};

export function serve(connection: Connection, host: Host): void {
  const { target = '7.6', proposals = false, system, ...limits } = host.options ?? {};
  const uris = new Uris();
  const files = host.files((path) => uris.uriOf(path));
  const session = new Session(connection, new Project(host.powershell, files, limits), uris);

  const diagnostics = new Diagnostics(session);
  const defaults = { ...DEFAULT_SETTINGS, target, proposals, system };
  const indexing = new Indexing(session, defaults, () => {
    diagnostics.refreshAll();
    if (session.capabilities.workspace?.semanticTokens?.refreshSupport) {
      connection.sendRequest('workspace/semanticTokens/refresh').catch(() => {});
    }
  });
  followDocuments(session, indexing, diagnostics, serveTokens(session));
  serveStructure(session, indexing);
  serveNavigation(session);
  serveAssistance(session);

  connection.onInitialize((params) => {
    session.capabilities = params.capabilities ?? {};
    indexing.initialize(params);
    const serverInfo = { name: 'tree-sitter-posh', version: host.version };
    return { capabilities: CAPABILITIES, serverInfo };
  });
  connection.onInitialized(() => indexing.start());
  connection.onShutdown(() => {
    session.isShutDown = true;
  });
  connection.listen();
}
