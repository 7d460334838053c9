// What a member means: by the type of its receiver, or else by its name.

import { isDotNetMember } from '../../builtins/members.js';
import { distanceBetween, leastBy } from '../paths.js';
import {
  bareName,
  CONSTRUCTOR_KEY,
  type MemberSite,
  type Summary,
  type TypeSite,
} from '../summary/sites.js';
import { lookUp } from './commands.js';
import { certainly, type Context, type Meaning, NOTHING } from './meaning.js';
import { classOf, type Types } from './value-types.js';

/** A bound on a class's ancestors, which also ends a circle of them. */
const MOST_ANCESTORS = 32;
const MOST_CANDIDATES = 100;

/** These belong to a collection itself, and not to its items. */
const COLLECTION_MEMBER =
  /^(?:count|length|add|addrange|insert|remove|removeat|clear|contains|containskey|indexof|sort|reverse|keys|values|where|foreach|toarray|tostring|gettype|clone|equals|push|pop|peek|enqueue|dequeue|find)$/;

/** A class, and then its bases that the workspace defines. */
export function lineageOf(context: Context, type: TypeSite): TypeSite[] {
  const lineage = [type];
  for (const { declaration } of lineage) {
    const bases =
      declaration?.bases.flatMap((base) => context.meaningOf(base).definitions.slice(0, 1)) ?? [];
    lineage.push(...(bases as TypeSite[]).filter((base) => !lineage.includes(base)));
    if (lineage.length > MOST_ANCESTORS) break;
  }
  return lineage;
}

const ownerOf = ({ declaration }: MemberSite): TypeSite => declaration?.owner as TypeSite;

const fits = (definition: MemberSite, use: MemberSite): boolean => definition.arity === use.arity;

/** In the first class that has a fitting one. Overloads with as many parameters count as one. */
function memberIn(classes: TypeSite[], use: MemberSite, isExact: boolean): MemberSite[] {
  const lists = classes.map(
    ({ declaration }) => declaration?.members.get(use.key)?.slice(0, MOST_CANDIDATES) ?? [],
  );
  const sameSide = (members: MemberSite[]): MemberSite[] =>
    members.filter(({ isStatic, key }) =>
      key === CONSTRUCTOR_KEY ? !isStatic : isStatic === use.isStatic,
    );
  const fitting = lists.map((members) => sameSide(members).filter((member) => fits(member, use)));
  const exact = fitting.find(({ length }) => length);
  return exact ?? (isExact ? [] : (lists.find(({ length }) => length) ?? []));
}

/** A method is one thing with those that it overrides. */
function meaningOfDefinition(context: Context, site: MemberSite): Meaning {
  const [own = ownerOf(site), ...bases] = lineageOf(context, ownerOf(site));
  if (site.key === CONSTRUCTOR_KEY) return certainly([site]);
  return certainly([
    ...new Set([site, ...memberIn([own], site, true), ...memberIn(bases, site, true)]),
  ]);
}

/** Whether a file names a class, or has it in sight. */
function knows(context: Context, use: MemberSite, type: TypeSite): boolean {
  const { file } = use.scope;
  if (file === type.scope.file || context.files.sitesIn(file, type.key).length > 0) return true;
  return lookUp(context, {
    space: 'type',
    key: type.key,
    scope: use.scope,
    start: use.start,
  }).includes(type);
}

function doubtAbout(
  { files }: Context,
  use: MemberSite,
  candidate: MemberSite,
): string | undefined {
  if (isDotNetMember(bareName(use))) return 'objects of .NET have a member of that name too';
  const hasAdHoc = (file: Summary | undefined): boolean => file?.adHocMembers.has(use.key) ?? false;
  const isAdHoc =
    use.arity === undefined &&
    [
      use.scope.file,
      candidate.scope.file,
      ...files.users(use.key).map((path) => files.get(path)),
    ].some(hasAdHoc);
  return isAdHoc ? 'a hashtable or a custom object has a key of that name too' : undefined;
}

function guessByName(
  context: Context,
  use: MemberSite,
  candidates: MemberSite[],
  isNarrowed: boolean,
): Meaning {
  const fitting = candidates
    .filter((member) => member.isStatic === use.isStatic && fits(member, use))
    .slice(0, MOST_CANDIDATES);
  const known = fitting.filter((member) => knows(context, use, ownerOf(member)));
  const from = use.scope.file;
  const distance = ({ scope, start }: MemberSite): number =>
    scope.file === from
      ? -1 / (2 + Math.abs(use.start - start))
      : distanceBetween(from.path, scope.file.path);
  const pool = known.length ? known : fitting;
  const [best] = leastBy(pool, distance);
  if (!best) return NOTHING;
  const doubt = isNarrowed ? undefined : doubtAbout(context, use, best);
  // With nothing to tie the file to the class, a common name is no reason even for a guess.
  if (doubt && !known.length) return NOTHING;
  const rivals = pool.filter((member) => member !== best);
  return { definitions: [best], isCertain: false, rivals, ...(doubt && { doubt }) };
}

export function meaningOfMember(context: Context, types: Types, site: MemberSite): Meaning {
  if (site.declaration) return meaningOfDefinition(context, site);
  const candidates = context.membersNamed(site.key);
  const isConstruction = site.key === CONSTRUCTOR_KEY && site.isStatic;
  if (!candidates.length && !isConstruction) return NOTHING;

  const receivers = types.of(site.receiver);
  if (!receivers.length)
    return isConstruction ? NOTHING : guessByName(context, site, candidates, false);
  const isCollections = (isCollection: boolean): boolean =>
    isCollection && (site.isStatic || COLLECTION_MEMBER.test(bareName(site)));
  const classes = receivers.flatMap((type) =>
    isCollections(type.isCollection) ? [] : (classOf(type) ?? []),
  );
  const found = classes.flatMap((type) =>
    memberIn(isConstruction ? [type] : lineageOf(context, type), site, false),
  );
  if (found.length) return certainly([...new Set(found)]);
  if (isConstruction) return certainly(classes);
  // A variable of a base class often holds one that is derived from it.
  const isDerived = (member: MemberSite): boolean =>
    lineageOf(context, ownerOf(member)).some((base) => classes.includes(base));
  return classes.length
    ? guessByName(context, site, candidates.slice(0, MOST_CANDIDATES).filter(isDerived), true)
    : NOTHING;
}
