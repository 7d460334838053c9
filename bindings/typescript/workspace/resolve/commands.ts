// What the name of a command, a type or a parameter means.

import { builtinAlias } from '../../builtins/aliases.js';
import { builtinCommand } from '../../builtins/commands.js';
import { acceleratedType } from '../../builtins/types.js';
import { matchParameter } from '../../commands/matching.js';
import { leafOf } from '../paths.js';
import {
  type ArgumentSite,
  bareName,
  type Callable,
  type CommandSite,
  type Definition,
  type FileSite,
  isAlias,
  isDefinition,
  keyOf,
  type TypeSite,
} from '../summary/sites.js';
import { certainly, type Context, type Meaning, NOTHING } from './meaning.js';
import { likeliestStrangers } from './strangers.js';
import type { Found } from './scopes.js';

type Named = CommandSite | TypeSite;

/** A bound on the definitions of one name in one scope that are weighed. */
const MOST_DEFINITIONS = 50;
const LONGEST_ALIAS_CHAIN = 8;
const MOST_RELAYS = 8;

const untilOf = (site: Definition): number =>
  site.space === 'command' ? (site.declaration?.until ?? Infinity) : Infinity;

interface Candidate {
  site: Definition;
  /** Where in the scope it takes effect, and how it ranks among those that do there. */
  at: number;
  rank: number;
  /** Whether it has surely run by the place that asks. */
  isSure: boolean;
}

function candidatesIn({ offers, at, isLater }: Found): Candidate[] {
  return offers.flatMap(({ definitions, load, arrival }) => {
    const isInTime = (site: Definition): boolean =>
      isLater || load !== undefined || site.space === 'type' || site.start <= at;
    const some =
      definitions.length > MOST_DEFINITIONS ? definitions.slice(-MOST_DEFINITIONS) : definitions;
    const inTime = some.filter(isInTime);
    return (inTime.length ? inTime : definitions.slice(0, 1)).map((site) => {
      if (!load) return { site, at: site.start, rank: 0, isSure: at <= untilOf(site) };
      // What the file defines itself hides what it imports.
      const place = load.how === 'dot' ? load.start : -1 / (1 + load.start);
      return {
        site,
        at: place,
        rank: arrival?.rank ?? 0,
        isSure: at <= load.until && untilOf(site) === Infinity,
      };
    });
  });
}

/** The last definition to have run, with those before it if it stands in a branch. */
function lastToRun(found: Found): Definition[] {
  const all = candidatesIn(found);
  const aliases = all.filter(({ site }) => isAlias(site));
  const candidates = (aliases.length ? aliases : all).sort(
    (a, b) => b.at - a.at || b.rank - a.rank || b.site.start - a.site.start,
  );
  const sure = candidates.findIndex(({ isSure }) => isSure);
  const possible = sure < 0 ? candidates : candidates.slice(0, sure + 1);
  // Of several that may have run, the one that surely has is the best answer.
  return possible.reverse().map(({ site }) => site);
}

export function isBuiltIn({ platform }: Context, site: Named): boolean {
  const name = bareName(site);
  if (site.space === 'type')
    return name.includes('.') || acceleratedType(name, platform) !== undefined;
  return (builtinAlias(name, platform) ?? builtinCommand(name, platform)) !== undefined;
}

/**
 * Definitions that no load leads to: in another scope of the file, or in the nearest other file.
 */
function guessByName(context: Context, site: Named): Meaning {
  if (isBuiltIn(context, site)) return NOTHING;
  const { file } = site.scope;
  const own = context.once(file, `own ${site.key}`, () =>
    context.files.sitesIn(file, site.key).filter(isDefinition).slice(0, MOST_DEFINITIONS),
  );
  const nearest = likeliestStrangers(context, file, site);
  const inOthers = nearest.map((definitions) => definitions.at(-1) as Definition);
  const above = own.findLast(({ start }) => start < site.start);
  const inOwn = above ? [above, ...own.filter((each) => each !== above)] : own;
  const candidates = inOwn.length ? inOwn : inOthers;
  const [best, ...rivals] = candidates.slice(0, MOST_DEFINITIONS);
  return best ? { definitions: [best], isCertain: false, rivals } : NOTHING;
}

