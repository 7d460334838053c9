// @ts-check
// Rewrites src/parser.c for the WASM build. Its table of large states takes two thirds of the
// module and is mostly zeros and repeats. So the module carries a packed table, and unpacks it into
// the same array when the language is first asked for.

const TABLE = /^static const (uint16_t ts_parse_table\[\w+\]\[\w+\]) = \{$([^]*?)^\};$/m;
const SYMBOLS = /^enum ts_symbol_identifiers \{$([^]*?)^\};$/m;
const ROW_START = /^ {2}\[STATE\(\d+\)\] = \{$/m;
const CELL = /^ {4}\[(\w+)\] = (?:ACTIONS|STATE)\((\d+)\),$/gm;
const ENTRY_POINT = /^TS_PUBLIC const TSLanguage \*tree_sitter_powershell\(void\) \{$/m;

/** A run is two numbers: how many cells are as in the row above, and how many are listed next. */
const UNPACKER = `
static void unpack_parse_table(void) {
  static bool is_done;
  if (is_done) return;
  is_done = true;
  uint16_t *cell = (uint16_t *)ts_parse_table;
  const uint16_t *end = packed_parse_table + sizeof packed_parse_table / sizeof *end;
  for (const uint16_t *next = packed_parse_table; next < end;) {
    for (unsigned copied = *next++; copied > 0; copied--, cell++) *cell = cell[-SYMBOL_COUNT];
    for (unsigned listed = *next++; listed > 0; listed--) *cell++ = *next++;
  }
}`;

/** A shorter repeat costs less than the run that it would start. */
const SHORTEST_COPY = 3;
const LONGEST_RUN = 0xffff;

/** @type {(pattern: RegExp, source: string) => RegExpExecArray} */
function find(pattern, source) {
  const match = pattern.exec(source);
  if (!match) throw new Error(`src/parser.c has nothing that matches ${pattern.source}`);
  return match;
}

/**
 * @param {string} source
 * @returns {{ cells: number[], width: number }} All rows, one after another.
 */
function readParseTable(source) {
  const width = Number(find(/^#define SYMBOL_COUNT (\d+)$/m, source)[1]);
  const ids = new Map([['ts_builtin_sym_end', 0]]);
  for (const [, name = '', id] of (find(SYMBOLS, source)[1] ?? '').matchAll(/(\w+) = (\d+)/g)) {
    ids.set(name, Number(id));
  }
  const rows = (find(TABLE, source)[2] ?? '').split(ROW_START).slice(1);
  if (rows.length !== Number(find(/^#define LARGE_STATE_COUNT (\d+)$/m, source)[1])) {
    throw new Error('src/parser.c has a parse table of an unknown form');
  }
  const cells = rows.flatMap((text) => {
    const row = new Array(width).fill(0);
    for (const [, name = '', value] of text.matchAll(CELL)) {
      const id = ids.get(name);
      if (id === undefined) throw new Error(`src/parser.c does not declare ${name}`);
      row[id] = Number(value);
    }
    return row;
  });
  return { cells, width };
}

/** @type {(table: { cells: number[], width: number }) => number[]} */
function pack({ cells, width }) {
  /** @type {(start: number, most: number) => number} */
  const repeatsAt = (start, most) => {
    let end = start;
    while (end < cells.length && end - start < most && cells[end] === cells[end - width]) end++;
    return end - start;
  };
  const packed = [];
  for (let at = 0; at < cells.length;) {
    const copied = repeatsAt(at, LONGEST_RUN);
    const start = (at += copied);
    const isListed = () => at - start < LONGEST_RUN && repeatsAt(at, SHORTEST_COPY) < SHORTEST_COPY;
    while (at < cells.length && isListed()) at++;
    packed.push(copied, at - start, ...cells.slice(start, at));
  }
  return packed;
}

/** @param {string} source The text of src/parser.c. */
export function withPackedTable(source) {
  const text = source.replaceAll('\r\n', '\n');
  const packed = `static const uint16_t packed_parse_table[] = {${pack(readParseTable(text))}};`;
  find(ENTRY_POINT, text);
  return text
    .replace(TABLE, `static $1;\n${packed}\n${UNPACKER}`)
    .replace(ENTRY_POINT, '$&\n  unpack_parse_table();');
}
