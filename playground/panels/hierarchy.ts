/**
 * The shape of a tree whose rows are given in order by their depths, and which of them are
 * collapsed.
 */
export class Hierarchy {
  readonly collapsed: Set<number>;
  /** The rows that no collapsed row hides. */
  shown: number[] = [];
  readonly #depths: Int32Array;
  readonly #parents: Int32Array;
  readonly #positions: Int32Array;
  /** By a row's index plus one; the first counts the roots. */
  readonly #childCounts: Int32Array;

  constructor(depths: Int32Array, collapsed: Iterable<number> = []) {
    this.collapsed = new Set(collapsed);
    this.#depths = depths;
    this.#parents = new Int32Array(depths.length);
    this.#positions = new Int32Array(depths.length);
    this.#childCounts = new Int32Array(depths.length + 1);
    const latestAtDepth: number[] = [];
    depths.forEach((depth, row) => {
      const parent = depth === 0 ? -1 : (latestAtDepth[depth - 1] ?? -1);
      latestAtDepth[depth] = row;
      this.#parents[row] = parent;
      this.#positions[row] = this.#childCounts[parent + 1] = this.childCountOf(parent) + 1;
    });
    this.#listShown();
  }

  /** -1 for a root. */
  parentOf(row: number): number {
    return this.#parents[row] ?? -1;
  }

  childCountOf(row: number): number {
    return this.#childCounts[row + 1] ?? 0;
  }

  /** Among its siblings, from 1. */
  positionOf(row: number): number {
    return this.#positions[row] ?? 0;
  }

  isExpanded(row: number): boolean {
    return this.childCountOf(row) > 0 && !this.collapsed.has(row);
  }

  toggle(row: number): void {
    if (!this.collapsed.delete(row)) this.collapsed.add(row);
    this.#listShown();
  }

  expandAncestorsOf(row: number): void {
    const { size } = this.collapsed;
    for (let above = this.parentOf(row); above >= 0; above = this.parentOf(above))
      this.collapsed.delete(above);
    if (this.collapsed.size < size) this.#listShown();
  }

  #listShown(): void {
    this.shown = [];
    let deepestShown = Infinity;
    this.#depths.forEach((depth, row) => {
      if (depth > deepestShown) return;
      deepestShown = this.collapsed.has(row) ? depth : Infinity;
      this.shown.push(row);
    });
  }
}
