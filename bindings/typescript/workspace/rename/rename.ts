// The edits that give a thing another name, or the reason why there are none.

import type { Edit } from '../../text/edits.js';
import type { Resolver } from '../resolve/resolver.js';
import { shadowingWrites } from '../resolve/variables.js';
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
import { keepForwarding, type NewAlias } from './forwarding.js';
import { whyFixed, whyUnfit } from './names.js';
import { firstRefusal, type Refusal, refusalAt } from './refusal.js';
import { isShared, keepExported, keepOldNames } from './unwritten.js';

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

/** What else must keep the same name as a site, though it is another variable. */
function tiedTo(resolver: Resolver, site: Site): Site[] {
  if (site.space !== 'variable') return [];
  // One hashtable may hold the cases of several tests.
  if (site.write?.how !== 'case') return shadowingWrites(resolver, site);
  return resolver.files
    .sitesIn(site.scope.file, site.key)
    .filter(({ start }) => start === site.start);
}

function sitesToRename(resolver: Resolver, first: Site): Site[] {
  const sites = new Set(resolver.thingOf(first));
  const ties = resolver.files
    .sitesWith(
      first.space === 'argument'
        ? (resolver.meaningOf(first).definitions[0]?.key ?? '')
        : first.key,
    )
    .map((site) => [site, ...tiedTo(resolver, site)])
    .filter(({ length }) => length > 1);
  for (let size = 0; size < sites.size;) {
    size = sites.size;
    for (const tie of ties.filter((each) => each.some((site) => sites.has(site)))) {
      for (const site of tie)
        if (!sites.has(site)) for (const each of resolver.thingOf(site)) sites.add(each);
    }
  }
  return [...sites];
}

function distinct(aliases: NewAlias[]): NewAlias[] {
  const isSame = (a: NewAlias, b: NewAlias): boolean =>
    a.parameter === b.parameter && a.alias.toLowerCase() === b.alias.toLowerCase();
  return aliases.filter(
    (each, place) => aliases.findIndex((other) => isSame(each, other)) === place,
  );
}

function addAliases(edits: Map<Summary, Edit[]>, aliases: NewAlias[]): void {
  for (const { parameter, alias } of aliases) {
    const at = (parameter.space === 'variable' && parameter.write?.extentStart) || parameter.start;
    addTo(edits, parameter.scope.file, {
      startIndex: at,
      endIndex: at,
      text: `[Alias('${alias}')] `,
    });
  }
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
  const sites = sitesToRename(resolver, site).filter((each) => !isShared(each));
  const definitions = sites.filter(isDefinition);
  const [definition] = definitions;
  if (!definition) return refusalAt(site, 'it is built in, or defined outside the workspace');

  const thing = new Set(sites);
  const edits = editsFor(sites, definition, newName);
  const unfit = firstRefusal(definitions, (each) => {
    const reason = whyFixed(resolver, each) ?? whyUnfit(resolver, each, newName);
    return reason !== undefined && refusalAt(each, reason);
  });
  const refusal =
    unfit ??
    findDoubt(resolver, thing, definition) ??
    findClash(resolver, { thing, definition, newName, edits }, summarize);
  const aliases = refusal ?? keepForwarding(resolver, sites, newName);
  if ('reason' in aliases) return aliases;
  addAliases(edits, distinct([...aliases, ...keepOldNames(resolver, thing, newName)]));
  for (const [file, edit] of keepExported(resolver, definitions, newName)) addTo(edits, file, edit);
  for (const list of edits.values()) list.sort((a, b) => a.startIndex - b.startIndex);
  return edits;
}
