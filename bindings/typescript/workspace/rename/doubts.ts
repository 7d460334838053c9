// The uses that may or may not be those of the thing which is being renamed.

import { builtinCommand } from '../../builtins/commands.js';
import { matchParameter } from '../../commands/matching.js';
import { callablesOf } from '../resolve/commands.js';
import { isParameter, type Resolver } from '../resolve/resolver.js';
import { sitesAt } from '../sites-at.js';
import {
  type ArgumentSite,
  bareName,
  callableOwning,
  type CommandSite,
  type FileSite,
  type Site,
  type Summary,
} from '../summary/sites.js';
import { firstRefusal, type Refusal, refusalAt } from './refusal.js';

type Thing = ReadonlySet<Site>;

function doubtOfUse(resolver: Resolver, thing: Thing, site: Site): Refusal | undefined {
  const asked = site.space === 'argument' ? site.call : site;
  const { rivals = [], doubt } = resolver.meaningOf(asked);
  const isTorn = (rival: Site): boolean => thing.has(rival) !== thing.has(site);
  if (site.space === 'argument' ? rivals.length > 0 : rivals.some(isTorn)) {
    return refusalAt(site, 'this may mean it or another of that name');
  }
  return doubt && thing.has(site)
    ? refusalAt(site, `this may or may not mean it, since ${doubt}`)
    : undefined;
}

/** A key that is splatted to two commands would have to change for both. */
function doubtOfKey(resolver: Resolver, thing: Thing, key: ArgumentSite): Refusal | undefined {
  const twins = resolver.files
    .sitesIn(key.scope.file, key.key)
    .filter(({ start }) => start === key.start);
  const other = twins.find((twin) => !thing.has(twin));
  return other && refusalAt(key, 'this key is also splatted to another command');
}

function takes(resolver: Resolver, call: CommandSite | FileSite, name: string): boolean {
  const own = callablesOf(resolver, call).map(({ signature }) => signature);
  const builtin = call.space === 'command' && builtinCommand(bareName(call), resolver.platform);
  const signatures = own.length ? own : builtin ? [builtin.signature] : [];
  const hasIt = signatures.some(
    (each) => matchParameter(each, name, resolver.platform).kind === 'found',
  );
  return hasIt || !signatures.length;
}

/** `@PSBoundParameters` hands a parameter on by its name, which is written nowhere. */
function doubtOfForwarding(resolver: Resolver, thing: Thing, parameter: Site): Refusal | undefined {
  const name = bareName(parameter);
  const own = callableOwning(parameter.scope);
  const isRecursion = (call: CommandSite | FileSite): boolean =>
    callablesOf(resolver, call).some((each) => each === own);
  const onward = own?.forwardsTo.find((call) => !isRecursion(call) && takes(resolver, call, name));
  if (onward)
    return refusalAt(onward, 'this command gets it by its name, through @PSBoundParameters');

  return firstRefusal(resolver.callsInto(parameter.scope), (call) => {
    let scope = call.scope;
    while (scope.parent && !scope.links?.owner) scope = scope.parent;
    const caller = callableOwning(scope);
    const source =
      caller?.forwardsTo.includes(call) && caller.body.definitions?.get(parameter.key)?.[0];
    const isForwarded = source && isParameter(source) && !thing.has(source);
    return (
      isForwarded && refusalAt(call, 'this call passes it by its name, through @PSBoundParameters')
    );
  });
}

const NAME_CHARACTER = /[\p{L}\p{Nd}_]/u;

/** The name in text that did not parse, or that is run as code. */
function doubtOfUnread(file: Summary, definition: Site): Refusal | undefined {
  const name = bareName(definition);
  const signs =
    definition.space === 'variable' ? (isParameter(definition) ? '$@{:-' : '$@{:') : undefined;
  return firstRefusal(file.unread, (span) => {
    const text = file.text.slice(span.start, span.end).toLowerCase();
    for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
      const [before = ' ', after = ' '] = [text[at - 1], text[at + name.length]];
      const isWord =
        !NAME_CHARACTER.test(after) &&
        (signs ? signs.includes(before) : !NAME_CHARACTER.test(before));
      const start = span.start + at;
      if (!isWord || sitesAt(file, start).some(({ space }) => space !== 'file')) continue;
      const reason = 'the name stands here in text that does not parse, or is run as code';
      return { reason, file, span: { start, end: start + name.length } };
    }
    return undefined;
  });
}

export function findDoubt(resolver: Resolver, thing: Thing, definition: Site): Refusal | undefined {
  const sites = [...thing];
  const keys = sites.filter((site) => site.space === 'argument');
  const files = new Set(sites.map(({ scope }) => scope.file));
  // A command's name is telling by itself. Any other may be anything in a file without the thing.
  const suspects = definition.space === 'command' ? resolver.files.all : files;
  return (
    firstRefusal([...resolver.files.sitesWith(definition.key), ...keys], (site) =>
      doubtOfUse(resolver, thing, site),
    ) ??
    firstRefusal(keys, (key) => doubtOfKey(resolver, thing, key)) ??
    firstRefusal(sites.filter(isParameter), (parameter) =>
      doubtOfForwarding(resolver, thing, parameter),
    ) ??
    firstRefusal(suspects, (file) => doubtOfUnread(file, definition))
  );
}
