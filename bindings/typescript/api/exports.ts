// What the package exports in Node and in a browser alike.

export type { BackendName } from '../runtime/backend.js';
export { DIAGNOSTIC_CODES, type DiagnosticCode } from '../diagnostics/codes.js';
export type { Diagnostic, Fix } from '../diagnostics/report.js';
export { PoshError, type PoshErrorCode } from '../text/errors.js';
export { DEFAULT_MAX_SIZE, type ParseOptions } from './options.js';
export type { LoadOptions, PowerShell } from './powershell.js';
export { classesOf, STYLE_SHEET } from '../highlight/html.js';
export { refineCapture, TEXTMATE_SCOPES } from '../highlight/scopes.js';
export { type Style, THEME } from '../highlight/theme.js';
export { type QueryMatch, type Script, ScriptSyntaxError } from './script.js';
export type { Edit } from '../text/edits.js';
export { type LineMap, linesOf } from '../text/lines.js';
export { toVisible } from '../highlight/pieces.js';
export type { Point, Range } from '../text/ranges.js';
export type { NamedType, NodeOf, NodeType, SyntaxNode, TreeCursor } from '../runtime/nodes.js';
export type { Argument, ArgumentValue } from '../commands/arguments.js';
export type { Command } from '../commands/commands.js';
export type { Doubt, DoubtCode } from './doubts.js';
export type { Effect } from '../effects/effects.js';
export type { EffectKind } from '../effects/scene.js';
export type { Occurrence } from '../navigation/find.js';
export type { Help, HelpSection } from '../syntax/help.js';
export type { Highlight } from '../highlight/highlights.js';
export type { Reference, ReferenceKind } from '../navigation/references.js';
export type { ScriptSymbol, SymbolKind } from '../navigation/symbols.js';
export type { Value } from '../syntax/values.js';
