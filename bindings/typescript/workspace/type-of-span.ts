// The type of an expression in a file that has its tree at hand.

import type { Node, Snapshot } from '../syntax/snapshot.js';
import type { Span } from '../text/ranges.js';
import type { Resolver } from './resolve/resolver.js';
import type { ValueTypes } from './resolve/value-types.js';
import { sitesAt } from './sites-at.js';
import type { Source, Summary } from './summary/sites.js';
import { sourceOf } from './summary/sources.js';
import { readScript } from './summary/summarize.js';

export function typeOfSpan(
  resolver: Resolver,
  file: Summary,
  snapshot: Snapshot,
  span: Span,
): ValueTypes {
  let node: Node | null = snapshot.nodeAt(span.start);
  while (node && node.end < span.end) node = node.parent;
  if (node?.start !== span.start || node.end !== span.end) return [];

  // A summary does not say which node each site came from, so the file is read once more, and the
  // sites of that reading are exchanged for the workspace's own.
  const own = (source: Source | undefined): Source | undefined => {
    if (typeof source !== 'object') return source;
    if (source.space !== 'element')
      return sitesAt(file, source.start).find(({ key }) => key === source.key) as
        Source | undefined;
    const of = own(source.of);
    return of === undefined ? undefined : { space: 'element', of };
  };
  const builder = readScript({
    path: file.path,
    snapshot,
    directives: [],
    platform: resolver.platform,
  });
  return resolver.types.of(own(sourceOf(builder, node)));
}
