// Syntax errors that the grammar lets pass. docs/limits.md says why for each.

import { isConstructor } from '../../syntax/names.js';
import { childOf, fieldOf, isOneOf, nextOf, partsOf, previousOf } from '../../syntax/navigate.js';
import { STATEMENT_LISTS } from '../../syntax/node.js';
import type { Node, Snapshot } from '../../syntax/snapshot.js';
import { isExpansion } from '../../syntax/values.js';
import { hasLineEnd } from '../../text/characters.js';
import { contextOf } from '../context.js';
import { quote } from '../report.js';
import { type Check, topic } from '../topic.js';

/** Whether a newline without a backtick stands between a token and the sibling before it. */
export function followsNewline({ text }: Snapshot, token: Node): boolean {
  const pieces = token.parent?.children.slice(previousOf(token)?.place, token.place + 1) ?? [];
  return pieces.slice(1).some((piece, i) => hasLineEnd(text.slice(pieces[i]?.end, piece.start)));
}

const checkCommaAmongArguments: Check = (node, { snapshot }, report) => {
  const comma = childOf(node, ',');
  const isCommandArgument = node.field === 'argument' || node.parent?.type === 'bound_parameter';
  if (!comma || isCommandArgument || !contextOf(snapshot, node).isCommaSeparator) return;
  const rule = 'among arguments and parameters a comma cannot make an array';
  report('misplaced-comma', comma, `${rule}; put the array in parentheses`);
};

/** Before these, as before a definition, PowerShell takes a type for a misplaced attribute. */
const IDLE_KEYWORDS: ReadonlySet<string> = new Set(
  `begin process end clean dynamicparam param else elseif catch finally until in default public
  private static hidden base interface namespace module type assembly command`.split(/\s+/),
);

const takesAttributes = isOneOf('class_definition', 'enum_definition', 'configuration_definition');

const startsWithBlank = ({ text }: Snapshot, brackets: Node): boolean =>
  /\s/.test(text.charAt(brackets.start + 1));

const checkTypeAboveStatement: Check = (node, { snapshot }, report) => {
  const next = STATEMENT_LISTS.has(node.parent?.type) ? nextOf(node) : undefined;
  if (!next || startsWithBlank(snapshot, node)) return;
  let first = next;
  while (first.children[0]) first = first.children[0];
  const isKeyword =
    first.type === 'command_name' && IDLE_KEYWORDS.has(snapshot.textOf(first).toLowerCase());
  if (!isKeyword && !takesAttributes(next)) return;
  const below = `the ${quote(snapshot, first)} statement below`;
  const reading = `PowerShell reads this type as part of ${below}`;
  report('misplaced-type', node, `${reading}; put a \`;\` after it`);
};

/** `[ Flags()]` is an attribute in an expression, but not at the start of a statement. */
const checkDefinitionAttribute: Check = ({ children: [first] }, { snapshot }, report) => {
  if (first?.type !== 'attribute' || !startsWithBlank(snapshot, first)) return;
  const message = "before a definition, an attribute's name must follow its `[` directly";
  report('misplaced-type', first, message);
};

const checkEntrySeparator: Check = (node, { snapshot }, report) => {
  const next = nextOf(node);
  if (next?.type !== 'hash_entry') return;
  let value = fieldOf(node, 'value');
  while (value?.type === 'assignment') value = fieldOf(value, 'right');
  if (!hasLineEnd(snapshot.text.slice(node.end, next.start))) {
    report('missing-separator', next, 'missing a `;` or a new line before this entry');
  } else if (value?.type === 'try_statement' && !childOf(value, 'finally_clause')) {
    const rule = 'a `try` without `finally` takes the newline after it';
    report('missing-separator', next, `${rule}; end that entry with a \`;\``);
  }
};

const checkBaseCall: Check = (node, { snapshot }, report) => {
  const method = node.parent;
  if (!method || (isConstructor(snapshot, method) && !childOf(method, 'static'))) return;
  report('misplaced-base-call', node, 'only an instance constructor can call `base`');
};

const checkNumberBeforeSign: Check = (node, { snapshot }, report) => {
  const sign = snapshot.text.charAt(node.end);
  if (sign !== '?' && sign !== ':') return;
  let whole = node;
  while (whole.parent?.start === node.start && whole.field !== 'key' && whole.field !== 'default') {
    whole = whole.parent;
  }
  const startsExpression =
    whole.parent?.type === 'argument_list' ||
    ['default', 'index', 'key'].includes(whole.field ?? '');
  if (!startsExpression) return;
  const rule = `at the start of an expression a number must not touch \`${sign}\``;
  report('unexpected-token', node, `${rule}; put a blank between them`);
};

const checkUsingName: Check = (node, _, report) => {
  for (const name of partsOf(node)) {
    if (name.type === 'hashtable' || !name.children.some(isExpansion)) continue;
    report('invalid-using', name, 'the name in a `using` statement must be a constant');
  }
};

export const checkLeniency = topic({
  local: {
    array_literal: checkCommaAmongArguments,
    type_literal: checkTypeAboveStatement,
    class_definition: checkDefinitionAttribute,
    enum_definition: checkDefinitionAttribute,
    hash_entry: checkEntrySeparator,
    number: checkNumberBeforeSign,
    using_statement: checkUsingName,
  },
  wide: { base_call: checkBaseCall },
});
