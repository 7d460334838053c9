// Paths, and the patterns that stand for the paths which a script computes.

/** Starts a pattern that is a path of the workspace. Any other is relative to an unknown folder. */
export const ANCHOR = '\0';
/** In a pattern, text that is only known at run time. It may hold folders. */
export const UNKNOWN = '\u0001';

const DRIVE = /^\/?[a-z]:(?:\/|$)/i;
const SHARE = /^[\\/]{2}/;

/** With forward slashes, and without `.`, a repeated slash, or a `..` that can be undone. */
export function normalize(path: string): string {
  if (path.startsWith(ANCHOR)) return ANCHOR + normalize(path.slice(1));
  const parts: string[] = [];
  for (const part of path.split(/[\\/]/)) {
    const last = parts.at(-1);
    if (part === '..' && last?.includes(UNKNOWN)) continue;
    if (part === '..' && last !== undefined && last !== '..') parts.pop();
    else if (part !== '' && part !== '.') parts.push(part);
  }
  return /^[\\/]/.test(path) ? `/${parts.join('/')}` : parts.join('/') || '.';
}

/** The same for all spellings of a file's path. Case does not count in a Windows path. */
export function identityOf(path: string): string {
  const normal = normalize(path);
  return DRIVE.test(normal) || SHARE.test(path) ? normal.toLowerCase() : normal;
}

export const folderOf = (path: string): string => normalize(`${path}/..`);

export const leafOf = (path: string): string => path.slice(path.search(/[^\\/]*$/));

export const isWild = (pattern: string): boolean =>
  pattern.includes('*') || pattern.includes(UNKNOWN);

export const isModuleFile = (path: string): boolean => /\.ps[md]1$/i.test(path);

export const isScriptFile = (path: string): boolean => /\.ps1$/i.test(path);

/** How far apart two files are: steps up from the first count more than steps down. */
export function distanceBetween(from: string, to: string): number {
  const [source, target] = [from.split('/').slice(0, -1), to.split('/').slice(0, -1)];
  let shared = 0;
  while (shared < source.length && source[shared] === target[shared]) shared++;
  return 1000 * (source.length - shared) + (target.length - shared);
}

/** The items that tie for the least of a measure. */
export function leastBy<Item>(items: readonly Item[], measure: (item: Item) => number): Item[] {
  const measures = items.map(measure);
  const least = measures.reduce((a, b) => Math.min(a, b), Infinity);
  return items.filter((_, place) => measures[place] === least);
}

/**
 * Whether a text fits a pattern, in which `*` stands for any text without a slash and `UNKNOWN` for
 * any at all. Not a regular expression, which could take exponential time.
 */
export function fitsPattern(pattern: string, text: string): boolean {
  // Whether the pattern so far can end at each place of the text.
  let reached = Array.from({ length: text.length + 1 }, (_, at) => at === 0);
  for (const sign of pattern.split('')) {
    const isWild = sign === '*' || sign === UNKNOWN;
    const next = [isWild && reached[0] === true];
    for (let at = 0; at < text.length; at++) {
      const goesOn = next[at] === true && (sign === UNKNOWN || text[at] !== '/');
      next.push(
        isWild ? goesOn || reached[at + 1] === true : reached[at] === true && sign === text[at],
      );
    }
    if (!next.includes(true)) return false;
    reached = next;
  }
  return reached[text.length] === true;
}
