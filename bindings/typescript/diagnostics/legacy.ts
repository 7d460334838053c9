// Syntax that Windows PowerShell 5.1 lacks or reads otherwise.

import type { Span } from '../text/ranges.js';
import type { Node, Snapshot } from '../syntax/snapshot.js';
import { followsNewline } from './leniency.js';
import { quote, type Report } from './report.js';

function newerSyntax(snapshot: Snapshot, node: Node): string | undefined {
  switch (node.type) {
    case '&&':
    case '||':
    case '??':
    case '??=':
    case '?.':
    case '?[':
      return `has no \`${node.type}\` operator`;
    case '?':
      return 'has no `? :` operator';
    case 'clean':
      return 'has no `clean` block';
    case 'type_arguments':
      return 'takes no type arguments in a method call';
    case '&':
      return node.parent?.type === 'background_statement'
        ? 'cannot start a job with `&`'
        : undefined;
    case ':':
      return node.parent?.type === 'enum_definition' ? 'takes no base type for an enum' : undefined;
    case '|':
      return followsNewline(snapshot, node)
        ? 'needs a `|` at the end of the line before, not at the start of this one'
        : undefined;
    case 'escape_sequence':
      return /^`[eu]/.test(snapshot.textOf(node))
        ? `has no ${snapshot.textOf(node).slice(0, 2)} escape, and reads it as a plain letter`
        : undefined;
    case 'variable':
      return /^\$\{(?:[^`]|`[^eu])*`[eu]/.test(snapshot.textOf(node))
        ? 'has no `e or `u escape, and reads another name here'
        : undefined;
    case 'number':
      return /^\W?0b[01]|[usyn]/i.test(snapshot.textOf(node))
        ? `does not read ${quote(snapshot, node)} as a number`
        : undefined;
    default:
      return undefined;
  }
}

export function checkLegacy(snapshot: Snapshot, isUtf8WithoutMark: boolean, report: Report): void {
  for (const node of snapshot.nodes) {
    const fault = newerSyntax(snapshot, node);
    if (fault) report('not-in-target', node, `Windows PowerShell 5.1 ${fault}`);
  }
  const found = isUtf8WithoutMark ? /[^\0-\x7f]/u.exec(snapshot.text) : null;
  if (!found) return;
  const span: Span = { start: found.index, end: found.index + found[0].length };
  report(
    'needs-byte-order-mark',
    span,
    `Windows PowerShell 5.1 reads a file without a byte order mark in the ANSI code page, which garbles ${quote(snapshot, span)}; save it as UTF-8 with one`,
  );
}
