// Failures in a statement that starts with a keyword, outside its brackets.

import { endOf, type Rule } from './rules.js';

export const BLOCK = 'a block `{ }`';
const CONDITION = 'a condition in parentheses';

/** What a keyword needs first, and what it needs once something has followed it. */
const NEEDS: Partial<Record<string, [first: string, later: string]>> = {
  if: [CONDITION, BLOCK],
  elseif: [CONDITION, BLOCK],
  else: [BLOCK, BLOCK],
  while: [CONDITION, BLOCK],
  until: [CONDITION, CONDITION],
  do: [BLOCK, '`while` or `until`'],
  for: ['its parts in parentheses', BLOCK],
  foreach: ['`($item in $list)`', BLOCK],
  switch: ['a value in parentheses', 'its clauses in `{ }`'],
  try: [BLOCK, '`catch` or `finally`'],
  catch: [BLOCK, BLOCK],
  finally: [BLOCK, BLOCK],
  trap: [BLOCK, BLOCK],
  data: [BLOCK, BLOCK],
  function: ['a name', BLOCK],
  filter: ['a name', BLOCK],
  workflow: ['a name', BLOCK],
  configuration: ['a name', BLOCK],
  class: ['a name', 'its members in `{ }`'],
  enum: ['a name', 'its members in `{ }`'],
  begin: [BLOCK, BLOCK],
  process: [BLOCK, BLOCK],
  end: [BLOCK, BLOCK],
  clean: [BLOCK, BLOCK],
  dynamicparam: [BLOCK, BLOCK],
  base: ['its arguments in parentheses', BLOCK],
  in: ['a collection', '`)`'],
  default: [BLOCK, BLOCK],
  hidden: ['a property or a method', 'a property or a method'],
  static: ['a property or a method', 'a property or a method'],
  using: ['`namespace`, `module` or `assembly`', 'a name'],
};

export const explainInStatement: Rule = ({ keyword, previous, next, endsLine }) => {
  const needs = keyword && NEEDS[keyword.type];
  if (!needs || !previous) return undefined;
  const isAfterKeyword = previous === keyword;
  // What goes wrong later in the collection of a `foreach` is no fault of the `in`.
  if (keyword.type === 'in' && !isAfterKeyword) return undefined;
  if (keyword.type === 'using' && previous.isNamed) {
    const message = 'a `using` statement takes one name, and ends with its line or a `;`';
    return ['missing-separator', endsLine ? previous : next, message];
  }
  if (previous.type === ':') return ['missing-name', previous, 'missing a type name after `:`'];

  const isAfterFlag = previous.type === 'command_parameter' && keyword.type !== 'data';
  const [first, later] = needs;
  const wanted = isAfterKeyword || isAfterFlag ? first : later;
  const where = isAfterKeyword
    ? `after \`${keyword.type}\``
    : `in the \`${keyword.type}\` statement`;
  const code = wanted === 'a name' ? 'missing-name' : 'missing-part';
  return [code, endOf(previous), `missing ${wanted} ${where}`];
};
