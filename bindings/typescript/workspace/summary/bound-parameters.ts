// The keys of `$PSBoundParameters`, which name parameters.

import { fieldOf, partsOf } from '../../syntax/navigate.js';
import type { Node } from '../../syntax/snapshot.js';
import { memberNameOf } from '../../syntax/values.js';
import type { Builder, Mention } from './builder.js';
import { keyUsedOn, MOST_CALLS } from './keys.js';
import type { NodeRule, NodeRules } from './reader.js';

/** The keys in `$table.Keys -contains 'Key'`, `'Key' -in $table.Keys` or `switch ($table.Keys)`. */
function keysSoughtIn(builder: Builder, table: Node): Mention[] {
  const keys = table.field === 'object' ? table.parent : undefined;
  const isKeys = memberNameOf(builder.snapshot, keys) === 'keys';
  const test = isKeys ? keys?.parent : undefined;
  const clauses = test?.type === 'switch_statement' ? partsOf(fieldOf(test, 'body')) : [];
  const operands = test?.type === 'binary_expression' ? partsOf(test) : [];
  const sought = [...operands, ...clauses.map((clause) => fieldOf(clause, 'pattern'))];
  return sought.flatMap((each) => builder.mentionIn(each) ?? []);
}

function readBoundParameters(builder: Builder, table: Node): void {
  const used = keyUsedOn(builder, table);
  for (const key of used ? [used] : keysSoughtIn(builder, table)) readBoundKey(builder, key);
}

function readBoundKey(builder: Builder, key: Mention): void {
  builder.addParameterMention(key);
  // A key that the function adds by itself is for the commands that it hands them all to.
  const { callable } = builder.frame;
  const isOwn = callable?.signature.parameters.some(
    ({ name }) => name.toLowerCase() === key.name.toLowerCase(),
  );
  if (isOwn) return;
  builder.afterwards.push(() => {
    for (const call of callable?.forwardsTo.slice(0, MOST_CALLS) ?? [])
      builder.addArgument(key, call);
  });
}

const BOUND = '$psboundparameters';

const readVariable: NodeRule = (node, { builder }) => {
  const isBound =
    node.end - node.start === BOUND.length && builder.snapshot.textOf(node).toLowerCase() === BOUND;
  if (isBound) readBoundParameters(builder, node);
};

export const BOUND_PARAMETER_RULES: NodeRules = {
  variable: readVariable,
  // `$MyInvocation.BoundParameters`
  member_expression(node, { builder }) {
    if (memberNameOf(builder.snapshot, node) === 'boundparameters')
      readBoundParameters(builder, node);
  },
};
