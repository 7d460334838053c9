// What the package exports in Node and in a browser alike.

export type { BackendName } from './backends/backend.js';
export { type Diagnostic, DIAGNOSTIC_CODES, type DiagnosticCode } from './diagnostics/report.js';
export { PoshError, type PoshErrorCode } from './errors.js';
export type { ParseOptions } from './options.js';
export type { LoadOptions, PowerShell } from './powershell.js';
export { classesOf, STYLE_SHEET } from './render/html.js';
export { type Style, THEME } from './render/theme.js';
export { type QueryMatch, type Script, ScriptSyntaxError } from './script.js';
export type { Edit } from './text/edits.js';
export type { Point, Range } from './text/ranges.js';
export type { NamedType, NodeOf, NodeType, SyntaxNode, TreeCursor } from './tree/nodes.js';
export type { Command } from './views/commands.js';
export type { Occurrence } from './views/find.js';
export type { Help, HelpSection } from './views/help.js';
export type { Highlight } from './views/highlights.js';
export type { Reference, ReferenceKind } from './views/references.js';
export type { ScriptSymbol, SymbolKind } from './views/symbols.js';
export type { Value } from './views/values.js';
