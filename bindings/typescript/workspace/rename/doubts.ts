// The uses that may or may not be those of the thing which is being renamed.

import type { Span } from '../../text/ranges.js';
import { homeOf } from '../resolve/writes.js';
import { isParameter, type Resolver } from '../resolve/resolver.js';
import { sitesAt } from '../sites-at.js';
import {
  type ArgumentSite,
  bareName,
  callableOwning,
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

const NAME_CHARACTER = /[\p{L}\p{Nd}_]/u;

/** What stands before a name of each kind in code. */
const LEADS: Partial<Record<Site['space'], RegExp>> = {
  variable: /(?:[$@]|\$\{|\$\w+:)$/,
  type: /\[$/,
  member: /(?:\.|::)$/,
  command: /(?<![\p{L}\p{Nd}_$.-])$/u,
};

/** The name in text that did not parse, or that is run as code. */
function doubtOfUnread(file: Summary, definition: Site): Refusal | undefined {
  const name = bareName(definition);
  // What a function or a test defines cannot be named outside it, but for a parameter.
  const home = definition.space === 'variable' ? homeOf(definition) : definition.scope;
  const isInReach = ({ start }: Span): boolean =>
    !home.parent || (home.file === file && home.start <= start && start < home.end);
  return firstRefusal(file.unread, (span) => {
    const text = file.text.slice(span.start, span.end).toLowerCase();
    for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
      const [before, start] = [text.slice(Math.max(0, at - 10), at), span.start + at];
      const isArgument =
        isParameter(definition) && before.endsWith(' -') && text.includes(ownerName(definition));
      const isName = isArgument || (isInReach(span) && LEADS[definition.space]?.test(before));
      if (!isName || NAME_CHARACTER.test(text.charAt(at + name.length))) continue;
      if (sitesAt(file, start).some(({ space }) => space !== 'file')) continue;
      const reason = 'the name stands here in text that does not parse, or is run as code';
      return { reason, file, span: { start, end: start + name.length } };
    }
    return undefined;
  });
}

/** A call's text, over the lines that backticks join. */
const REST_OF_CALL = /^(?:`\r?\n|[^\r\n;|])*/;
const LONGEST_CALL = 1000;

/** An enum's member as a bare argument of a function that has a parameter of that enum. */
function doubtOfConversion(resolver: Resolver, thing: Thing, member: Site): Refusal | undefined {
  const declaration = member.space === 'member' ? member.declaration : undefined;
  if (declaration?.kind !== 'enum_member') return undefined;
  const word = new RegExp(`(?<=[\\s,:('"])(?<!::)${bareName(member)}(?![\\w-])`, 'i');
  const takers = resolver.thingOf(declaration.owner).filter((type) => {
    const isTypeOf = (site: Site): boolean =>
      site.space === 'variable' && isParameter(site) && site.write?.source === type;
    return [...(type.scope.definitions?.values() ?? [])].some((sites) => sites.some(isTypeOf));
  });
  const calls = takers.flatMap(({ scope }) => resolver.callsInto(scope));
  return firstRefusal(calls, ({ scope: { file }, end }) => {
    const [rest = ''] = REST_OF_CALL.exec(file.text.slice(end, end + LONGEST_CALL)) ?? [];
    const start = end + rest.search(word);
    if (start < end || sitesAt(file, start).some((site) => thing.has(site))) return undefined;
    const span = { start, end: start + bareName(member).length };
    return { reason: 'this text may be converted to it', file, span };
  });
}

/** A function that runs a script block lends its variables to whatever the block calls. */
function doubtOfCallback(resolver: Resolver, definition: Site): Refusal | undefined {
  if (definition.space !== 'variable') return undefined;
  const home = homeOf(definition);
  const { parameters = [] } = (home.links?.owner && callableOwning(home)?.signature) ?? {};
  if (!parameters.some(({ type }) => type === 'scriptblock')) return undefined;
  const isAdrift = (site: Site): boolean =>
    site.scope.kind === 'function' && !resolver.meaningOf(site).definitions.length;
  const read = resolver.files.sitesIn(home.file, definition.key).find(isAdrift);
  return read && refusalAt(read, 'this may read it, when a script block calls this function');
}

function ownerName({ scope }: Site): string {
  return scope.links?.owner ? bareName(scope.links.owner) : '.ps1';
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
    doubtOfCallback(resolver, definition) ??
    doubtOfConversion(resolver, thing, definition) ??
    firstRefusal(suspects, (file) => doubtOfUnread(file, definition))
  );
}
