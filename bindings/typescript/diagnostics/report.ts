// What a check reports, and help with the wording.

import type { Snapshot } from '../syntax/snapshot.js';
import type { Edit } from '../text/edits.js';
import type { Range, Span } from '../text/ranges.js';
import type { DiagnosticCode } from './codes.js';

export type { DiagnosticCode };

export interface Fix {
  /** What it does, as an item of a menu. */
  title: string;
  /** For `Script.edit()`. */
  edits: Edit[];
  /** Whether it cannot change what working code does. */
  isSafe: boolean;
}

export interface Diagnostic extends Range {
  severity: 'error' | 'warning';
  code: DiagnosticCode;
  message: string;
  fix?: Fix;
}

export type Explanation = [code: DiagnosticCode, span: Span, message: string, fix?: Fix];

export type Report = (...explanation: Explanation) => void;

const LONGEST_QUOTE = 40;
const LATER_LINES_OR_HALF_A_CHARACTER = /[\r\n][^]*|[\ud800-\udbff]$/;

/** The start of a span's text, for a message. */
export function quote(snapshot: Snapshot, { start, end }: Span): string {
  const text = snapshot.text
    .slice(start, Math.min(end, start + LONGEST_QUOTE))
    .replace(LATER_LINES_OR_HALF_A_CHARACTER, '');
  return `\`${text}${text.length < end - start ? '…' : ''}\``;
}

/** Each item whose key an earlier one had, with the first that had it. Case does not count. */
export function repeatsIn<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => string | undefined,
): [repeat: Item, first: Item][] {
  if (items.length < 2) return [];
  const repeats: [Item, Item][] = [];
  const seen = new Map<string, Item>();
  for (const item of items) {
    const key = keyOf(item)?.toLowerCase();
    if (key === undefined) continue;
    const first = seen.get(key);
    if (first) repeats.push([item, first]);
    else seen.set(key, item);
  }
  return repeats;
}
