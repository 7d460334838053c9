import type { Range, Script } from 'tree-sitter-posh';
import { inline } from './terminal.js';

interface PlainNode extends Range {
  type: string;
  named: boolean;
  field: string | undefined;
  missing: true | undefined;
  /** Only a leaf has this. */
  text: string | undefined;
  children: PlainNode[];
}

export function plainTree(script: Script): PlainNode {
  const cursor = script.root.walk();
  const read = (): PlainNode => ({
    type: cursor.nodeType,
    named: cursor.nodeIsNamed,
    field: cursor.currentFieldName ?? undefined,
    missing: cursor.nodeIsMissing || undefined,
    text: undefined,
    startIndex: cursor.startIndex,
    endIndex: cursor.endIndex,
    startPosition: cursor.startPosition,
    endPosition: cursor.endPosition,
    children: [],
  });
  const root = read();
  const open: PlainNode[] = [];
  for (let node: PlainNode | undefined = root; node;) {
    if (cursor.gotoFirstChild()) {
      open.push(node);
    } else {
      node.text = script.text.slice(node.startIndex, node.endIndex);
      while (open.length && !cursor.gotoNextSibling() && cursor.gotoParent()) open.pop();
    }
    node = open.length ? read() : undefined;
    if (node) open.at(-1)?.children.push(node);
  }
  cursor.delete?.();
  return root;
}

/** Beyond this the margin stops growing, so that the output stays linear in the depth. */
const DEEPEST_INDENT = 60;
const LONGEST_TEXT = 40;

export const indent = (depth: number): string => '  '.repeat(Math.min(depth, DEEPEST_INDENT));

/** A node without its children and its closing parenthesis. */
function describeNode(node: PlainNode): string {
  const { type, named, field, missing, text, startPosition: start, endPosition: end } = node;
  const parts = [
    missing && 'MISSING',
    named ? type : JSON.stringify(type),
    `[${start.row}, ${start.column}] - [${end.row}, ${end.column}]`,
    named && text && excerptOf(text),
  ];
  return `${field ? `${field}: ` : ''}(${parts.filter(Boolean).join(' ')}`;
}

function excerptOf(text: string): string {
  const shown = text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;
  return inline(JSON.stringify(shown));
}

/**
 * An S-expression of the named nodes, the operators and whatever is missing. Rows and columns count
 * from 0, as Tree-sitter prints them.
 */
export function describeTree(root: PlainNode): string {
  const pieces: string[] = [];
  const pending: ([PlainNode, number] | ')')[] = [[root, 0]];
  for (let next; (next = pending.pop());) {
    if (next === ')') {
      pieces.push(next);
      continue;
    }
    const [node, depth] = next;
    pieces.push(depth ? '\n' : '', indent(depth), describeNode(node));
    pending.push(')');
    for (const child of node.children.toReversed()) {
      if (child.named || child.field || child.missing) pending.push([child, depth + 1]);
    }
  }
  return `${pieces.join('')}\n`;
}
