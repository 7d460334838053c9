// The list of diagnostics below the editor: an ARIA listbox, whose rows wrap.

import type { Text } from '@codemirror/state';
import type { Diagnostic } from 'tree-sitter-posh';
import { byId, element, showNote } from '../page/dom.js';
import { counted, placeOf } from '../page/format.js';
import type { Selector } from './row-tree.js';

const MOST_LISTED = 200;

function summarise(diagnostics: Diagnostic[]): string {
  const counts = (['error', 'warning'] as const).flatMap((kind) => {
    const { length } = diagnostics.filter(({ severity }) => severity === kind);
    return length ? [counted(length, kind)] : [];
  });
  return (
    (counts.join(', ') || 'None') +
    (diagnostics.length > MOST_LISTED ? `; the first ${MOST_LISTED} are listed` : '')
  );
}

export class Problems {
  readonly #list = byId('problems', HTMLElement);
  readonly #editor: Selector;
  #listed: Diagnostic[] = [];
  #active = -1;

  constructor(editor: Selector) {
    this.#editor = editor;
    this.#list.addEventListener('keydown', (event) => this.#onKey(event));
  }

  show(diagnostics: Diagnostic[], document: Text): void {
    this.#listed = diagnostics.slice(0, MOST_LISTED);
    this.#active = -1;
    this.#list.hidden = diagnostics.length === 0;
    this.#list.removeAttribute('aria-activedescendant');
    this.#list.replaceChildren(
      ...this.#listed.map(({ severity, code, message, startIndex }, index) => {
        const item = element(
          'li',
          { role: 'option', id: `problem-${index}`, 'aria-selected': 'false' },
          element('span', { class: `severity is-${severity}` }, severity),
          ' ',
          element(
            'span',
            { class: 'message' },
            message,
            ' ',
            element('span', { class: 'code' }, code),
          ),
          ' ',
          element('span', { class: 'place' }, placeOf(document, startIndex)),
        );
        item.addEventListener('click', () => this.#choose(index));
        return item;
      }),
    );
    showNote(
      byId('problems-note', HTMLElement),
      summarise(diagnostics),
      diagnostics.some(({ severity }) => severity === 'error'),
    );
  }

  #choose(index: number): void {
    const [diagnostic, item] = [this.#listed[index], this.#list.children[index]];
    if (!diagnostic || !item) return;
    this.#list.children[this.#active]?.setAttribute('aria-selected', 'false');
    this.#active = index;
    item.ariaSelected = 'true';
    item.scrollIntoView({ block: 'nearest' });
    this.#list.setAttribute('aria-activedescendant', item.id);
    this.#editor.select({ from: diagnostic.startIndex, to: diagnostic.endIndex });
  }

  #onKey(event: KeyboardEvent): void {
    const active = this.#active;
    const next = {
      ArrowDown: active + 1,
      ArrowUp: active - 1,
      Home: 0,
      End: this.#listed.length - 1,
      Enter: active,
      ' ': active,
    }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    this.#choose(Math.max(0, next));
    if (event.key === 'Enter') this.#editor.focus();
  }
}
