// The tables that scripts/generate-builtins.js writes. A line has cells between tabs: a name, the
// bits of the platforms that have it, and then what its table says of it.

import type { Platform } from './platform.js';

const PLATFORM_BITS: Record<Platform, number> = { '5.1': 1, '7.6-windows': 2, '7.6-unix': 4 };

export const isOn = (platform: Platform, bits: number): boolean =>
  (bits & PLATFORM_BITS[platform]) !== 0;

/** Splits its text on first use, so that loading the library costs nothing. */
export class Table<Entry> {
  readonly #entries = new Map<Platform, Map<string, Entry>>();

  constructor(
    private readonly text: string,
    private readonly entryOf: (name: string, cells: string[], platform: Platform) => Entry,
  ) {}

  /** The entries by their names in lower case. */
  on(platform: Platform): ReadonlyMap<string, Entry> {
    let entries = this.#entries.get(platform);
    if (entries) return entries;
    this.#entries.set(platform, (entries = new Map()));
    for (const line of this.text.split('\n')) {
      const [name = '', bits, ...cells] = line.split('\t');
      if (isOn(platform, Number(bits)))
        entries.set(name.toLowerCase(), this.entryOf(name, cells, platform));
    }
    return entries;
  }

  get(name: string, platform: Platform): Entry | undefined {
    return this.on(platform).get(name.toLowerCase());
  }
}
