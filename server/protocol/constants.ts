// The protocol's values, in one import. The bundle copies all of a CommonJS package's exports for
// each file that imports it, which slows the start.

export {
  CodeActionKind,
  CompletionItemKind,
  CompletionItemTag,
  DiagnosticSeverity,
  DidChangeConfigurationNotification,
  DidChangeWatchedFilesNotification,
  DocumentHighlightKind,
  ErrorCodes,
  LSPErrorCodes,
  Range,
  ResponseError,
  SymbolKind,
  TextDocumentSyncKind,
  WatchKind,
} from 'vscode-languageserver';
