// The lines of a panel's tree, packed so that a hundred thousand of them cross between threads
// without a pause.

export interface Span {
  from: number;
  to: number;
}

export interface Row extends Span {
  /** From 0. A row's descendants follow it. */
  depth: number;
  /** What choosing the row selects, where that is less than all of it. */
  target?: Span;
  prefix: string;
  label: string;
  detail: string;
  tone: 'plain' | 'token' | 'error';
}

export interface PackedRows {
  depths: Int32Array;
  starts: Int32Array;
  ends: Int32Array;
  targetStarts: Int32Array;
  targetEnds: Int32Array;
  /** For each row, the place in `strings` of each of its texts. */
  stringIds: Int32Array;
  strings: string[];
}

const TEXTS = ['prefix', 'label', 'detail', 'tone'] as const;

/** Numbers strings in the order in which they first turn up. */
export class StringTable {
  readonly #ids = new Map<string, number>();

  idOf(text: string): number {
    let id = this.#ids.get(text);
    if (id === undefined) this.#ids.set(text, (id = this.#ids.size));
    return id;
  }

  get strings(): string[] {
    return [...this.#ids.keys()];
  }
}

export function packRows(rows: Row[]): PackedRows {
  const table = new StringTable();
  const column = (read: (row: Row) => number): Int32Array => new Int32Array(rows.map(read));
  const stringIds = new Int32Array(rows.length * TEXTS.length);
  let filled = 0;
  for (const row of rows) for (const text of TEXTS) stringIds[filled++] = table.idOf(row[text]);
  return {
    depths: column((row) => row.depth),
    starts: column((row) => row.from),
    ends: column((row) => row.to),
    targetStarts: column((row) => (row.target ?? row).from),
    targetEnds: column((row) => (row.target ?? row).to),
    stringIds,
    strings: table.strings,
  };
}

export function rowAt(rows: PackedRows, index: number): Required<Row> {
  const text = (name: (typeof TEXTS)[number]): string =>
    rows.strings[rows.stringIds[index * TEXTS.length + TEXTS.indexOf(name)] ?? 0] ?? '';
  return {
    depth: rows.depths[index] ?? 0,
    from: rows.starts[index] ?? 0,
    to: rows.ends[index] ?? 0,
    target: { from: rows.targetStarts[index] ?? 0, to: rows.targetEnds[index] ?? 0 },
    prefix: text('prefix'),
    label: text('label'),
    detail: text('detail'),
    tone: text('tone') as Row['tone'],
  };
}

/**
 * The narrowest row around a selection, or -1. A caret between two rows belongs to the one that it
 * starts.
 */
export function rowAround({ starts, ends }: PackedRows, { from, to }: Span): number {
  const leastEnd = from === to && starts.includes(from) ? to + 1 : to;
  let [found, narrowest] = [-1, Infinity];
  for (let index = 0; index < starts.length; index++) {
    const start = starts[index] ?? 0;
    const end = ends[index] ?? 0;
    if (start <= from && end >= leastEnd && end - start <= narrowest)
      [found, narrowest] = [index, end - start];
  }
  return found;
}
