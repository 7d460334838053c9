// @ts-check
// Typing one letter into a variable's name, at places all over a script.

const PLACES = 50;

/**
 * From the last to the first, so that typing at one does not move the next.
 * @param {string} text
 */
export function placesToType(text) {
  const starts = [...text.matchAll(/^[ \t]*\$[a-z]/gim)];
  const step = Math.ceil(starts.length / PLACES);
  const chosen = starts.filter((_, i) => i % step === 0);
  return chosen.map((match) => match.index + match[0].length).reverse();
}

/** @type {(text: string, index: number) => object} */
function insertionAt(text, index) {
  const lines = text.slice(0, index).split('\n');
  const point = { row: lines.length - 1, column: lines.at(-1)?.length ?? 0 };
  return {
    startIndex: index,
    oldEndIndex: index,
    newEndIndex: index + 1,
    startPosition: point,
    oldEndPosition: point,
    newEndPosition: { ...point, column: point.column + 1 },
  };
}

/**
 * The microseconds for one edit and its reparse.
 * @param {import('./grammars.js').Parser} parser
 * @param {string} text
 * @param {number} [piece] Hands over the text in pieces of this length, and not as a string.
 */
export function timeKeystrokes(parser, text, piece) {
  const places = placesToType(text);
  let [tree, current, total] = [parser.parse(text), text, 0];
  for (const index of places) {
    const edit = insertionAt(current, index);
    // Through a buffer, so that V8 has joined the string before the clock starts.
    current = Buffer.from(`${current.slice(0, index)}x${current.slice(index)}`).toString();
    const [old, start] = [tree, performance.now()];
    old.edit(edit);
    tree = parser.parse(piece ? (at) => current.slice(at, at + piece) : current, old);
    total += performance.now() - start;
    old.delete?.();
  }
  tree.delete?.();
  return (1000 * total) / places.length;
}
