// How far apart two words are.

/** The fewest characters to add, drop or replace. */
export function editDistance(first: string, second: string): number {
  let row = Array.from({ length: second.length + 1 }, (_, column) => column);
  for (const character of first) {
    const above = row;
    row = [(above[0] ?? 0) + 1];
    for (let column = 0; column < second.length; column++) {
      const replacing = (above[column] ?? 0) + Number(character !== second[column]);
      row.push(Math.min(replacing, (above[column + 1] ?? 0) + 1, (row[column] ?? 0) + 1));
    }
  }
  return row.at(-1) ?? 0;
}

/** The first of the closest candidates, if the word may be a slip for it. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let limit = word.length > 4 ? 2 : Number(word.length > 3);
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) > limit) continue;
    const distance = editDistance(word, candidate);
    if (distance <= limit) [best, limit] = [candidate, distance - 1];
  }
  return best;
}
