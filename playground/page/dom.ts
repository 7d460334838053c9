/** An element of index.html. */
export function byId<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`The page has no ${kind.name} with the id ${id}.`);
  return found;
}

/** Strings among the children become text, never markup. */
export function element(
  tag: string,
  attributes: Record<string, string | number>,
  ...children: (Node | string)[]
): HTMLElement {
  const created = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) created.setAttribute(name, String(value));
  created.append(...children);
  return created;
}

/** Leaves an unchanged text alone, since a screen reader would announce it again. */
export function showNote(note: HTMLElement, text: string, isError = false): void {
  if (note.textContent !== text) note.textContent = text;
  note.classList.toggle('is-error', isError);
}
