// The last resort: a definition in a file that no load connects with this one.

import { distanceBetween, leastBy } from '../paths.js';
import { type Definition, isAlias, type Summary } from '../summary/sites.js';
import { isTestPath } from './file-finder.js';
import type { Context } from './meaning.js';
import { isTestFile, type Query } from './scopes.js';

const fileOf = ([first]: Definition[]): Summary => first?.scope.file as Summary;

/** A helper that wraps tests in a function serves other tests. A file of tests serves nobody. */
const mayServe = (file: Summary, asker: Summary, space: Query['space']): boolean =>
  !isTestFile(file) || (space === 'command' && isTestFile(asker) && !isTestPath(file.path));

/**
 * The lists of definitions, at the tops of other files, that tie for the best guess. That is the
 * nearest by folder; then the one from which the file seems to have most; then an alias.
 */
export function likeliestStrangers(
  context: Context,
  from: Summary,
  { key, space }: Query,
): Definition[][] {
  const { files } = context;
  return context.once(from, `strangers ${key}`, () => {
    const all = files.exporters(key).flatMap((path) => {
      const file = files.get(path) as Summary;
      const definitions = file.top.definitions?.get(key);
      return definitions && file !== from && mayServe(file, from, space) ? [definitions] : [];
    });
    const nearest = leastBy(all, (list) => distanceBetween(from.path, fileOf(list).path));
    if (nearest.length < 2) return nearest;
    const calls = context.once(from, 'calls', () => [
      ...new Set(from.sites.filter(({ space }) => space === 'command').map((site) => site.key)),
    ]);
    const supplied = (list: Definition[]): number =>
      calls.filter((call) => fileOf(list).top.definitions?.has(call)).length;
    return leastBy(
      leastBy(nearest, (list) => -supplied(list)),
      (list) => (isAlias(list.at(-1)) ? 0 : 1),
    );
  });
}
