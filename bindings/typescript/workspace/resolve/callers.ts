// PowerShell looks for a variable in the scope of the caller, wherever the code itself stands.

import { isDefinition, type Scope, type Site, type VariableSite } from '../summary/sites.js';
import { callablesOf } from './commands.js';
import type { Context } from './meaning.js';
import { enclosing, type Found, isTestFile } from './scopes.js';

/** A bound on the scopes that are searched for one variable. */
const MOST_CALLERS = 500;

interface Caller {
  scope: Scope;
  at: number;
}

/** The places from which the code of a scope is run, where that is not where it stands. */
function callersOf(context: Context, { links }: Scope): Caller[] {
  if (links?.tests) return links.tests.map((scope) => ({ scope, at: Infinity }));
  if (links?.handedTo) {
    return callablesOf(context, links.handedTo).map(({ body }) => ({ scope: body, at: Infinity }));
  }
  const calls = links?.owner ? context.callsOf(links.owner) : [];
  return calls.map(({ scope, start }) => ({ scope, at: start }));
}

/** Code in a module sees no scope outside it, and code outside sees none in it. */
function sharesSession({ graph }: Context, first: Scope, second: Scope): boolean {
  const isInside = (scope: Scope): boolean =>
    enclosing(scope, ({ links }) => links?.inside) !== undefined;
  if (first.file === second.file) return true;
  const [ours, theirs] = [graph.modulesOf(first.file.path), graph.modulesOf(second.file.path)];
  if (!ours.length) return !theirs.length || isInside(first);
  // A test may dot-source one file of a module.
  const isDotted = (): boolean =>
    graph
      .loadsOf(first.file.path)
      .some(({ scope, how }) => how === 'dot' && scope.file === second.file);
  return theirs.some((module) => ours.includes(module)) || isInside(second) || isDotted();
}

/**
 * What the callers of the code around a variable have, or else theirs. Tests come last.
 * @param holder A scope that has the variable, and so ends the search.
 */
export function throughCallers(context: Context, site: VariableSite, holder?: Scope): Found[] {
  const { key, scope } = site;
  const isDefinedAnywhere = context.once(scope.file, `defined ${key}`, () =>
    context.files.sitesWith(key).some(isDefinition),
  );
  if (!isDefinedAnywhere) return [];
  return context.once(scope, `callers ${key} ${holder?.start}`, () =>
    searchCallers(context, site, holder),
  );
}

function searchCallers(context: Context, site: VariableSite, holder: Scope | undefined): Found[] {
  const [ofCode, ofTests]: [Found[], Found[]] = [[], []];
  const seen = new Set(holder ? [holder] : []);
  const pending = [site.scope];
  for (const start of pending) {
    let scope: Scope | undefined = start;
    for (; scope && !seen.has(scope) && seen.size < MOST_CALLERS; scope = scope.parent) {
      seen.add(scope);
      for (const caller of callersOf(context, scope)) {
        const isInSight = sharesSession(context, site.scope, caller.scope);
        const { sure, otherPhase } = isInSight
          ? context.scopes.around(caller.scope, caller.at, site)
          : {};
        const found = sure ?? otherPhase;
        if (found) (isTestFile(caller.scope.file) ? ofTests : ofCode).push(found);
        else pending.push(caller.scope);
      }
    }
  }
  return [...ofCode, ...ofTests];
}

/** A guess: any write in the file of the function that a block is handed to, as a task's is. */
export function nearRunner(context: Context, site: VariableSite): Site[] {
  const block = enclosing(site.scope, ({ links }) => links?.handedTo);
  const files = block ? callersOf(context, block).map(({ scope }) => scope.file) : [];
  const elsewhere = files.filter((file) => file !== site.scope.file);
  return elsewhere.flatMap((file) => context.files.sitesIn(file, site.key).filter(isDefinition));
}

/** What the function has that a block is handed to, and that runs it in a scope below its own. */
export function throughRunner(
  context: Context,
  site: VariableSite,
  holder: Scope | undefined,
): Found[] {
  const block = enclosing(site.scope, (scope) => scope === holder || scope.links?.handedTo);
  if (!block || block === holder) return [];
  return callersOf(context, block).flatMap(({ scope }) => {
    const offers = sharesSession(context, site.scope, scope)
      ? context.scopes.offersOf(scope, site)
      : [];
    return offers.length ? [{ offers, scope, at: Infinity, isLater: true }] : [];
  });
}
