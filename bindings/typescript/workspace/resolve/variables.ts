// What a variable means, by PowerShell's scopes.

import { builtinVariableKind } from '../../builtins/variables.js';
import {
  bareName,
  callableOf,
  type Definition,
  type FileSite,
  type Scope,
  type VariableSite,
} from '../summary/sites.js';
import { callablesOf } from './commands.js';
import { certainly, type Context, type Meaning, NOTHING } from './meaning.js';
import type { Found, Offer } from './scopes.js';

/** Bounds on the searches for one variable. */
const MOST_WRITES = 50;
const MOST_CALLERS = 300;

/** Whether a write has surely run when control gets to a place in the same file. */
export function dominates({ write, start }: VariableSite, at: number): boolean {
  return write !== undefined && start < at && at <= write.until;
}

/** The write that stands for a variable: the first that has surely run, or else the last above. */
function likeliestWrite(writes: Definition[], at: number): Definition {
  const some = writes.slice(0, MOST_WRITES) as VariableSite[];
  const sure = some.find((write) => dominates(write, at));
  return sure ?? some.findLast(({ start }) => start < at) ?? (some[0] as Definition);
}

function writesIn({ offers, at, isLater }: Found): Definition[] {
  return offers.map(({ definitions, load }) => {
    const isElsewhere = load !== undefined || (isLater && (definitions[0]?.start ?? 0) > at);
    return likeliestWrite(definitions, isElsewhere ? Infinity : at);
  });
}

const firstWrites = (lists: Definition[][]): Definition[] =>
  lists.map((list) => likeliestWrite(list, Infinity));

/** The scope that a write lands in. */
export function homeOf({ scope, reach }: VariableSite): Scope {
  if (reach === 'global') return scope.file.global;
  return reach === 'script' ? scope.file.top : scope;
}

function enclosing(start: Scope | undefined, test: (scope: Scope) => unknown): Scope | undefined {
  let scope = start;
  while (scope && !test(scope)) scope = scope.parent;
  return scope;
}

/** The writes of the same variable in the files that share a scope with this one. */
function sharedWrites({ scopes, graph, files }: Context, site: VariableSite): Definition[] {
  const home = homeOf(site);
  if (home.kind === 'global') return firstWrites(scopes.globals(home.file, site));
  const isTop = home.kind === 'file' && files.users(site.key).length > 1;
  const hosts = isTop ? [...graph.loadersOf(home.file.path, 'dot')].flat() : [];
  const hostScopes = hosts.map(({ scope }) => (site.reach === 'script' ? scope.file.top : scope));
  const offers = [...new Set([home, ...hostScopes])].flatMap((scope) => [
    ...scopes.offersOf(scope, site),
    ...scopes.peerOffersOf(scope, site),
  ]);
  const isShared = ({ arrival }: Offer): boolean => !arrival?.modules.length;
  return offers.filter(isShared).map(({ definitions }) => definitions[0] as Definition);
}

function meaningOfWrite(context: Context, site: VariableSite): Meaning {
  const first = homeOf(site).definitions?.get(site.key)?.[0] ?? site;
  if (first !== site) return certainly([first]);
  const inside = site.reach === 'script' ? moduleAround(context, site) : undefined;
  // `$n++` reads the variable of an outer scope, and then makes one of its own.
  const read =
    site.write?.how === 'increment' && site.reach === 'nearest' ? search(context, site) : NOTHING;
  const outer = [...(inside ? writesIn(inside) : []), ...(read.isCertain ? read.definitions : [])];
  return certainly([...new Set([site, ...outer, ...sharedWrites(context, site)])]);
}

function moduleAround({ scopes }: Context, site: VariableSite): Found | undefined {
  const module = enclosing(site.scope, ({ links }) => links?.inside)?.links?.inside;
  return module && scopes.insideModule(module, site);
}

/** `$script:` is the top of the file, with what any of its scopes dot-sources, or of its loader. */
function meaningInScript(context: Context, site: VariableSite): Meaning {
  const { scopes } = context;
  const atTop = ({ top, loads }: Scope['file']): Found | undefined => {
    const dotted = new Set(loads.filter(({ how }) => how === 'dot').map(({ scope }) => scope));
    const loaded = [...dotted].flatMap((scope) =>
      scope === top ? [] : scopes.offersOf(scope, site).filter(({ load }) => load),
    );
    const offers = [...scopes.offersOf(top, site), ...loaded];
    return offers.length
      ? { offers, at: top === site.scope.file.top ? site.start : Infinity, isLater: true }
      : undefined;
  };
  const { file } = site.scope;
  const own = moduleAround(context, site) ?? atTop(file);
  const found = own ? [own] : scopes.throughLoaders(file, site, (load) => atTop(load.scope.file));
  return found.length ? certainly(found.flatMap(writesIn)) : guessByFolder(context, site);
}

