// Every diagnostic's code. A released one stays.

/** The errors after which PowerShell's reading of a script may differ from the tree. */
const SYNTAX_CODES = [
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
  'too-complex',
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
  'unknown-parameter',
  'ambiguous-parameter',
  'needs-byte-order-mark',
  'guessed-encoding',
  'stray-byte',
  'typographic-character',
  'likely-unclosed',
  'foreign-operator',
  'foreign-syntax',
  'assignment-in-condition',
  'negated-operand',
  'operator-as-argument',
  'method-style-call',
  'item-outside-block',
  'detached-switch-value',
  'property-in-string',
  'misplaced-param',
  'detached-clause',
  'ignored-help',
] as const;

/** docs/diagnostics.md explains each. */
export const DIAGNOSTIC_CODES = [...SYNTAX_CODES, ...OTHER_ERROR_CODES, ...WARNING_CODES] as const;

export type DiagnosticCode = (typeof DIAGNOSTIC_CODES)[number];

const SYNTAX_CODE_SET: ReadonlySet<DiagnosticCode> = new Set(SYNTAX_CODES);
const WARNING_CODE_SET: ReadonlySet<DiagnosticCode> = new Set(WARNING_CODES);

export const isSyntaxCode = (code: DiagnosticCode): boolean => SYNTAX_CODE_SET.has(code);

export function severityOf(code: DiagnosticCode): 'error' | 'warning' {
  return WARNING_CODE_SET.has(code) ? 'warning' : 'error';
}
