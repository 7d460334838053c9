// Finds the statements of an earlier copy that edits have left alone.

import { lastAtOrBefore } from '../text/ranges.js';
import type { Stretch } from '../text/stretches.js';
import type { CopiedNode, Run } from './copy.js';
import { isPart } from './navigate.js';
import { LISTS } from './node.js';

/**
 * In the text's order. The statements next to a changed one count as changed, since a view may read
 * a statement's neighbours: help stands above its function.
 */
export function findRuns(root: CopiedNode, stretches: readonly Stretch[]): Run[] {
  const stretchOf = (node: CopiedNode): Stretch | undefined => {
    const place = lastAtOrBefore(stretches, node.start - 1, ({ start, shift }) => start - shift);
    const stretch = stretches[place];
    return stretch && node.end + stretch.shift < stretch.end && !node.holdsError
      ? stretch
      : undefined;
  };

  const runs: Run[] = [];
  const pending = [root];
  for (let node; (node = pending.pop());) {
    // How a string's `$( )` reads depends on all of that string.
    if (node.kind.hasOwnText) continue;
    if (!LISTS.has(node.type)) {
      for (const child of node.children) pending.push(child);
      continue;
    }
    const isUntouched = node !== root && stretchOf(node) !== undefined;
    for (const { items, stretch } of groupsOf(node.children, stretchOf)) {
      const [from, to] = isUntouched ? [0, items.length] : stretch ? innerPlaces(items) : [0, 0];
      const [first, last] = [items[from], items[to - 1]];
      if (stretch && first && last && from < to) runs.push({ first, last, shift: stretch.shift });
      items.forEach((item, place) => (place < from || place >= to) && pending.push(item));
    }
  }
  return runs.sort((a, b) => a.first.index - b.first.index);
}

interface Group {
  items: CopiedNode[];
  /** Undefined for items that have changed. */
  stretch: Stretch | undefined;
}

function groupsOf(
  items: readonly CopiedNode[],
  stretchOf: (node: CopiedNode) => Stretch | undefined,
): Group[] {
  const groups: Group[] = [];
  let group: Group | undefined;
  for (const item of items) {
    const stretch = stretchOf(item);
    if (group && group.stretch === stretch) group.items.push(item);
    else groups.push((group = { items: [item], stretch }));
  }
  return groups;
}

/** From after the first statement up to the last. */
function innerPlaces(items: readonly CopiedNode[]): [from: number, to: number] {
  return [items.findIndex(isPart) + 1, Math.max(0, items.findLastIndex(isPart))];
}