function meaningInGlobal(context: Context, site: VariableSite): Meaning {
  const { file } = site.scope;
  const writes = firstWrites(context.scopes.globals(file, site));
  if (writes.length) return certainly(writes);
  // The top of a profile, or of a script that is dot-sourced at the prompt, is the global scope.
  const own = file.top.definitions?.get(site.key);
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
  found: Found | undefined,
): Definition[] {
  const mock = enclosing(site.scope, ({ links }) => links?.mocks);
  const isOwn = found?.offers.some(
    ({ definitions: [first] }) =>
      mock &&
      first &&
      mock.start <= first.start &&
      first.end <= mock.end &&
      first.scope.file === mock.file,
  );
  if (!mock?.links?.mocks || isOwn) return [];
  return callablesOf(context, mock.links.mocks).flatMap(
    ({ body }) => parameterIn(body, site.key) ?? [],
  );
}

interface Place {
  scope: Scope;
  at: number;
}

/** The places from which the code of a scope is run, where that is not where it stands. */
function callersOf(context: Context, { links, file }: Scope): Place[] {
  if (links?.tests) return links.tests.map((scope) => ({ scope, at: Infinity }));
  if (links?.handedTo)
    return callablesOf(context, links.handedTo).map(({ body }) => ({ scope: body, at: Infinity }));
  if (!links?.owner || !callableOf(links.owner)) return [];
  // A module's functions see nothing of their callers outside it.
  const modules = context.graph.modulesOf(file.path);
  const isInSight = ({ scope }: { scope: Scope }): boolean =>
    !modules.length ||
    scope.file === file ||
    context.graph.modulesOf(scope.file.path).some((each) => modules.includes(each)) ||
    enclosing(scope, (each) => each.links?.inside) !== undefined;
  return context
    .callsOf(links.owner)
    .filter(isInSight)
    .map(({ scope, start }) => ({ scope, at: start }));
}

/** What the callers of the code around a variable have, or else theirs. */
function throughCallers(context: Context, site: VariableSite): Found[] {
  const found: Found[] = [];
  const seen = new Set<Scope>();
  const pending = [site.scope];
  for (const start of pending) {
    for (let scope: Scope | undefined = start; scope && !seen.has(scope); scope = scope.parent) {
      if (seen.size > MOST_CALLERS) return found;
      seen.add(scope);
      for (const caller of callersOf(context, scope)) {
        const { sure, otherPhase } = context.scopes.around(caller.scope, caller.at, site);
        const hit = sure ?? otherPhase;
        if (hit) found.push(hit);
        else pending.push(caller.scope);
      }
    }
  }
  return found;
}

function guessByFolder({ scopes }: Context, site: VariableSite): Meaning {
  if (builtinVariableKind(bareName(site))) return NOTHING;
  const [best, ...rivals] = firstWrites(scopes.strangers(site.scope.file, site).nearest);
  return best ? { definitions: [best], isCertain: false, rivals } : NOTHING;
}

function search(context: Context, site: VariableSite, start = site.scope): Meaning {
  const { scopes } = context;
  const { file } = start;
  const { sure, otherPhase, below } = scopes.around(start, site.start, site);
  const mocked = mockedParameters(context, site, sure);
  if (mocked.length) return certainly(mocked);
  const near = sure ?? otherPhase;
  if (near) return certainly(writesIn(near));
  const belowMeaning = below && { definitions: writesIn(below), isCertain: true };
  if (enclosing(start, ({ kind }) => kind === 'remote')) return belowMeaning ?? NOTHING;

  const isInFunction = enclosing(start, ({ kind }) => kind !== 'call')?.kind !== 'file';
  const lookFrom = (load: FileSite): Found | undefined => {
    const around = scopes.around(load.scope, load.start, site, isInFunction && load.how === 'dot');
    return around.sure ?? around.otherPhase;
  };
  const ofLoaders = scopes.throughLoaders(file, site, lookFrom);
  if (ofLoaders.length) return certainly(ofLoaders.flatMap(writesIn));
  const globals = firstWrites(scopes.globals(file, site));
  if (globals.length) return certainly(globals);
  if (builtinVariableKind(bareName(site))) return belowMeaning ?? NOTHING;
  const ofCallers = throughCallers(context, site);
  if (ofCallers.length) return certainly([...new Set(ofCallers.flatMap(writesIn))]);
  return belowMeaning ?? guessByFolder(context, site);
}

/**
 * The writes in callers that hide what a read means by the text. PowerShell looks for a variable in
 * the caller's scope before that of the file.
 */
export function shadowingWrites(context: Context, read: VariableSite): Definition[] {
  if (read.write || read.reach !== 'nearest') return [];
  const inFunction = enclosing(read.scope, ({ links }) => links?.owner);
  const [definition] = context.meaningOf(read).definitions;
  const isOwn = definition && enclosing(definition.scope, (scope) => scope === inFunction);
  return inFunction && !isOwn ? throughCallers(context, read).flatMap(writesIn) : [];
}

const BY_REACH: Record<VariableSite['reach'], (context: Context, site: VariableSite) => Meaning> = {
  nearest: search,
  script: meaningInScript,
  global: meaningInGlobal,

  local({ scopes }, site) {
    const offers = scopes.offersOf(site.scope, site);
    return certainly(writesIn({ offers, at: site.start, isLater: false }));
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
