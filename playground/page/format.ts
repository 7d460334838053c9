import type { Text } from '@codemirror/state';

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${count.toLocaleString('en')} ${count === 1 ? one : many}`;

/** `line:column`, from 1. */
export function placeOf(document: Text, index: number): string {
  const line = document.lineAt(index);
  return `${line.number}:${index - line.from + 1}`;
}
