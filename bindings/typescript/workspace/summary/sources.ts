// Where the type of an expression's value comes from.

import { commandKey } from '../../commands/commands.js';
import { typeKey } from '../../syntax/names.js';
import { childOf, fieldOf, isPart, operatorOf, partsOf } from '../../syntax/navigate.js';
import type { Node, SnapshotType } from '../../syntax/snapshot.js';
import type { Builder } from './builder.js';
import { FOREIGN, type Source } from './sites.js';

/** Deeper expressions have no type, which keeps the stack safe. */
const DEEPEST = 24;

/** The commands that give out what they are given. */
const PASSING_ON: ReadonlySet<string> = new Set([
  'where-object',
  'sort-object',
  'select-object',
  'get-unique',
]);

const LITERAL_TYPES: Partial<Record<SnapshotType, string>> = {
  verbatim_string: 'string',
  expandable_string: 'string',
  verbatim_here_string: 'string',
  expandable_here_string: 'string',
  bareword: 'string',
  hashtable: 'hashtable',
  script_block: 'scriptblock',
  number: FOREIGN,
  unary_expression: FOREIGN,
};

export function itemOf(source: Source | undefined): Source | undefined {
  return source === undefined ? undefined : { space: 'element', of: source };
}

/** The name in a type that tells the class of a value, or of its items. */
export function mainTypeName(type: Node | undefined): Node | undefined {
  let inner = type;
  while (inner && inner.type !== 'type_name') {
    const parts = partsOf(inner).filter((part) => part.type !== 'assembly_name');
    inner = inner.type === 'generic_type' ? parts.at(-1) : parts[0];
  }
  return inner;
}

type Follow = (node: Node | undefined) => Source | undefined;
type Rule = (node: Node, follow: Follow, builder: Builder) => Source | undefined;

const ofField =
  (name: string): Rule =>
  (node, follow) =>
    follow(fieldOf(node, name));
const ofFirstPart: Rule = (node, follow) => follow(node.children.find(isPart));
const ofLastPart: Rule = (node, follow) => follow(node.children.findLast(isPart));
const ofTypeName: Rule = (node, follow) => follow(mainTypeName(node));

/** The element of a pipeline whose output passes through all later ones, up to a place. */
function lastMaker(builder: Builder, elements: Node[]): Node | undefined {
  return elements.findLast(
    (element) =>
      element.type !== 'command' || !PASSING_ON.has(commandKey(builder.snapshot, element)),
  );
}

const RULES: Partial<Record<SnapshotType, Rule>> = {
  type_literal: ofTypeName,
  array_type: ofTypeName,
  generic_type: ofTypeName,
  parenthesized_expression: ofLastPart,
  subexpression: ofLastPart,
  block: ofLastPart,
  return_statement: ofLastPart,
  array_expression: ofFirstPart,
  array_literal: ofFirstPart,
  assignment: ofField('right'),
  attributed_expression: ofField('value'),
  if_statement: ofField('body'),
  try_statement: ofField('body'),
  foreach_statement: ofField('body'),
  ternary_expression: ofField('consequence'),
  index_expression: (node, follow) => itemOf(follow(fieldOf(node, 'object'))),

  cast_expression(node, follow, { snapshot }) {
    const type = fieldOf(node, 'type');
    const isOnlyShape = ['array', 'object', 'psobject', 'ordered'].includes(
      typeKey(snapshot, type),
    );
    return follow(isOnlyShape ? fieldOf(node, 'value') : type);
  },

  binary_expression(node, follow) {
    const operator = operatorOf(node);
    if (operator === '-as') return follow(fieldOf(node, 'right'));
    return operator === '+' || operator === '??' ? follow(fieldOf(node, 'left')) : FOREIGN;
  },

  pipeline: (node, follow, builder) => follow(lastMaker(builder, partsOf(node))),

  command(node, follow, { snapshot }) {
    const isMapping = commandKey(snapshot, node) === 'foreach-object';
    const block = isMapping ? childOf(node, 'script_block') : undefined;
    return block && follow(block.children.findLast(isPart));
  },
};

/** The sites inside the expression must have been made. */
export function sourceOf(builder: Builder, expression: Node | undefined): Source | undefined {
  let depth = 0;
  const follow: Follow = (node) => {
    if (!node || ++depth > DEEPEST) return undefined;
    return (
      builder.siteOf.get(node) ??
      LITERAL_TYPES[node.type] ??
      RULES[node.type]?.(node, follow, builder)
    );
  };
  return follow(expression);
}

/** For `$_`. */
export function sourceOfInput(builder: Builder, elements: Node[]): Source | undefined {
  return itemOf(sourceOf(builder, lastMaker(builder, elements)));
}
