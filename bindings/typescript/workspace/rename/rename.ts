// The edits that give a thing another name, or the reason why there are none.

import type { Edit } from '../../text/edits.js';
import type { Resolver } from '../resolve/resolver.js';
import { bareSpanOf } from '../spelling.js';
import {
  addTo,
  bareName,
  callableOwning,
  isDefinition,
  type Site,
  type Summary,
} from '../summary/sites.js';
import { findClash, type Summarizer } from './clashes.js';
import { findDoubt } from './doubts.js';
import { whyFixed, whyUnfit } from './names.js';
import { firstRefusal, type Refusal, refusalAt } from './refusal.js';

/** An argument that goes by a parameter's alias stays. A shortened name is written out. */
function isSpeltWithName(site: Site, definition: Site): boolean {
  if (site.space !== 'argument') return true;
  const [written, name] = [bareName(site), bareName(definition)];
  const parameters = callableOwning(definition.scope)?.signature.parameters ?? [];
  const { aliases = [] } = parameters.find((each) => each.name.toLowerCase() === name) ?? {};
  return name.startsWith(written) && !aliases.some((alias) => alias.toLowerCase() === written);
}

function editsFor(thing: Site[], definition: Site, text: string): Map<Summary, Edit[]> {
  const edits = new Map<Summary, Edit[]>();
  const inOrder = thing
    .filter((site) => isSpeltWithName(site, definition))
    .sort((a, b) => a.start - b.start);
  for (const site of inOrder) {
    const { start: startIndex, end: endIndex } = bareSpanOf(site);
    const isRepeat = edits.get(site.scope.file)?.at(-1)?.startIndex === startIndex;
    if (!isRepeat) addTo(edits, site.scope.file, { startIndex, endIndex, text });
  }
  return edits;
}

export function rename(
  resolver: Resolver,
  site: Site,
  newName: string,
  summarize: Summarizer,
): Map<Summary, Edit[]> | Refusal {
  if (site.space === 'file') return refusalAt(site, 'it is the path of a file');
  if (site.space === 'member' && bareName(site) === 'new')
    return refusalAt(site, 'a constructor has the name of its class');
  const sites = resolver.thingOf(site);
  const definitions = sites.filter(isDefinition);
  const [definition] = definitions;
  if (!definition) return refusalAt(site, 'it is built in, or defined outside the workspace');

  const thing = new Set(sites);
  const edits = editsFor(sites, definition, newName);
  const unfit = firstRefusal(definitions, (each) => {
    const reason = whyFixed(resolver, each) ?? whyUnfit(resolver, each, newName);
    return reason !== undefined && refusalAt(each, reason);
  });
  return (
    unfit ??
    findDoubt(resolver, thing, definition) ??
    findClash(resolver, { thing, definition, newName, edits }, summarize) ??
    edits
  );
}
