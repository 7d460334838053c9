// Where one script has a name.

import { resolveName, splitQualifiedName } from '../builtins/aliases.js';
import { nameKey } from '../syntax/names.js';
import type { Snapshot } from '../syntax/snapshot.js';
import type { Range } from '../text/ranges.js';
import type { Alone } from '../workspace/alone.js';
import { isParameter } from '../workspace/resolve/resolver.js';
import { homeOf } from '../workspace/resolve/writes.js';
import { siteAt } from '../workspace/sites-at.js';
import { spellingOf } from '../workspace/spelling.js';
import { keyOf, type Site } from '../workspace/summary/sites.js';
import { type ReferenceKind, references } from './references.js';
import { flatten, type SymbolKind, symbols } from './symbols.js';

/** The range is the name's. */
export interface Occurrence extends Range {
  role: 'definition' | 'reference';
  kind: SymbolKind | ReferenceKind;
  name: string;
  /** Counts from 0. Two functions may each have a `$Size`, which are then two things. */
  thing: number;
}

type Spelt = Omit<Occurrence, 'thing'>;

const VARIABLE_KINDS: ReadonlySet<string> = new Set(['variable', 'parameter', 'property']);

function commandKeyOf(name: string): string {
  return nameKey(resolveName(splitQualifiedName(name)?.bare ?? name));
}

function isFirstWrite(site: Site | undefined): boolean {
  return site?.space === 'variable' && homeOf(site).definitions?.get(site.key)?.[0] === site;
}

/** What means a thing of that name without spelling it: its aliases, and shortened parameters. */
function otherSpellings({ resolver, summary }: Alone, key: string, wantsVariable: boolean): Site[] {
  const sitesWith = (space: Site['space']): Site[] =>
    resolver.files.sitesIn(summary, keyOf(space, key));
  const parameters = sitesWith('variable').filter(isParameter);
  const functions = wantsVariable ? [] : sitesWith('command');
  const aliases = functions.flatMap((site) =>
    site.space === 'command' && site.declaration ? resolver.aliasesOf(site) : [],
  );
  const calls = aliases.flatMap((alias) =>
    resolver.thingOf(alias).filter((site) => site !== alias),
  );
  return [...parameters.flatMap((parameter) => resolver.argumentsFor(parameter)), ...calls];
}

/** Ignores case and scope prefixes. A leading `$` asks for variables only. */
export function find(snapshot: Snapshot, alone: Alone, wanted: string): Occurrence[] {
  const { resolver, summary } = alone;
  const wantsVariable = wanted.length > 1 && wanted.startsWith('$');
  const key = nameKey(wantsVariable ? wanted.slice(1).replace(/^\{(.*)\}$/s, '$1') : wanted);
  const matches = ({ kind, name }: Pick<Occurrence, 'kind' | 'name'>): boolean => {
    if (wantsVariable && !VARIABLE_KINDS.has(kind)) return false;
    return nameKey(name) === key || (kind === 'call' && commandKeyOf(name) === key);
  };
  const siteOf = ({ startIndex, endIndex }: Range): Site | undefined =>
    siteAt(resolver, summary, Math.min(startIndex + 1, endIndex - 1));

  const byStart = new Map<number, Spelt>();
  const add = (found: Spelt): void =>
    void (byStart.has(found.startIndex) || byStart.set(found.startIndex, found));
  for (const { kind, name, nameRange } of flatten(symbols(snapshot))) {
    if (matches({ kind, name })) add({ role: 'definition', kind, name, ...nameRange });
  }
  for (const use of references(snapshot, alone).filter(matches)) {
    add({
      role: use.kind === 'variable' && isFirstWrite(siteOf(use)) ? 'definition' : 'reference',
      ...use,
    });
  }
  // The parameters of a script block are in no outline.
  for (const site of resolver.files.sitesIn(summary, keyOf('variable', key)).filter(isParameter)) {
    add({
      role: 'definition',
      kind: 'parameter',
      name: spellingOf(site),
      ...snapshot.rangeOf(site),
    });
  }
  for (const site of otherSpellings(alone, key, wantsVariable)) {
    const kind = site.space === 'argument' ? 'parameter' : 'call';
    add({ role: 'reference', kind, name: spellingOf(site), ...snapshot.rangeOf(site) });
  }

  const things = new Map<unknown, number>();
  const thingOf = (found: Spelt): number => {
    const site = siteOf(found);
    const isKnown = site && resolver.meaningOf(site).definitions.length > 0;
    const identity = isKnown ? resolver.thingOf(site) : (site?.space ?? found.kind);
    if (!things.has(identity)) things.set(identity, things.size);
    return things.get(identity) as number;
  };
  const inOrder = [...byStart.values()].sort((a, b) => a.startIndex - b.startIndex);
  return inOrder.map((found) => ({ ...found, thing: thingOf(found) }));
}
