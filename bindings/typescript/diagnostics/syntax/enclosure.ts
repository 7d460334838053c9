// The bracket that a place is in, going by the text. What the parser has made of the brackets near
// a failure depends on how it recovered.

import { type Node, type Snapshot, TEXT_TYPES } from '../../syntax/snapshot.js';

export interface Enclosure {
  bracket: string;
  start: number;
  /** The text before the bracket, as far as a statement's head may reach. */
  head: string;
}

const FURTHEST = 20_000;
const LONGEST_HEAD = 200;

export const isText = (node: Node): boolean =>
  TEXT_TYPES.has(node.type) || node.type === 'string_content';

/** Square brackets do not count. */
export function enclosureOf(snapshot: Snapshot, index: number): Enclosure | undefined {
  const { text } = snapshot;
  let depth = 0;
  for (let at = index - 1; at >= Math.max(0, index - FURTHEST); at--) {
    const bracket = text.charAt(at);
    if (!'(){}'.includes(bracket) || isText(snapshot.nodeAt(at))) continue;
    depth += bracket === ')' || bracket === '}' ? 1 : -1;
    if (depth < 0)
      return { bracket, start: at, head: text.slice(Math.max(0, at - LONGEST_HEAD), at) };
  }
  return undefined;
}

const HEADS = {
  hashtable: /@$/,
  class: /\bclass\s+\w+[\s\w:,.[\]]*$/i,
  enum: /\benum\s+\w+[\s\w:.]*$/i,
  switch: /\bswitch\b[^{}]*\)\s*$/i,
};

export type Body = keyof typeof HEADS;

/** Whether a place is right inside the braces of this construct. */
export function isInBodyOf(kind: Body, snapshot: Snapshot, index: number): boolean {
  const enclosure = enclosureOf(snapshot, index);
  return enclosure?.bracket === '{' && HEADS[kind].test(enclosure.head);
}
