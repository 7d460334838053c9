// What a member means: by the type of its receiver, or else by its name.

import { isDotNetMember } from '../../builtins/members.js';
import { distanceBetween, leastBy } from '../paths.js';
import {
  bareName,
  CONSTRUCTOR_KEY,
  type MemberSite,
  type Site,
  type TypeSite,
} from '../summary/sites.js';
import { spellingOf } from '../spelling.js';
import { lookUp } from './commands.js';
import { lineageOf, memberIn, ownerOf } from './classes.js';
import { isTestPath } from './file-finder.js';
import { certainly, type Context, type Meaning, NOTHING } from './meaning.js';
import { classOf, type Types, type ValueType } from './value-types.js';

const MOST_CANDIDATES = 100;

/** These belong to a collection itself, and not to its items. */
const COLLECTION_MEMBERS: ReadonlySet<string> = new Set(
  `count length add addrange insert remove removeat clear contains containskey indexof sort reverse
  keys values where foreach toarray tostring gettype clone equals push pop peek enqueue dequeue
  find`.split(/\s+/),
);

/** A method is one thing with those that it overrides. */
function meaningOfDefinition(context: Context, site: MemberSite): Meaning {
  if (site.key === CONSTRUCTOR_KEY) return certainly([site]);
  const [own, ...bases] = lineageOf(context, ownerOf(site));
  const same = [...memberIn([own], site, true), ...memberIn(bases, site, true)];
  return certainly([...new Set([site, ...same])]);
}

/** The definitions, in any class, that a use could mean. */
function candidatesFor(context: Context, use: MemberSite): MemberSite[] {
  const fits = ({ isStatic, arity }: MemberSite): boolean =>
    isStatic === use.isStatic && arity === use.arity;
  const question = `candidates ${use.key} ${use.isStatic} ${use.arity}`;
  return context.once(use.scope.file, question, () =>
    context.membersNamed(use.key).filter(fits).slice(0, MOST_CANDIDATES),
  );
}

/** Whether a file names a class, or has it in sight. */
function knows(context: Context, { scope, start }: MemberSite, type: TypeSite): boolean {
  if (context.files.sitesIn(scope.file, type.key).length > 0) return true;
  return lookUp(context, { space: 'type', key: type.key, scope, start }).includes(type);
}

function doubtAbout({ files }: Context, use: MemberSite): string | undefined {
  if (isDotNetMember(bareName(use))) return 'objects of .NET have a member of that name too';
  const isAdHoc = use.arity === undefined && files.isAdHocMember(use.key);
  return isAdHoc ? 'a hashtable or a custom object has a key of that name too' : undefined;
}

/** In lower case and singular: `task` for `$newTasks` and for `Get-BuildTask`. */
function lastWordOf(site: Site): string {
  const [word = ''] = /(?:\p{Lu}?\p{Ll}+|\p{Lu}+)(?=\d*$)/u.exec(spellingOf(site).slice(-40)) ?? [];
  return word.toLowerCase().replace(/(?<!s)s$/, '');
}

/** Whether a receiver's name tells a class, as `$newTask` tells `BuildTask`. */
function isNamedAfter({ receiver }: MemberSite, type: TypeSite): boolean {
  const holder =
    typeof receiver === 'object' && receiver.space === 'element' ? receiver.of : receiver;
  if (typeof holder !== 'object' || holder.space === 'element') return false;
  const word = lastWordOf(holder);
  return word.length >= 3 && word === lastWordOf(type);
}

/** For a receiver of no known type. */
function guessByName(context: Context, use: MemberSite): Meaning {
  const others = context.membersUsedWith(use);
  const hasAll = (member: MemberSite): boolean => {
    const lineage = lineageOf(context, ownerOf(member));
    const has = (key: string): boolean =>
      lineage.some(({ declaration }) => declaration?.members.has(key));
    return others.every(
      (key) => has(key) || COLLECTION_MEMBERS.has(key.slice(1)) || key === '.psobject',
    );
  };
  // A class in a file of tests stands in for something else there.
  const isInReach = ({ scope: { file } }: MemberSite): boolean =>
    file === use.scope.file || !isTestPath(file.path);
  const all = candidatesFor(context, use).filter(isInReach);
  const fitting = all.filter(hasAll);
  const named = (fitting.length ? fitting : all).filter((member) =>
    isNamedAfter(use, ownerOf(member)),
  );
  const known = fitting.filter((member) => knows(context, use, ownerOf(member)));
  // What is also asked for members that no candidate has is most likely something else.
  const isDistinctive = !doubtAbout(context, use);
  const pool =
    [
      named,
      known,
      fitting.filter(() => isDistinctive || others.length > 2),
      all.filter(() => isDistinctive),
    ].find(({ length }) => length) ?? [];

  const from = use.scope.file;
  const distance = ({ scope, start }: MemberSite): number =>
    scope.file === from
      ? -1 / (2 + Math.abs(use.start - start))
      : distanceBetween(from.path, scope.file.path);
  const [best] = leastBy(pool, distance);
  if (!best) return NOTHING;
  const doubt = named.length ? undefined : doubtAbout(context, use);
  const rivals = pool.filter((member) => member !== best);
  return { definitions: [best], isCertain: false, rivals, ...(doubt && { doubt }) };
}

/** Those of the classes that are derived from these. */
function derivedMembers(context: Context, use: MemberSite, classes: TypeSite[]): MemberSite[] {
  const isDerived = (member: MemberSite): boolean =>
    lineageOf(context, ownerOf(member))
      .slice(1)
      .some((base) => classes.includes(base));
  return candidatesFor(context, use).filter(isDerived);
}

const isAbstract = ({ declaration }: MemberSite): boolean => declaration?.isAbstract ?? false;

export function meaningOfMember(context: Context, types: Types, site: MemberSite): Meaning {
  if (site.declaration) return meaningOfDefinition(context, site);
  const isConstruction = site.key === CONSTRUCTOR_KEY && site.isStatic;
  if (!isConstruction && !context.membersNamed(site.key).length) return NOTHING;

  const receivers = types.of(site.receiver);
  const isOfKind = (type: ValueType): boolean => classOf(type)?.declaration?.kind === site.onlyOf;
  if (site.onlyOf && !receivers.some(isOfKind)) return NOTHING;
  if (!receivers.length) return isConstruction ? NOTHING : guessByName(context, site);
  const isOfCollection = site.isStatic || COLLECTION_MEMBERS.has(bareName(site));
  const classes = receivers.flatMap((type) =>
    type.isCollection && isOfCollection ? [] : (classOf(type) ?? []),
  );
  const found = classes.flatMap((type) =>
    memberIn(isConstruction ? [type] : lineageOf(context, type), site, false),
  );
  if (isConstruction) return certainly(found.length ? found : classes);
  if (!classes.length || (found.length && !found.every(isAbstract)))
    return certainly([...new Set(found)]);
  // A variable of a base class often holds one that is derived from it, and then any may be meant.
  const derived = derivedMembers(context, site, classes).filter((member) => !isAbstract(member));
  return { definitions: [...new Set([...derived, ...found])], isCertain: found.length > 0 };
}
