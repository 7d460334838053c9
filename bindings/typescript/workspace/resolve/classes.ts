// A class's bases, and the members that it has through them.

import { CONSTRUCTOR_KEY, type MemberSite, type TypeSite } from '../summary/sites.js';
import type { Context } from './meaning.js';

/** Bounds on a class's ancestors, and on the overloads of one name. */
const MOST_ANCESTORS = 32;
const MOST_OVERLOADS = 100;

export const ownerOf = ({ declaration }: MemberSite): TypeSite => declaration?.owner as TypeSite;

/** A class, and then its bases that the workspace defines. */
export function lineageOf(context: Context, type: TypeSite): [TypeSite, ...TypeSite[]] {
  return context.once(type.scope, `lineage ${type.start}`, () => findLineage(context, type));
}

function findLineage(context: Context, type: TypeSite): [TypeSite, ...TypeSite[]] {
  const lineage: [TypeSite, ...TypeSite[]] = [type];
  for (const { declaration } of lineage) {
    for (const base of declaration?.bases ?? []) {
      const [definition] = context.meaningOf(base).definitions as TypeSite[];
      const isNew = definition && !lineage.includes(definition);
      if (isNew && lineage.length <= MOST_ANCESTORS) lineage.push(definition);
    }
  }
  return lineage;
}

/**
 * In the first class that has a fitting one. Overloads with as many parameters count as one.
 * @param mustFit Whether to give nothing where only the name fits.
 */
export function memberIn(classes: TypeSite[], use: MemberSite, mustFit: boolean): MemberSite[] {
  const lists = classes.map(
    ({ declaration }) => declaration?.members.get(use.key)?.slice(0, MOST_OVERLOADS) ?? [],
  );
  const wantsStatic = use.isStatic && use.key !== CONSTRUCTOR_KEY;
  const fits = ({ isStatic, arity }: MemberSite): boolean =>
    isStatic === wantsStatic && arity === use.arity;
  const fitting = lists.map((members) => members.filter(fits));
  return [...fitting, ...(mustFit ? [] : lists)].find(({ length }) => length) ?? [];
}
