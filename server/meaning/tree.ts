// Small questions about the nodes of a script.

import type { NodeOf, NodeType, Script, ScriptSymbol, SyntaxNode } from 'tree-sitter-posh';
import type { Span } from '../project/project.js';

/** The nearest node of one of these types that holds a span, at most `reach` levels up. */
export function nodeAround<Type extends NodeType>(
  script: Script,
  { startIndex, endIndex }: Span,
  types: Type[],
  reach = 3,
): NodeOf<Type> | undefined {
  let node = script.root.descendantForIndex(startIndex, endIndex);
  for (let level = 0; node && level <= reach; level++, node = node.parent) {
    if (types.includes(node.type as Type)) return node as NodeOf<Type>;
  }
  return undefined;
}

export const partsOf = (node: SyntaxNode | null): SyntaxNode[] =>
  node?.namedChildren.filter(({ type }) => type !== 'comment' && type !== 'line_continuation') ??
  [];

/** `[int[]]` gives `int[]`. */
export const typeNamedBy = (literal: SyntaxNode | null | undefined): string | undefined =>
  literal?.firstNamedChild?.text;

/** Without the sigil, braces and scope. */
export const variableName = (text: string): string =>
  text.replace(/^[$@]\{?(?:(?:script|global|local|private|using|variable):)?|\}$/gi, '');

export const holds = ({ startIndex, endIndex }: Span, index: number): boolean =>
  startIndex <= index && index <= endIndex;

/** The symbols that hold an index, the innermost first. */
export function symbolsAround(script: Script, index: number): ScriptSymbol[] {
  const around: ScriptSymbol[] = [];
  let level = script.symbols();
  for (let next; (next = level.findLast((symbol) => holds(symbol, index))); level = next.children) {
    around.push(next);
  }
  return around.reverse();
}
