// An ARIA tree of spans of the script, which puts only the rows in view into the page.

import { type ChangeDesc, Text } from '@codemirror/state';
import { element } from '../page/dom.js';
import { type PackedRows, packRows, rowAround, rowAt, type Span } from '../parser/rows.js';
import { Hierarchy } from './hierarchy.js';
import { rowElement } from './row-element.js';

const ROW_HEIGHT = 24;
const SPARE_ROWS = 8;

/** What a panel may do to the editor. */
export interface Selector {
  select(span: Span): void;
  focus(): void;
}

export class RowTree {
  readonly #box: HTMLElement;
  readonly #canvas = element('div', { class: 'canvas', role: 'none' });
  readonly #editor: Selector;
  #rows = packRows([]);
  #hierarchy = new Hierarchy(this.#rows.depths);
  #document = Text.empty;
  #active = -1;

  constructor(box: HTMLElement, editor: Selector) {
    this.#box = box;
    this.#editor = editor;
    box.append(this.#canvas);
    box.style.setProperty('--row-height', `${ROW_HEIGHT}px`);
    box.addEventListener('scroll', () => this.#render());
    box.addEventListener('keydown', (event) => this.#onKey(event));
    box.addEventListener('click', (event) => this.#onClick(event));
    new ResizeObserver(() => this.#render()).observe(box);
  }

  /**
   * `changes` lead from the text of the old rows to `document`. A collapsed row that survives them
   * stays collapsed.
   */
  show(rows: PackedRows, document: Text, changes: ChangeDesc, selection: Span): void {
    const collapsed =
      changes.length === this.#document.length ? this.#collapsedAmong(rows, changes) : [];
    this.#rows = rows;
    this.#document = document;
    this.#hierarchy = new Hierarchy(rows.depths, collapsed);
    this.follow(selection);
  }

  /** Goes to the row around the editor's selection. */
  follow(selection: Span): void {
    this.#activate(rowAround(this.#rows, selection));
  }

  #collapsedAmong(rows: PackedRows, changes: ChangeDesc): number[] {
    return [...this.#hierarchy.collapsed].flatMap((oldIndex) => {
      const { from, depth, label } = rowAt(this.#rows, oldIndex);
      const start = changes.mapPos(from, 1);
      for (let index = -1; (index = rows.starts.indexOf(start, index + 1)) >= 0;) {
        if (rows.depths[index] === depth && rowAt(rows, index).label === label) return [index];
      }
      return [];
    });
  }

  #activate(row: number): void {
    this.#active = row;
    if (row >= 0) {
      this.#hierarchy.expandAncestorsOf(row);
      this.#fitCanvas();
      const top = this.#hierarchy.shown.indexOf(row) * ROW_HEIGHT;
      const { scrollTop, clientHeight } = this.#box;
      const nearest = Math.min(top, Math.max(scrollTop, top + ROW_HEIGHT - clientHeight));
      // A step scrolls by a row; a jump lands in the middle, among the row's neighbours.
      this.#box.scrollTop =
        Math.abs(nearest - scrollTop) <= ROW_HEIGHT ? nearest : top - clientHeight / 2;
    }
    this.#render();
  }

  #choose(row: number | undefined): void {
    if (row === undefined || row < 0) return;
    this.#activate(row);
    this.#editor.select(rowAt(this.#rows, row).target);
  }

  #toggle(row: number): void {
    this.#hierarchy.toggle(row);
    this.#activate(row);
  }

  #onClick({ target }: MouseEvent): void {
    const item = target instanceof Element ? target.closest<HTMLElement>('.row') : null;
    if (!item) return;
    const row = Number(item.dataset.row);
    if (item.ariaExpanded && target === item.firstChild) this.#toggle(row);
    else this.#choose(row);
  }

  #onKey(event: KeyboardEvent): void {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const [hierarchy, row] = [this.#hierarchy, this.#active];
    const { shown } = hierarchy;
    const page = Math.floor(this.#box.clientHeight / ROW_HEIGHT);
    const move = (distance: number): void =>
      this.#choose(shown[Math.max(0, Math.min(shown.length - 1, shown.indexOf(row) + distance))]);
    switch (event.key) {
      case 'ArrowDown':
        move(1);
        break;
      case 'ArrowUp':
        move(-1);
        break;
      case 'PageDown':
        move(page);
        break;
      case 'PageUp':
        move(-page);
        break;
      case 'Home':
        move(-Infinity);
        break;
      case 'End':
        move(Infinity);
        break;
      case ' ':
        move(0);
        break;
      case 'ArrowRight':
        if (hierarchy.collapsed.has(row)) this.#toggle(row);
        else if (hierarchy.isExpanded(row)) move(1);
        break;
      case 'ArrowLeft':
        if (row >= 0 && hierarchy.isExpanded(row)) this.#toggle(row);
        else this.#choose(hierarchy.parentOf(row));
        break;
      case 'Enter':
        move(0);
        this.#editor.focus();
        break;
      default:
        return;
    }
    event.preventDefault();
  }

  #fitCanvas(): void {
    this.#canvas.style.height = `${this.#hierarchy.shown.length * ROW_HEIGHT}px`;
  }

  #render(): void {
    this.#fitCanvas();
    const { shown } = this.#hierarchy;
    const { scrollTop, clientHeight } = this.#box;
    const first = Math.max(0, Math.floor(scrollTop / ROW_HEIGHT) - SPARE_ROWS);
    const end = Math.min(
      shown.length,
      Math.ceil((scrollTop + clientHeight) / ROW_HEIGHT) + SPARE_ROWS,
    );
    const places = Array.from({ length: Math.max(0, end - first) }, (_, offset) => first + offset);
    // The active row stays when it scrolls away, since aria-activedescendant points at it.
    const activePlace = shown.indexOf(this.#active);
    if (activePlace >= 0 && !places.includes(activePlace)) places.push(activePlace);

    this.#canvas.replaceChildren(
      ...places.map((place) => {
        const row = shown[place] ?? 0;
        const item = rowElement(rowAt(this.#rows, row), row, this.#hierarchy, this.#document);
        item.id = this.#idOf(row);
        item.ariaSelected = String(row === this.#active);
        item.style.top = `${place * ROW_HEIGHT}px`;
        return item;
      }),
    );
    if (activePlace >= 0) this.#box.setAttribute('aria-activedescendant', this.#idOf(this.#active));
    else this.#box.removeAttribute('aria-activedescendant');
  }

  #idOf(row: number): string {
    return `${this.#box.id}-${row}`;
  }
}