function meaningInModule({ files, graph }: Context, { key }: CommandSite, module: string): Meaning {
  const isThatModule = (path: string): boolean =>
    leafOf(path).toLowerCase() === `${module.toLowerCase()}.psm1`;
  const homes = files.exporters(key).filter((path) => graph.modulesOf(path).some(isThatModule));
  return certainly(
    homes.slice(0, 1).flatMap((path) => files.get(path)?.top.definitions?.get(key)?.at(-1) ?? []),
  );
}

/** Without a guess by name. */
export function lookUp(
  context: Context,
  site: Pick<Named, 'space' | 'key' | 'scope' | 'start'>,
): Definition[] {
  const { scopes } = context;
  const { file } = site.scope;
  const { sure, otherPhase, below } = scopes.around(site.scope, site.start, site);
  const near = sure ?? otherPhase;
  if (near) return lastToRun(near);
  const lookFrom = (load: FileSite): Found | undefined => {
    const around = scopes.around(load.scope, load.start, site, load.how !== 'call');
    return around.sure ?? around.otherPhase;
  };
  const ofLoaders = context.once(file, `loaders ${site.key}`, () => [
    ...new Set(scopes.throughLoaders(file, site, lookFrom).flatMap(lastToRun)),
  ]);
  if (ofLoaders.length) return ofLoaders;
  const [global] = scopes.globals(file, site);
  if (global) {
    const at = global[0]?.scope.file === file ? site.start : Infinity;
    const isLater = site.scope.kind !== 'file';
    return lastToRun({ offers: [{ definitions: global }], scope: file.global, at, isLater });
  }
  return below
    ? candidatesIn(below)
        .slice(0, 1)
        .map((candidate) => candidate.site)
    : [];
}

export function meaningOfName(context: Context, site: Named): Meaning {
  if (site.declaration) return certainly([site]);
  if (site.space === 'command' && site.module) return meaningInModule(context, site, site.module);
  const definitions = lookUp(context, site);
  if (!definitions.length) return guessByName(context, site);
  const isHidden =
    site.space === 'command' &&
    !definitions.some(isAlias) &&
    builtinAlias(bareName(site), context.platform);
  return isHidden ? { definitions, isCertain: false } : certainly(definitions);
}

/** The functions that a call may run, through any aliases. */
export function functionsOf(context: Context, call: CommandSite): CommandSite[] {
  let sites = context.meaningOf(call).definitions as CommandSite[];
  for (let step = 0; step < LONGEST_ALIAS_CHAIN && sites.some(isAlias); step++) {
    sites = sites.slice(0, MOST_DEFINITIONS).flatMap((site) => {
      if (site.declaration?.kind !== 'alias') return [site];
      const { target } = site.declaration;
      return target ? (context.meaningOf(target).definitions as CommandSite[]) : [];
    });
  }
  return sites.filter((site) => !isAlias(site));
}

/** The functions or scripts that a call may run. */
export function callablesOf(context: Context, call: CommandSite | FileSite): Callable[] {
  if (call.space === 'command')
    return functionsOf(context, call).map(({ declaration }) => declaration as Callable);
  return context.graph
    .targetsOf(call)
    .paths.flatMap((path) => context.files.get(path)?.script ?? []);
}

/** What a function does not take itself goes to those that get its `@args`. */
function parametersNamed(
  context: Context,
  call: CommandSite | FileSite,
  name: string,
): Definition[] {
  const callables = new Set(callablesOf(context, call));
  const parameters: Definition[] = [];
  for (const { signature, body, relaysTo } of callables) {
    const match = matchParameter(signature, name, context.platform);
    const isDeclared = match.kind === 'found' && signature.parameters.includes(match.parameter);
    const site = isDeclared && body.definitions?.get(keyOf('variable', match.parameter.name))?.[0];
    if (site) parameters.push(site);
    for (const next of site ? [] : relaysTo.slice(0, MOST_RELAYS))
      if (callables.size < MOST_RELAYS)
        for (const each of callablesOf(context, next)) callables.add(each);
  }
  return parameters;
}

export function meaningOfArgument(context: Context, site: ArgumentSite): Meaning {
  const { call } = site;
  const definitions = parametersNamed(context, call, bareName(site));
  const { isCertain } =
    call.space === 'file' ? context.graph.targetsOf(call) : context.meaningOf(call);
  return definitions.length ? { definitions, isCertain } : NOTHING;
}
