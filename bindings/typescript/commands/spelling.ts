// Guesses which name was meant.

/** No real name is longer, and comparing two costs the product of their lengths. */
const MAX_LENGTH = 64;

/** How many letters must be added, dropped, changed or swapped with their neighbour. */
function distance(a: string, b: string): number {
  let twoAbove: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, column) => column);
  const at = (row: number[], column: number): number => row[column] ?? Infinity;
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const isSwap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        at(above, j) + 1,
        at(row, j - 1) + 1,
        at(above, j - 1) + Number(a[i - 1] !== b[j - 1]),
        isSwap ? at(twoAbove, j - 2) + 1 : Infinity,
      );
    }
    [twoAbove, above] = [above, row];
  }
  return at(above, b.length);
}

/** The name that is fewest slips away, or that holds the written one. None if all are far. */
export function nearestName(written: string, names: string[]): string | undefined {
  if (written.length > MAX_LENGTH) return undefined;
  const key = written.toLowerCase();
  const allowed = Math.max(1, Math.floor(key.length / 3));
  let nearest: string | undefined;
  let least = Infinity;
  for (const name of names) {
    const other = name.slice(0, MAX_LENGTH).toLowerCase();
    const slips = distance(key, other);
    const isPart =
      Math.min(key.length, other.length) > 3 && (other.includes(key) || key.includes(other));
    if ((slips <= allowed || isPart) && slips < least) [nearest, least] = [name, slips];
  }
  return nearest;
}
