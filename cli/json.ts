class Verbatim {
  constructor(readonly text: string) {}
}

/** `JSON.stringify` leaves these as they are, and a terminal acts on them, as CI does on `##[`. */
const UNSAFE = /[\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]|#(?=#\w*\[)/g;

/** Like `JSON.stringify`, at any depth. */
export function toJson(root: unknown): string {
  const pieces: string[] = [];
  const pending = [root];
  while (pending.length) {
    const value = pending.pop();
    if (value instanceof Verbatim) {
      pieces.push(value.text);
    } else if (typeof value !== 'object' || value === null) {
      pieces.push(JSON.stringify(value));
    } else {
      const isArray = Array.isArray(value);
      const entries = Object.entries(value).filter(([, item]) => item !== undefined);
      pieces.push(isArray ? '[' : '{');
      pending.push(new Verbatim(isArray ? ']' : '}'));
      for (let entry; (entry = entries.pop());) {
        pending.push(
          entry[1],
          new Verbatim(
            `${entries.length ? ',' : ''}${isArray ? '' : `${JSON.stringify(entry[0])}:`}`,
          ),
        );
      }
    }
  }
  return pieces
    .join('')
    .replace(UNSAFE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
