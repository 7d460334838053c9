import { byId } from './dom.js';

/** The ARIA tabs pattern. The tab `NAME-tab` shows `NAME-panel`. */
export class Tabs<Name extends string> {
  readonly #names: readonly Name[];
  readonly #onChange: () => void;
  #current: Name;

  constructor(names: readonly [Name, ...Name[]], onChange: () => void) {
    this.#names = names;
    this.#onChange = onChange;
    this.#current = names[0];
    names.forEach((name, place) => {
      this.#tab(name).addEventListener('click', () => this.open(name));
      this.#tab(name).addEventListener('keydown', (event) => this.#onKey(event, place));
    });
  }

  get current(): Name {
    return this.#current;
  }

  open(chosen: Name): void {
    this.#current = chosen;
    for (const name of this.#names) {
      this.#tab(name).ariaSelected = String(name === chosen);
      this.#tab(name).tabIndex = name === chosen ? 0 : -1;
      byId(`${name}-panel`, HTMLElement).hidden = name !== chosen;
    }
    this.#onChange();
  }

  #tab(name: Name): HTMLButtonElement {
    return byId(`${name}-tab`, HTMLButtonElement);
  }

  #onKey(event: KeyboardEvent, place: number): void {
    const next = {
      ArrowLeft: place - 1,
      ArrowRight: (place + 1) % this.#names.length,
      Home: 0,
      End: -1,
    }[event.key];
    const name = next === undefined || event.altKey ? undefined : this.#names.at(next);
    if (!name) return;
    event.preventDefault();
    this.open(name);
    this.#tab(name).focus();
  }
}
