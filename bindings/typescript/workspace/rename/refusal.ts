import type { Span } from '../../text/ranges.js';
import type { Site, Summary } from '../summary/sites.js';

/** Why a rename cannot be done, and the place that says so. */
export interface Refusal {
  reason: string;
  file: Summary;
  span: Span;
}

export const refusalAt = (site: Site, reason: string): Refusal => ({
  reason,
  file: site.scope.file,
  span: site,
});

/** The first refusal that any item gives. */
export function firstRefusal<Item>(
  items: Iterable<Item>,
  check: (item: Item) => Refusal | false | undefined,
): Refusal | undefined {
  for (const item of items) {
    const refusal = check(item);
    if (refusal) return refusal;
  }
  return undefined;
}
