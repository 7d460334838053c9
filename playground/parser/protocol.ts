// What the page and its worker say to each other.

import type { Diagnostic, Edit, ParseOptions } from 'tree-sitter-posh';
import type { PackedRows, Span } from './rows.js';

/** The open panel, with its settings. */
export type ViewRequest =
  | { name: 'tree'; showsTokens: boolean }
  | { name: 'outline' }
  | { name: 'effects' }
  | { name: 'query'; source: string }
  | { name: 'lowered' };

/** `screen` is the part of the text to colour. */
export type Request =
  | { kind: 'open'; text: string; options: ParseOptions; screen: Span }
  | { kind: 'edit'; edits: Edit[]; screen: Span }
  | { kind: 'colour'; screen: Span }
  | { kind: 'name'; index: number }
  | { kind: 'analyse'; view: ViewRequest };

/** Highlights in typed arrays, which cross between threads far faster than objects. */
export interface Colours {
  starts: Int32Array;
  ends: Int32Array;
  /** Places in `captures`. */
  captureIds: Uint16Array;
  captures: string[];
}

export type View =
  | { name: 'tree' | 'outline'; rows: PackedRows }
  | { name: 'effects'; rows: PackedRows; error?: string }
  | { name: 'query'; rows: PackedRows; matchCount: number; captureCount: number; error?: string }
  | { name: 'lowered'; text: string; colours: Colours; isChanged: boolean; error?: string };

export interface Analysis {
  diagnostics: Diagnostic[];
  view: View;
}

export interface Parse {
  colours: Colours;
  isIncremental: boolean;
  milliseconds: number;
}

export interface NameUses {
  uses: (Span & { isDefinition: boolean })[];
  definition: Span | undefined;
}

export type Response =
  | { kind: 'ready' }
  | { kind: 'failure'; message: string }
  | { kind: 'colours'; colours: Colours }
  | ({ kind: 'name' } & NameUses)
  | ({ kind: 'parse' } & Parse)
  | ({ kind: 'analysis' } & Analysis);
