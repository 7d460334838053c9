// What a variable means, by PowerShell's scopes.

import { builtinVariableKind } from '../../builtins/variables.js';
import { lastAtOrBefore } from '../../text/ranges.js';
import {
  bareName,
  type Definition,
  type FileSite,
  type Scope,
  type Summary,
  type VariableSite,
} from '../summary/sites.js';
import { nearRunner, throughCallers, throughRunner } from './callers.js';
import { callablesOf } from './commands.js';
import { certainly, type Context, type Meaning, NOTHING } from './meaning.js';
import { enclosing, type Found, type Offer } from './scopes.js';
import { likeliestStrangers } from './strangers.js';
import { dominates, firstWrites, homeOf, writesIn } from './writes.js';

/** The `$global:` writes of the files that load this one or that it loads; else those of any. */
function globalWrites(context: Context, site: VariableSite): Definition[] {
  const { file } = site.scope;
  return context.once(file, `global ${site.key}`, () => {
    const writes = firstWrites(context.scopes.globals(file, site));
    const related = writes.filter(({ scope }) =>
      context.graph.areRelated(file.path, scope.file.path),
    );
    return related.length ? related : writes;
  });
}

/** The writes of the same variable in the files that share a scope with this one. */
function sharedWrites(context: Context, site: VariableSite): Definition[] {
  const { scopes, graph, files } = context;
  const home = homeOf(site);
  if (home.kind === 'global') return globalWrites(context, site);
  const mayBeShared = home.kind === 'file' && files.users(site.key).length > 1;
  const loads = mayBeShared ? [...graph.loadersOf(home.file.path, 'dot')].flat() : [];
  const hosts = loads.map(({ scope }) => (site.reach === 'script' ? scope.file.top : scope));
  const offers = [...new Set([home, ...hosts])].flatMap((scope) => [
    ...scopes.offersOf(scope, site),
    ...scopes.peerOffersOf(scope, site),
  ]);
  const isShared = ({ arrival }: Offer): boolean => !arrival?.modules.length;
  return offers.filter(isShared).map(({ definitions }) => definitions[0] as Definition);
}

function moduleAround({ scopes }: Context, site: VariableSite): Found | undefined {
  const module = enclosing(site.scope, ({ links }) => links?.inside)?.links?.inside;
  return module && scopes.insideModule(module, site);
}

function meaningOfWrite(context: Context, site: VariableSite): Meaning {
  const first = homeOf(site).definitions?.get(site.key)?.[0] ?? site;
  if (first !== site) return certainly([first]);
  const inModule = site.reach === 'script' ? moduleAround(context, site) : undefined;
  // `$n++` reads the variable of an outer scope, and then makes one of its own.
  const readsFirst = site.write?.how === 'increment' && site.reach === 'nearest';
  const read = readsFirst ? search(context, site) : NOTHING;
  const outer = [
    ...(inModule ? writesIn(inModule) : []),
    ...(read.isCertain ? read.definitions : []),
  ];
  return certainly([...new Set([site, ...outer, ...sharedWrites(context, site)])]);
}

/** `$script:` is the top of the file, with what any of its scopes dot-sources, or of its loader. */
function meaningInScript(context: Context, site: VariableSite): Meaning {
  const { scopes } = context;
  const { file } = site.scope;
  const atTopOf = ({ top, loads }: Summary): Found | undefined => {
    const inner = new Set(loads.map(({ scope }) => scope).filter((scope) => scope !== top));
    const loaded = [...inner]
      .flatMap((scope) => scopes.offersOf(scope, site))
      .filter(({ load }) => load);
    const offers = [...scopes.offersOf(top, site), ...loaded];
    const at = top === file.top ? site.start : Infinity;
    return offers.length ? { offers, scope: top, at, isLater: true } : undefined;
  };
  const own = moduleAround(context, site) ?? atTopOf(file);
  const found = own ? [own] : scopes.throughLoaders(file, site, (load) => atTopOf(load.scope.file));
  return found.length ? certainly(found.flatMap(writesIn)) : guessByFolder(context, site);
}

function meaningInGlobal(context: Context, site: VariableSite): Meaning {
  const writes = globalWrites(context, site);
  if (writes.length) return certainly(writes);
  // The top of a profile, or of a script that is dot-sourced at the prompt, is the global scope.
  const own = site.scope.file.top.definitions?.get(site.key);
  return own ? { definitions: firstWrites([own]), isCertain: false } : NOTHING;
}

function parameterIn(scope: Scope | undefined, key: string): Definition | undefined {
  const first = scope?.definitions?.get(key)?.[0];
  return first?.space === 'variable' && first.write?.how === 'parameter' ? first : undefined;
}

/** In a mock's blocks, the parameters of the command that it stands in for are variables. */
function mockedParameters(
  context: Context,
  site: VariableSite,
  holder: Scope | undefined,
): Definition[] {
  const mock = enclosing(site.scope, (scope) => scope === holder || scope.links?.mocks);
  if (!mock?.links?.mocks || mock === holder) return [];
  return callablesOf(context, mock.links.mocks).flatMap(
    ({ body }) => parameterIn(body, site.key) ?? [],
  );
}

