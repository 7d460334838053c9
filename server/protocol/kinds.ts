// Our kinds of symbols and completions, as the protocol's.

import type { Declaration, ScriptSymbol } from 'tree-sitter-posh';
import type { ItemKind } from '../completion/item.js';
import { CompletionItemKind, SymbolKind } from './constants.js';

const SYMBOL_KINDS: Record<ScriptSymbol['kind'] | 'file', SymbolKind> = {
  function: SymbolKind.Function,
  filter: SymbolKind.Function,
  workflow: SymbolKind.Function,
  configuration: SymbolKind.Function,
  alias: SymbolKind.Function,
  class: SymbolKind.Class,
  enum: SymbolKind.Enum,
  property: SymbolKind.Property,
  method: SymbolKind.Method,
  constructor: SymbolKind.Constructor,
  enum_member: SymbolKind.EnumMember,
  parameter: SymbolKind.Variable,
  variable: SymbolKind.Variable,
  hook: SymbolKind.Event,
  key: SymbolKind.Key,
  region: SymbolKind.Namespace,
  describe: SymbolKind.Module,
  context: SymbolKind.Module,
  it: SymbolKind.Event,
  file: SymbolKind.File,
};

export const symbolKindOf = (kind: ScriptSymbol['kind'] | Declaration['kind']): SymbolKind =>
  SYMBOL_KINDS[kind as keyof typeof SYMBOL_KINDS];

export const ITEM_KINDS: Record<ItemKind, CompletionItemKind> = {
  alias: CompletionItemKind.Function,
  class: CompletionItemKind.Class,
  enum: CompletionItemKind.Enum,
  file: CompletionItemKind.File,
  folder: CompletionItemKind.Folder,
  function: CompletionItemKind.Function,
  key: CompletionItemKind.Field,
  keyword: CompletionItemKind.Keyword,
  method: CompletionItemKind.Method,
  module: CompletionItemKind.Module,
  operator: CompletionItemKind.Operator,
  parameter: CompletionItemKind.Variable,
  property: CompletionItemKind.Property,
  value: CompletionItemKind.EnumMember,
  variable: CompletionItemKind.Variable,
};
