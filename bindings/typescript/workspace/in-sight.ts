// What can be named at a place, for completion.

import { lookUp } from './resolve/commands.js';
import { lineageOf } from './resolve/classes.js';
import type { Resolver } from './resolve/resolver.js';
import {
  addTo,
  CONSTRUCTOR_KEY,
  type Definition,
  keyOf,
  type MemberSite,
  type Scope,
  type Site,
  type Summary,
  type TypeSite,
} from './summary/sites.js';

/** The innermost scope that code at an index runs in. */
function scopeAt(file: Summary, index: number): Scope {
  const region = file.regions.findLast(({ start, end }) => start < index && index < end);
  return region?.scope ?? file.top;
}

/** The scopes whose definitions may be in sight from one: a superset, which lookups then narrow. */
function scopesAround({ graph, files }: Resolver, innermost: Scope): Set<Scope> {
  const loads = [...graph.loadersOf(innermost.file.path, 'any')].flat();
  const scopes = new Set([innermost, ...loads.map(({ scope }) => scope)]);
  for (const scope of scopes) {
    const { peers = [], run, inside } = scope.links ?? {};
    const paths = [
      ...(graph.arrivalsIn(scope)?.keys() ?? []),
      ...(inside ? graph.targetsOf(inside).paths : []),
    ];
    const tops = paths.map((path) => files.get(path)?.top);
    for (const each of [scope.parent, run, ...peers, ...tops]) if (each) scopes.add(each);
  }
  for (const { global } of files.all) scopes.add(global);
  return scopes;
}

/** One definition for each variable, function, alias and type. */
export function definitionsInSight(resolver: Resolver, file: Summary, index: number): Site[] {
  const scope = scopeAt(file, index);
  const spaces = new Map<string, Definition['space']>();
  for (const { definitions } of scopesAround(resolver, scope)) {
    for (const [key, [first]] of definitions ?? []) if (first) spaces.set(key, first.space);
  }
  const place = { scope, start: index, end: index };
  return [...spaces].flatMap(([key, space]) => {
    if (space !== 'variable') return lookUp(resolver, { ...place, space, key }).slice(0, 1);
    const meaning = resolver.meaningOf({
      ...place,
      space,
      key,
      reach: 'nearest',
      write: undefined,
    });
    const [definition] = meaning.isCertain ? meaning.definitions : [];
    const isYetToCome = definition?.scope === scope && definition.start >= index;
    return definition && !isYetToCome && !key.includes(':') ? [definition] : [];
  });
}

/** With those of its bases that it does not override. */
export function membersOfType(resolver: Resolver, file: Summary, name: string): MemberSite[] {
  const key = keyOf('type', name);
  const use = {
    space: 'type',
    key,
    scope: file.top,
    start: 0,
    end: 0,
    isItem: false,
    declaration: undefined,
  } as const;
  const [type] = resolver.meaningOf(use).definitions as TypeSite[];
  const members = new Map<string, MemberSite[]>();
  for (const each of type ? lineageOf(resolver, type) : []) {
    const own = [...(each.declaration?.members.values() ?? [])]
      .flat()
      .filter((member) => each === type || member.key !== CONSTRUCTOR_KEY);
    const idOf = (member: MemberSite): string => `${member.key} ${member.arity}`;
    for (const member of own.filter((one) => !members.has(idOf(one))))
      addTo(members, idOf(member), member);
  }
  return [...members.values()].flat();
}
