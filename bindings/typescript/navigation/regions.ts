// `#region` and `#endregion`.

import type { Node, Snapshot } from '../syntax/snapshot.js';
import { Survey } from '../syntax/survey.js';
import { startsLine } from '../text/characters.js';
import type { OutlineEntry } from './outline-entry.js';

interface Mark {
  comment: Node;
  isEnd: boolean;
  name: string;
  /** From the start of the comment. */
  nameOffset: number;
}

const MARKS = new Survey<Mark>({
  comment(comment, snapshot) {
    const text = snapshot.textOf(comment);
    const match = /^#\s*(end)?region\b\s*/i.exec(text);
    if (!match || !startsLine(snapshot.text, comment.start)) return undefined;
    const nameOffset = match[0].length;
    return {
      comment,
      isEnd: Boolean(match[1]),
      name: text.slice(nameOffset).trimEnd(),
      nameOffset,
    };
  },
});

function regionBetween({ comment, name, nameOffset }: Mark, last: Mark): OutlineEntry {
  const nameStart = comment.start + nameOffset;
  return {
    kind: 'region',
    name: name || 'region',
    span: { start: comment.start, end: last.comment.end },
    nameSpan: name ? { start: nameStart, end: nameStart + name.length } : comment,
  };
}

/** A region counts if it ends in the list that it starts in, so that the outline nests. */
export function findRegions(snapshot: Snapshot): OutlineEntry[] {
  const regions: OutlineEntry[] = [];
  const openByList = new Map<Node | null, Mark[]>();
  for (const mark of MARKS.of(snapshot)) {
    const open = openByList.get(mark.comment.parent) ?? [];
    openByList.set(mark.comment.parent, open);
    const first = mark.isEnd ? open.pop() : undefined;
    if (first) regions.push(regionBetween(first, mark));
    if (!mark.isEnd) open.push(mark);
  }
  return regions;
}
