// `@PSBoundParameters` hands a parameter on by its name, which is written nowhere. After a rename
// at either end, the parameter that receives it needs an alias for the name that is handed to it.

import { builtinCommand } from '../../builtins/commands.js';
import { matchParameter } from '../../commands/matching.js';
import { callablesOf } from '../resolve/commands.js';
import { isParameter, type Resolver } from '../resolve/resolver.js';
import { enclosing } from '../resolve/scopes.js';
import { spellingOf } from '../spelling.js';
import {
  bareName,
  type Callable,
  callableOwning,
  type CommandSite,
  type FileSite,
  keyOf,
  type Site,
} from '../summary/sites.js';
import { type Refusal, refusalAt } from './refusal.js';

export interface NewAlias {
  parameter: Site;
  alias: string;
}

type Call = CommandSite | FileSite;

const REMOVAL = /\.remove\(\s*['"]$/i;

/** Whether `$PSBoundParameters.Remove('Name')` stands among a parameter's uses. */
function isHeldBack(resolver: Resolver, parameter: Site): boolean {
  return resolver
    .thingOf(parameter)
    .some(({ scope, start }) =>
      REMOVAL.test(scope.file.text.slice(Math.max(0, start - 20), start)),
    );
}

/** The parameter that takes a name, and whether it does so by an alias. */
function receiverIn(
  { platform }: Resolver,
  { signature, body }: Callable,
  name: string,
): { site: Site | undefined; isByAlias: boolean } {
  const match = matchParameter(signature, name, platform);
  if (match.kind !== 'found') return { site: undefined, isByAlias: false };
  const site = body.definitions?.get(keyOf('variable', match.parameter.name))?.[0];
  return {
    site,
    isByAlias: match.parameter.aliases.some((alias) => alias.toLowerCase() === name.toLowerCase()),
  };
}

function mayTake({ platform }: Resolver, call: Call, name: string): boolean {
  const builtin = call.space === 'command' ? builtinCommand(bareName(call), platform) : undefined;
  return !builtin || matchParameter(builtin.signature, name, platform).kind === 'found';
}

function onward(resolver: Resolver, parameter: Site, newName: string): (NewAlias | Refusal)[] {
  const name = bareName(parameter);
  const calls = isHeldBack(resolver, parameter)
    ? []
    : (callableOwning(parameter.scope)?.forwardsTo ?? []);
  return calls.flatMap((call): (NewAlias | Refusal)[] => {
    const callables = callablesOf(resolver, call);
    if (!callables.length) {
      const reason = 'this command gets it by its name, through @PSBoundParameters';
      return mayTake(resolver, call, name) ? [refusalAt(call, reason)] : [];
    }
    return callables.flatMap((callable): (NewAlias | Refusal)[] => {
      const [before, after] = [name, newName].map(
        (each) => receiverIn(resolver, callable, each).site,
      );
      if (before === after || before === parameter) return [];
      if (after) return [refusalAt(after, 'this would get it, through @PSBoundParameters')];
      return before ? [{ parameter: before, alias: newName }] : [];
    });
  });
}

function inward(resolver: Resolver, parameter: Site): NewAlias[] {
  const own = callableOwning(parameter.scope);
  if (!own) return [];
  const callers = resolver.callsInto(parameter.scope).flatMap((call) => {
    const caller = callableOwning(enclosing(call.scope, callableOwning) ?? call.scope);
    return caller !== own && caller?.forwardsTo.includes(call) ? [caller] : [];
  });
  const handed = callers.flatMap(({ signature, body }) =>
    signature.parameters.flatMap(
      ({ name }) => body.definitions?.get(keyOf('variable', name))?.[0] ?? [],
    ),
  );
  const arrives = (source: Site): boolean => {
    const { site, isByAlias } = receiverIn(resolver, own, bareName(source));
    return site === parameter && !isByAlias && !isHeldBack(resolver, source);
  };
  return handed.filter(arrives).map((source) => ({ parameter, alias: spellingOf(source) }));
}

/** The aliases that keep all forwarding working, or else why none can. */
export function keepForwarding(
  resolver: Resolver,
  thing: Site[],
  newName: string,
): NewAlias[] | Refusal {
  const parameters = thing.filter(
    (site) => isParameter(site) && bareName(site) !== newName.toLowerCase(),
  );
  const needs = parameters.flatMap((each) => [
    ...onward(resolver, each, newName),
    ...inward(resolver, each),
  ]);
  const refusal = needs.find((need) => 'reason' in need);
  if (refusal) return refusal;
  return (needs as NewAlias[]).filter(
    ({ parameter, alias }) => alias !== newName || !thing.includes(parameter),
  );
}
