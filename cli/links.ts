// On a page with several scripts, links each name to its definition.

import type { HtmlOptions, Name, Workspace } from 'tree-sitter-posh';

type Transform = NonNullable<HtmlOptions['transformToken']>;

/** The ids hold no text of the scripts, nor of their paths. */
export const idOfScript = (place: number): string => `s${place}`;

/** A name may stand in quotes, but a comment or a longer string is no link. */
const QUOTES = 2;

export class Links {
  readonly #workspace: Workspace;
  readonly #places: Map<string, number>;

  constructor(workspace: Workspace, paths: string[]) {
    this.#workspace = workspace;
    this.#places = new Map(paths.map((path, place) => [path, place]));
  }

  /** For `toHtml()` of one script. */
  transformFor(path: string): Transform {
    const names = this.#workspace.names(path).filter(({ definition }) => definition);
    let next = 0;
    /** The names that reach into the token. A path stays open while those in it pass. */
    let open: Name[] = [];
    return (node, { startIndex, endIndex, text }) => {
      let defined: Name | undefined;
      for (let name; (name = names[next]) && name.startIndex < endIndex; next++) {
        open.push(name);
        if (name.role === 'definition') defined ??= name;
      }
      open = open.filter((name) => name.endIndex > startIndex);
      const fills = (name: Name): boolean =>
        text.trim().length <= name.endIndex - name.startIndex + QUOTES;
      const target = open.findLast(fills)?.definition;
      const id = defined && this.#idOf(path, defined.startIndex);
      const targetId =
        target && this.#idOf(target.path, target.kind === 'file' ? undefined : target.startIndex);
      const href = targetId && targetId !== id && `#${targetId}`;
      const properties = { ...(id && { id }), ...(href && { href }) };
      return id || href
        ? { type: 'element', tagName: 'a', properties, children: [node] }
        : undefined;
    };
  }

  #idOf(path: string, index: number | undefined): string {
    const script = idOfScript(this.#places.get(path) ?? 0);
    return index === undefined ? script : `${script}-${index}`;
  }
}
