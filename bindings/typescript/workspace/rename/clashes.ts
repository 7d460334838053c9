// Whether a new name would meet another thing of that name. The sure way to tell is to try it.

import { applyEdits, type Edit, insertedSpans } from '../../text/edits.js';
import { lastAtOrBefore } from '../../text/ranges.js';
import { lookUp } from '../resolve/commands.js';
import { lineageOf } from '../resolve/classes.js';
import { isParameter, Resolver } from '../resolve/resolver.js';
import { shadowingWrites } from '../resolve/variables.js';
import { keyOf, type MemberSite, type Site, type Summary } from '../summary/sites.js';
import { firstRefusal, type Refusal, refusalAt } from './refusal.js';

export type Summarizer = (path: string, text: string) => Summary;

export interface Renaming {
  thing: ReadonlySet<Site>;
  definition: Site;
  newName: string;
  edits: ReadonlyMap<Summary, Edit[]>;
}

const TAKEN = 'this has the new name already';

/** Two members of one name in a class, or in a class and one derived from it. */
function memberClash(
  resolver: Resolver,
  definitions: MemberSite[],
  newKey: string,
): Refusal | undefined {
  const lineageAbove = ({ declaration }: MemberSite): Site[] =>
    declaration ? lineageOf(resolver, declaration.owner) : [];
  const areKin = (a: MemberSite, b: MemberSite): boolean =>
    lineageAbove(a).includes(b.declaration?.owner as Site);
  const other = resolver
    .membersNamed(newKey)
    .find((member) => definitions.some((own) => areKin(own, member) || areKin(member, own)));
  if (other) return refusalAt(other, TAKEN);
  const namesake = definitions.find(
    ({ declaration }) => declaration?.owner.key.slice(1) === newKey.slice(1),
  );
  return namesake && refusalAt(namesake.declaration?.owner ?? namesake, TAKEN);
}

/** What is in sight under the new name, from any place of the thing. */
function directClash(
  resolver: Resolver,
  { thing, definition, newName }: Renaming,
): Refusal | undefined {
  const { space } = definition;
  const key = keyOf(space, newName);
  if (space === 'member') {
    const definitions = [...thing].filter((site) => site.space === 'member' && site.declaration);
    return memberClash(resolver, definitions as MemberSite[], key);
  }
  if (space !== 'command' && space !== 'type') return undefined;
  const [member] =
    (space === 'type' && definition.declaration?.members.get(keyOf('member', newName))) || [];
  if (member) return refusalAt(member, TAKEN);
  return firstRefusal(resolver.files.users(key).length ? thing : [], ({ scope, start }) => {
    const [other] = lookUp(resolver, { space, key, scope, start });
    return other && refusalAt(other, TAKEN);
  });
}

/** Finds each site again in the summaries of the edited files. */
function siteFinder(resolver: Resolver, { edits }: Renaming): (site: Site) => Site | undefined {
  const inserted = new Map([...edits].map(([file, list]) => [file, insertedSpans(list)]));
  return (site) => {
    const { file } = site.scope;
    const list = edits.get(file);
    if (!list) return site;
    const place = lastAtOrBefore(list, site.start, ({ endIndex }) => endIndex);
    const start =
      site.start + (inserted.get(file)?.[place]?.end ?? 0) - (list[place]?.endIndex ?? 0);
    const twinsIn = ({ sites }: Summary, at: number): Site[] => {
      const end = lastAtOrBefore(sites, at, (each) => each.start) + 1;
      return sites
        .slice(lastAtOrBefore(sites, at - 1, (each) => each.start) + 1, end)
        .filter(({ space }) => space === site.space);
    };
    return twinsIn(resolver.files.get(file.path) as Summary, start)[
      twinsIn(file, site.start).indexOf(site)
    ];
  };
}

/** Runs a comparison while the workspace has the edited files. */
function afterEdits<Result>(
  before: Resolver,
  { edits }: Renaming,
  summarize: Summarizer,
  compare: (after: Resolver) => Result,
): Result {
  const { files, graph, platform } = before;
  try {
    for (const [{ path, text }, list] of edits)
      files.put(path, summarize(path, applyEdits(text, list)));
    return compare(new Resolver(files, graph, platform));
  } finally {
    for (const file of edits.keys()) files.put(file.path, file);
  }
}

export function findClash(
  resolver: Resolver,
  renaming: Renaming,
  summarize: Summarizer,
): Refusal | undefined {
  const { thing, definition, newName } = renaming;
  const newKey = keyOf(definition.space, newName);
  if (newKey === definition.key) return undefined;
  const direct = directClash(resolver, renaming);
  if (direct) return direct;

  // A new name for a parameter may make a shortened one of another ambiguous.
  const calls = [...thing].filter(isParameter).flatMap(({ scope }) => resolver.callsInto(scope));
  const shortened = calls.flatMap(
    (call) => call.arguments?.filter(({ key }) => newKey.startsWith(key.slice(1), 1)) ?? [],
  );
  const others = [...resolver.files.sitesWith(newKey), ...shortened].filter(
    (site) => !thing.has(site),
  );
  if (!others.length) return undefined;
  const meant = new Map(others.map((site) => [site, resolver.meaningOf(site)]));

  return afterEdits(resolver, renaming, summarize, (after) => {
    const find = siteFinder(after, renaming);
    const renamed = new Set(after.thingOf(find(definition) ?? definition));
    const joins = (site: Site): boolean => {
      const now = find(site);
      if (!now) return false;
      return (
        renamed.has(now) ||
        (now.space === 'variable' &&
          shadowingWrites(after, now).some((write) => renamed.has(write)))
      );
    };
    const isLost = (site: Site): boolean =>
      site.space === 'argument' &&
      meant.get(site)?.definitions.length !==
        after.meaningOf(find(site) ?? site).definitions.length;
    return (
      firstRefusal(
        others,
        (site) => joins(site) && refusalAt(site, `${TAKEN}, and the two would become one`),
      ) ??
      firstRefusal(
        others,
        (site) => isLost(site) && refusalAt(site, 'this would no longer name one parameter'),
      ) ??
      firstRefusal(
        thing,
        (site) =>
          !renamed.has(find(site) ?? site) &&
          refusalAt(site, 'this would then mean something else'),
      )
    );
  });
}
