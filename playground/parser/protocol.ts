// What the page and its worker say to each other.

import type { Diagnostic, Edit, ParseOptions } from 'tree-sitter-posh';
import type { PackedRows } from './rows.js';

/** The open panel, with its settings. */
export type ViewRequest =
  | { name: 'tree'; showsTokens: boolean }
  | { name: 'outline' }
  | { name: 'effects' }
  | { name: 'query'; source: string }
  | { name: 'lowered' };

export type Request =
  | { kind: 'open'; text: string; options: ParseOptions }
  | { kind: 'edit'; edits: Edit[] }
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

export type Response =
  | { kind: 'ready' }
  | { kind: 'failure'; message: string }
  | ({ kind: 'parse' } & Parse)
  | ({ kind: 'analysis' } & Analysis);
