export interface Point {
  row: number;
  column: number;
}

/** In UTF-16 units, from zero. As in Tree-sitter, only a line feed starts a row. */
export interface Range {
  startIndex: number;
  endIndex: number;
  startPosition: Point;
  endPosition: Point;
}

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The place of the last item whose key is at most `limit`, or -1. The keys must ascend. */
export function lastAtOrBefore<Item>(
  items: ArrayLike<Item>,
  limit: number,
  key: (item: Item) => number,
): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (key(items[middle] as Item) <= limit) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
