import type { Range, Span } from '../text/ranges.js';
import type { Snapshot } from '../syntax/snapshot.js';

/** The errors after which PowerShell's reading of a script may differ from the tree. */
export const SYNTAX_CODES = [
  'unexpected-token',
  'unclosed-bracket',
  'unclosed-string',
  'unclosed-comment',
  'unbalanced-interpolation',
  'missing-operand',
  'missing-command',
  'missing-argument',
  'missing-name',
  'missing-part',
  'missing-separator',
  'expression-in-pipeline',
  'invalid-variable',
  'invalid-escape',
  'invalid-here-string',
  'reserved-keyword',
  'misplaced-using',
  'misplaced-comma',
  'misplaced-type',
  'misplaced-base-call',
] as const;

const OTHER_ERROR_CODES = [
  'invalid-number',
  'invalid-redirection',
  'invalid-flag',
  'invalid-using',
  'invalid-requires',
  'invalid-type',
  'invalid-assignment',
  'invalid-attribute',
  'invalid-method',
  'invalid-return',
  'invalid-configuration',
  'invalid-dsc-resource',
  'duplicate-key',
  'duplicate-parameter',
  'duplicate-clause',
  'duplicate-definition',
  'duplicate-modifier',
  'misplaced-splat',
  'misplaced-catch',
  'misplaced-this',
  'leaves-finally',
  'unknown-label',
  'unassigned-variable',
  'missing-this',
  'needs-workflow',
  'not-allowed-in-data',
  'code-after-signature',
  'proposed-syntax',
  'not-in-target',
] as const;

const WARNING_CODES = [
  'blank-after-backtick',
  'forgotten-backtick',
  'operator-as-parameter',
  'read-otherwise',
  'duplicate-member',
  'needs-byte-order-mark',
] as const;

/** docs/diagnostics.md explains each. */
export const DIAGNOSTIC_CODES = [...SYNTAX_CODES, ...OTHER_ERROR_CODES, ...WARNING_CODES] as const;

export type DiagnosticCode = (typeof DIAGNOSTIC_CODES)[number];

export interface Diagnostic extends Range {
  severity: 'error' | 'warning';
  code: DiagnosticCode;
  message: string;
}

/** What to pass to a `Report`. */
export type Explanation = [code: DiagnosticCode, span: Span, message: string];

export type Report = (code: DiagnosticCode, span: Span, message: string) => void;

export const severityOf = (code: DiagnosticCode): Diagnostic['severity'] =>
  (WARNING_CODES as readonly string[]).includes(code) ? 'warning' : 'error';

const LONGEST_QUOTE = 40;

/** The start of a span's text, for a message. */
export function quote(snapshot: Snapshot, { start, end }: Span): string {
  const text = snapshot.text
    .slice(start, Math.min(end, start + LONGEST_QUOTE))
    .replace(/[\r\n][^]*|[\ud800-\udbff]$/, '');
  return `\`${text}${text.length < end - start ? '…' : ''}\``;
}

/** Calls `onRepeat` for each item whose key an earlier one had. */
export function findRepeats<Item>(
  items: readonly Item[],
  key: (item: Item) => string | undefined,
  onRepeat: (item: Item, first: Item) => void,
): void {
  const seen = new Map<string, Item>();
  for (const item of items) {
    const name = key(item)?.toLowerCase();
    const first = name === undefined ? undefined : seen.get(name);
    if (first) onRepeat(item, first);
    else if (name !== undefined) seen.set(name, item);
  }
}
