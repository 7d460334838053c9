// Which site a place in a file stands for, where it has several.

import { lastAtOrBefore } from '../text/ranges.js';
import type { Resolver } from './resolve/resolver.js';
import { addTo, type Site, type Summary } from './summary/sites.js';

/** How many sites that start before an index are tried: a path may hold a few names. */
const MOST_NESTED = 32;

/** The innermost first. A name's end counts if no other name starts there. */
export function sitesAt({ sites }: Summary, index: number): Site[] {
  const last = lastAtOrBefore(sites, index, ({ start }) => start);
  const near = sites.slice(Math.max(0, last - MOST_NESTED), last + 1);
  const holding = near.filter(({ end }) => index < end);
  const found = holding.length ? holding : near.filter(({ end }) => index === end);
  return found.sort(
    (a, b) => a.end - a.start - (b.end - b.start) || RANKS[a.space] - RANKS[b.space],
  );
}

/** For one word: a constructor's name is its class's, and `$table.Key` may name a parameter. */
const RANKS: Record<Site['space'], number> = {
  type: 0,
  argument: 1,
  variable: 2,
  command: 3,
  member: 4,
  file: 5,
};

function isResolved(resolver: Resolver, site: Site): boolean {
  if (site.space === 'file') return resolver.graph.targetsOf(site).paths.length > 0;
  return resolver.meaningOf(site).definitions.length > 0;
}

function best(resolver: Resolver, sites: Site[]): Site | undefined {
  if (sites.length < 2) return sites[0];
  return sites.find((site) => isResolved(resolver, site)) ?? sites[0];
}

/** The first that means something. */
export function siteAt(resolver: Resolver, file: Summary, index: number): Site | undefined {
  return best(resolver, sitesAt(file, index));
}

/** One for each word, of sites that are in the text's order. */
export function distinctSites(resolver: Resolver, sites: Site[]): Site[] {
  const words = new Map<string, Site[]>();
  for (const site of sites) addTo(words, `${site.start} ${site.space === 'file'}`, site);
  const found = [...words.values()].map(
    (twins) =>
      best(
        resolver,
        twins.sort((a, b) => RANKS[a.space] - RANKS[b.space]),
      ) as Site,
  );
  return found.sort((a, b) => a.start - b.start || RANKS[b.space] - RANKS[a.space]);
}
