// Brackets, and what they belong to, in a tree that may be broken.

import { previousOf } from '../../syntax/navigate.js';
import { LISTS } from '../../syntax/node.js';
import type { Node } from '../../syntax/snapshot.js';

export const CLOSERS: Partial<Record<string, string>> = {
  '(': ')',
  '$(': ')',
  '@(': ')',
  '{': '}',
  '@{': '}',
  '-{': '}',
  '[': ']',
  '?[': ']',
};

/** Far enough back to reach the opening bracket or the keyword of any construct but a list. */
export const NEAR = 12;

const ENTRIES = new Set(['hash_entry', 'switch_clause', 'named_block', 'enum_member']);
const TYPES = new Set(['type_name', 'generic_type', 'array_type', 'type_literal', 'attribute']);

export const isCloser = (text: string): boolean => text === ')' || text === '}' || text === ']';

export const isList = (node: Node | null): boolean => LISTS.has(node?.type);

export const isKeyword = (node: Node): boolean => !node.isNamed && /^[a-z]/.test(node.type);

export const endsStatement = ({ type }: Node): boolean =>
  type === ';' || type.endsWith('_statement') || type.endsWith('_definition');

/** Whether a new entry of a list may follow this node. */
export const endsEntry = (node: Node): boolean => ENTRIES.has(node.type) || endsStatement(node);

/** The sibling before a node, or before the ERROR that it starts. */
export const precedingOf = (node: Node): Node | undefined =>
  previousOf(node) ?? (node.parent?.type === 'ERROR' ? previousOf(node.parent) : undefined);

/** Whether a bracket opens a type, as opposed to an index. */
export function isTypeBracket(bracket: Node | undefined): boolean {
  if (bracket?.type !== '[') return false;
  const before = precedingOf(bracket);
  const touchesValue = before?.end === bracket.start && before.isNamed && !TYPES.has(before.type);
  return !touchesValue;
}

/** Whether a node may stand between a keyword and this bracket of its statement. */
function isHeaderPart(node: Node, bracket: Node): boolean {
  if (endsStatement(node)) return false;
  if (bracket.type === '{') return !CLOSERS[node.type] || node.type === '(';
  return node.type === 'command_parameter' || node.type === 'function_name';
}

/** The keyword, if any, that a bracket belongs to. */
export function ownerOf(bracket: Node): string | undefined {
  let before = previousOf(bracket) ?? (bracket.parent ? previousOf(bracket.parent) : undefined);
  for (let steps = 0; before && steps < NEAR; steps++, before = previousOf(before)) {
    if (isKeyword(before) && before.type !== 'in') return before.type;
    if (!isHeaderPart(before, bracket)) break;
  }
  return undefined;
}
