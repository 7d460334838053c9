// @ts-check
// Hostile inputs that nobody thought of: a few random tokens, to be repeated.

import { KEYWORDS } from '../grammar/vocabulary.js';

const BRACKETS = ['(', ')', '{', '}', '[', ']', '@(', '@{', '$(', '${', '-{', '?['];
const SIGNS = ['|', '||', '&', '&&', ';', ',', '.', '..', '::', ':', '?', '??', '=', '+=', '!'];
const OPERATORS = ['+', '-', '*', '%', '++', '--', '-eq', '-not', '-match', '>', '2>&1', '<'];
const QUOTES = ['"', "'", '""', '@"\n', '\n"@', "@'\n", "\n'@", '"$(', '`', '`u{', '`\n'];
const COMMENTS = ['#', '<#', '#>', '# .NOTES', '<# .NOTES', '#requires '];
const WORDS = ['a', 'a-b', '$a', '$', '@a', '@', '1', '-a', '-a:', '--%', ':a', '[a]', 'a()', '\\'];
const SPACES = [' ', '\n'];

/** Each group is as likely as any other, so that the many keywords do not crowd out the rest. */
const GROUPS = [BRACKETS, BRACKETS, SIGNS, OPERATORS, QUOTES, COMMENTS, WORDS, KEYWORDS, SPACES];

/** What follows a token. */
const GAPS = ['', '', ' ', ' ', '\n'];

const [FEWEST_TOKENS, MOST_TOKENS] = [2, 5];

/**
 * A linear congruential generator, so that a seed gives the same shapes everywhere.
 * @param {number} seed
 * @returns {(limit: number) => number} Gives a whole number below the limit.
 */
function createRandom(seed) {
  let state = seed;
  return (limit) => {
    state = (Math.imul(state, 1103515245) + 12345) >>> 0;
    return (state >>> 16) % limit;
  };
}

/**
 * @param {number} count
 * @param {number} seed
 * @returns {string[]} That many different units.
 */
export function randomUnits(count, seed) {
  const below = createRandom(seed);
  /** @type {<Item>(items: Item[]) => Item} */
  const pick = (items) => /** @type {never} */ (items[below(items.length)]);
  const units = new Set();
  while (units.size < count) {
    const length = FEWEST_TOKENS + below(MOST_TOKENS - FEWEST_TOKENS + 1);
    units.add(Array.from({ length }, () => pick(pick(GROUPS)) + pick(GAPS)).join(''));
  }
  return [...units];
}
