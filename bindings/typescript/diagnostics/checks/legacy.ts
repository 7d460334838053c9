// Syntax that Windows PowerShell 5.1 lacks or reads otherwise.

import type { Node, Snapshot, SnapshotType } from '../../syntax/snapshot.js';
import { quote } from '../report.js';
import { type Check, forTypes, type Topic, topic } from '../topic.js';
import { followsNewline } from './leniency.js';

/** What follows "Windows PowerShell 5.1" in the message, if the node is one that it lacks. */
type Lack = (node: Node, snapshot: Snapshot) => string | false;

const operator: Lack = ({ type }) => `has no \`${type}\` operator`;

const NEW_ESCAPE = /^`[eu]/;
const NEW_ESCAPE_IN_NAME = /^\$\{(?:[^`]|`[^eu])*`[eu]/;
const BINARY_OR_NEW_SUFFIX = /^\W?0b[01]|[usyn]/i;

const NEWER_SYNTAX: Partial<Record<SnapshotType, Lack>> = {
  '&&': operator,
  '||': operator,
  '??': operator,
  '??=': operator,
  '?.': operator,
  '?[': operator,
  '?': () => 'has no `? :` operator',
  clean: () => 'has no `clean` block',
  type_arguments: () => 'takes no type arguments in a method call',
  '&': ({ parent }) => parent?.type === 'background_statement' && 'cannot start a job with `&`',
  ':': ({ parent }) => parent?.type === 'enum_definition' && 'takes no base type for an enum',
  '|': (node, snapshot) =>
    followsNewline(snapshot, node) &&
    'needs a `|` at the end of the line before, not at the start of this one',
  escape_sequence(node, snapshot) {
    const [escape] = NEW_ESCAPE.exec(snapshot.textOf(node)) ?? [];
    return escape !== undefined && `has no ${escape} escape, and reads it as a plain letter`;
  },
  variable: (node, snapshot) =>
    NEW_ESCAPE_IN_NAME.test(snapshot.textOf(node)) &&
    'has no `e or `u escape, and reads another name here',
  number: (node, snapshot) =>
    BINARY_OR_NEW_SUFFIX.test(snapshot.textOf(node)) &&
    `does not read ${quote(snapshot, node)} as a number`,
};

const checkNode: Check = (node, { snapshot }, report) => {
  const lack = NEWER_SYNTAX[node.type]?.(node, snapshot);
  if (lack) report('not-in-target', node, `Windows PowerShell 5.1 ${lack}`);
};

const checkNewerSyntax = topic({
  local: forTypes(Object.keys(NEWER_SYNTAX) as SnapshotType[], checkNode),
});

const checkByteOrderMark: Topic = ({ snapshot, isUtf8WithoutMark }, report) => {
  const found = isUtf8WithoutMark && /[^\0-\x7f]/u.exec(snapshot.text);
  if (!found) return;
  const span = { start: found.index, end: found.index + found[0].length };
  report(
    'needs-byte-order-mark',
    span,
    'Windows PowerShell 5.1 reads a file without a byte order mark in the ANSI code page, ' +
      `which garbles ${quote(snapshot, span)}; save it as UTF-8 with one`,
  );
};

export const checkLegacy: Topic = (subject, report) => {
  if (!subject.isLegacy) return;
  checkNewerSyntax(subject, report);
  checkByteOrderMark(subject, report);
};