function guessByFolder(context: Context, site: VariableSite): Meaning {
  const { file } = site.scope;
  // A module has only what its own files define.
  const isClosed = context.graph.modulesOf(file.path).length > 0;
  if (builtinVariableKind(bareName(site))) return NOTHING;
  const ofRunner =
    nearRunner(context, site).find(({ scope }) => scope.kind === 'file') ??
    nearRunner(context, site)[0];
  if (ofRunner) return { definitions: [ofRunner], isCertain: false };
  const isRelated = ({ scope }: Definition): boolean =>
    !isClosed || context.graph.areRelated(file.path, scope.file.path);
  const [best, ...rivals] = firstWrites(likeliestStrangers(context, file, site)).filter(isRelated);
  return best ? { definitions: [best], isCertain: false, rivals } : NOTHING;
}

/** After `if (-not $x) { $x = 1 }`, a read may still mean what the test did. */
function writesBeforeDefault(context: Context, site: VariableSite): readonly Definition[] {
  const writes = (site.scope.definitions?.get(site.key) ?? []) as VariableSite[];
  const [first] = writes;
  const isDefault =
    first &&
    first.start < site.start &&
    writes.length <= 2 &&
    !writes.some((write) => dominates(write, site.start));
  if (!isDefault) return [];
  const sites = context.files.sitesIn(site.scope.file, site.key);
  const test = sites[lastAtOrBefore(sites, first.start - 1, ({ start }) => start)];
  const meaning = test?.scope === site.scope ? context.meaningOf(test) : NOTHING;
  return meaning.isCertain ? (meaning.definitions as Definition[]) : [];
}

/** What no scope around a variable has may come from a loader, a global write or a caller. */
function searchBeyond(context: Context, site: VariableSite, start: Scope): Definition[] {
  const { scopes } = context;
  const runsLater = enclosing(start, ({ kind }) => kind !== 'call')?.kind !== 'file';
  const lookFrom = (load: FileSite): Found | undefined => {
    const around = scopes.around(load.scope, load.start, site, runsLater && load.how === 'dot');
    return around.sure ?? around.otherPhase;
  };
  const ofLoaders = context.once(start.file, `loaders ${site.key} ${runsLater}`, () => [
    ...new Set(scopes.throughLoaders(start.file, site, lookFrom).flatMap(writesIn)),
  ]);
  if (ofLoaders.length) return ofLoaders;
  const globals = globalWrites(context, site);
  if (globals.length || builtinVariableKind(bareName(site))) return globals;
  return throughCallers(context, site).flatMap(writesIn);
}

function search(context: Context, site: VariableSite, start = site.scope): Meaning {
  const { sure, otherPhase, below } = context.scopes.around(start, site.start, site);
  const near = sure ?? otherPhase;
  const mocked = mockedParameters(context, site, near?.scope);
  if (mocked.length) return certainly(mocked);
  if (near) {
    const before = near.scope === site.scope ? writesBeforeDefault(context, site) : [];
    const ofRunner = throughRunner(context, site, near.scope).flatMap(writesIn);
    return certainly([...new Set([...ofRunner, ...before, ...writesIn(near)])]);
  }
  const isRemote = enclosing(start, ({ kind }) => kind === 'remote') !== undefined;
  const beyond = isRemote ? [] : searchBeyond(context, site, start);
  if (beyond.length) return certainly([...new Set(beyond)]);
  if (below) return certainly(writesIn(below));
  return isRemote ? NOTHING : guessByFolder(context, site);
}

/** The writes in callers that hide, at run time, what a read in a function means by the text. */
export function shadowingWrites(context: Context, read: VariableSite): Definition[] {
  if (read.write || read.reach !== 'nearest') return [];
  const body = enclosing(read.scope, ({ links }) => links?.owner);
  const [definition] = context.meaningOf(read).definitions;
  const holder = definition && homeOf(definition as VariableSite);
  if (!body || !holder || enclosing(holder, (scope) => scope === body)) return [];
  const inFunctions = throughCallers(context, read, holder).filter(
    ({ scope }) => scope.kind !== 'file',
  );
  return inFunctions.flatMap(writesIn);
}

const BY_REACH: Record<VariableSite['reach'], (context: Context, site: VariableSite) => Meaning> = {
  nearest: search,
  script: meaningInScript,
  global: meaningInGlobal,

  local({ scopes }, { scope, start, key, space }) {
    const offers = scopes.offersOf(scope, { key, space });
    return certainly(writesIn({ offers, scope, at: start, isLater: false }));
  },

  using(context, site) {
    const block = enclosing(site.scope, ({ kind }) => kind === 'remote') ?? site.scope;
    return search(context, site, block.parent ?? block);
  },

  parameter(_, { scope, key }) {
    const owner = enclosing(scope, (each) => parameterIn(each, key) || each.kind === 'function');
    return certainly([parameterIn(owner, key) ?? []].flat());
  },
};

export function meaningOfVariable(context: Context, site: VariableSite): Meaning {
  return site.write ? meaningOfWrite(context, site) : BY_REACH[site.reach](context, site);
}
