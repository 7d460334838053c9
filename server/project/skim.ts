// A script's declarations straight from its tree. That takes a quarter of the time of indexing it,
// so a search for a symbol need not wait for the index.

import {
  type Declaration,
  linesOf,
  type NodeOf,
  type Point,
  type Script,
  type SyntaxNode,
} from 'tree-sitter-posh';
import { headOf } from './head.js';
import type { Project } from './project.js';

export interface SymbolPlace extends Pick<Declaration, 'kind' | 'name' | 'path' | 'container'> {
  /** Of the name, in an editor's lines. */
  start: Point;
  end: Point;
}

const KINDS = {
  function_definition: 'function',
  configuration_definition: 'function',
  class_definition: 'class',
  enum_definition: 'enum',
  property_definition: 'property',
  method_definition: 'method',
  enum_member: 'enum_member',
} as const;

type Definition = NodeOf<keyof typeof KINDS>;

const DECLARING_WORD = /function|filter|workflow|configuration|class|enum|alias|\b[sn]al\s/i;
const ALIAS_COMMAND = /^(?:(?:set|new)-alias|[sn]al)$/i;
/** A variable's sigil and braces, or a function's scope. */
const AROUND_NAME = /^\$\{?|(?<=^\$\{.*)\}$|^(?:global|script|local|private):/gi;

function aliasesOfFunction(node: Definition): SyntaxNode[] {
  if (node.type !== 'function_definition') return [];
  const block = node.bodyNode?.namedChildren.find(({ type }) => type === 'param_block');
  return (block?.namedChildren ?? []).flatMap((child) =>
    child.type === 'attribute' && /^alias$/i.test(child.nameNode?.text ?? '')
      ? (child.argumentsNode?.namedChildren ?? [])
      : [],
  );
}

/** The argument of `-Name`, or else the first if it has no parameter before it. */
function aliasSetBy({ nameNode, argumentNodes }: NodeOf<'command'>): SyntaxNode | undefined {
  if (!ALIAS_COMMAND.test(nameNode?.text ?? '')) return undefined;
  return argumentNodes[argumentNodes.findIndex(({ text }) => /^-n(?:ame)?$/i.test(text)) + 1];
}

function symbolsIn(script: Script, path: string): SymbolPlace[] {
  const { text, root } = script;
  if (!DECLARING_WORD.test(text)) return [];
  const lines = linesOf(text);
  const found: SymbolPlace[] = [];
  const open: { name: string; endIndex: number }[] = [];

  const add = (kind: SymbolPlace['kind'], name: string, node: SyntaxNode): void => {
    const quote = Number(node.type.endsWith('_string'));
    const [start, end] = [lines.point(node.startIndex + quote), lines.point(node.endIndex - quote)];
    found.push({ kind, name, path, container: open.at(-1)?.name ?? null, start, end });
  };
  const addAlias = (node: SyntaxNode | undefined): void => {
    // `valueOf` would copy the whole tree.
    const name = /^(['"]?)([^-$@(`'"][^$`'"]*)\1$/.exec(node?.text ?? '')?.[2];
    if (node && name && node.type !== 'comment') add('alias', name, node);
  };

  const types = Object.keys(KINDS) as (Definition['type'] | 'command')[];
  if (/-alias|\b[sn]al\s/i.test(text)) types.push('command');
  const mayHaveAliases = /\[alias\s*\(/i.test(text);
  for (const node of root.descendantsOfType(types)) {
    while ((open.at(-1)?.endIndex ?? Infinity) <= node.startIndex) open.pop();
    if (node.type === 'command') {
      addAlias(aliasSetBy(node));
      continue;
    }
    const { nameNode } = node;
    const name = nameNode?.text.replace(AROUND_NAME, '');
    if (!nameNode || !name) continue;
    const isConstructor =
      node.type === 'method_definition' && name.toLowerCase() === open.at(-1)?.name.toLowerCase();
    add(isConstructor ? 'constructor' : KINDS[node.type], name, nameNode);
    if (mayHaveAliases) aliasesOfFunction(node).forEach(addAlias);
    open.push({ name, endIndex: node.endIndex });
  }
  return found;
}

export function skim(project: Project, path: string, bytes: Uint8Array): SymbolPlace[] {
  const head = headOf(bytes);
  const unlessBroken = (script: Script): SymbolPlace[] | undefined =>
    script.root.hasError ? undefined : symbolsIn(script, path);
  return (
    (head && project.withFragment(head, unlessBroken)) ??
    project.withFragment(bytes, (script) => symbolsIn(script, path))
  );
}
