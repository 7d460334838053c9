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

/** Where the lines of a text start. */
export class LineMap {
  readonly starts = [0];
  private lastRow = 0;

  constructor(text: string, lineEnd: RegExp) {
    for (const pattern = new RegExp(lineEnd, 'g'); pattern.test(text);)
      this.starts.push(pattern.lastIndex);
  }

  point(index: number): Point {
    const { starts } = this;
    const holds = (row: number): boolean =>
      (starts[row] ?? Infinity) <= index && index < (starts[row + 1] ?? Infinity);
    // Views ask in the text's order, so the last row or the next is nearly always the answer.
    if (!holds(this.lastRow) && !holds(++this.lastRow))
      this.lastRow = lastAtOrBefore(starts, index, (start) => start);
    return { row: this.lastRow, column: index - (starts[this.lastRow] ?? 0) };
  }

  range(startIndex: number, endIndex: number): Range {
    return {
      startIndex,
      endIndex,
      startPosition: this.point(startIndex),
      endPosition: this.point(endIndex),
    };
  }
}

/** Tree-sitter's rows. */
export const rowsOf = (text: string): LineMap => new LineMap(text, /\n/);

/** Lines as PowerShell and people count them: a lone carriage return ends one too. */
export const linesOf = (text: string): LineMap => new LineMap(text, /\r\n?|\n/);

/** The place of the last item whose key is at most `limit`, or -1. The keys must ascend. */
export function lastAtOrBefore<Item>(
  items: readonly Item[],
  limit: number,
  key: (item: Item) => number,
): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (key(items[middle] as Item) <= limit) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
