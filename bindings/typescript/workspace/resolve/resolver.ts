// The one resolver behind every answer of a workspace. It serves until a file changes.

import type { Platform } from '../../builtins/platform.js';
import {
  addTo,
  type ArgumentSite,
  callableOwning,
  type CommandSite,
  type FileSite,
  isDefinition,
  type MemberSite,
  type Scope,
  type Site,
  type Source,
  type Summary,
} from '../summary/sites.js';
import { meaningOfArgument, meaningOfName } from './commands.js';
import type { FileSet } from './file-set.js';
import { type LoadGraph, remembered } from './load-graph.js';
import { type Context, type Meaning, NOTHING } from './meaning.js';
import { meaningOfMember } from './members.js';
import { enclosing, Scopes } from './scopes.js';
import { Types } from './value-types.js';
import { meaningOfVariable } from './variables.js';

const MOST_USED_MEMBERS = 50;

export function isParameter(site: Site): boolean {
  return site.space === 'variable' && site.write?.how === 'parameter';
}

export class Resolver implements Context {
  readonly scopes: Scopes;
  readonly types: Types = new Types(this);
  readonly #meanings = new Map<Site, Meaning>();
  readonly #answers = new Map<object, Map<string, unknown>>();
  readonly #groups = new Map<string, Map<Site, Site[]>>();
  readonly #things = new Map<Site, Site[]>();
  readonly #calls = new Map<Site, CommandSite[]>();
  readonly #usedMembers = new Map<Summary, Map<Site | undefined, Set<string>>>();
  readonly #members = new Map<string, MemberSite[]>();

  constructor(
    readonly files: FileSet,
    readonly graph: LoadGraph,
    readonly platform: Platform,
  ) {
    this.scopes = new Scopes(files, graph);
  }

  meaningOf(site: Site): Meaning {
    const known = this.#meanings.get(site);
    if (known) return known;
    // What depends on itself means nothing.
    this.#meanings.set(site, NOTHING);
    const meaning = this.#resolve(site);
    this.#meanings.set(site, meaning);
    return meaning;
  }

  once<Value>(holder: Scope | Summary, question: string, find: () => Value): Value {
    const answers = remembered(this.#answers, holder, () => new Map<string, unknown>());
    return remembered(answers, question, find) as Value;
  }

  /** All sites that mean the same as this one, with itself. */
  thingOf(site: Site): Site[] {
    const known = this.#things.get(site);
    if (known) return known;
    const thing = new Set([site]);
    const groups = new Set<Site[]>();
    for (const member of thing) {
      const group = member.space === 'argument' ? [] : this.#groupOf(member);
      const linked = [groups.has(group) ? [] : group, this.#linkedAcrossKeys(member)];
      groups.add(group);
      for (const list of linked) for (const each of list) thing.add(each);
    }
    const sites = [...thing];
    for (const member of sites) this.#things.set(member, sites);
    return sites;
  }

  /** The definitions of aliases for a function, at any remove. */
  aliasesOf(definition: CommandSite): CommandSite[] {
    const names = new Set([definition]);
    for (const name of names) {
      const group = new Set(this.#groupOf(name));
      for (const { aliases } of new Set([...group].map(({ scope }) => scope.file))) {
        for (const alias of aliases) {
          const target = alias.declaration?.kind === 'alias' && alias.declaration.target;
          if (target && group.has(target)) names.add(alias);
        }
      }
    }
    return [...names].slice(1);
  }

  callsOf(definition: CommandSite): CommandSite[] {
    return remembered(this.#calls, definition, () =>
      this.#namesOf(definition).filter(({ isCall }) => isCall),
    );
  }

  /** The calls of the function or the script whose own scope this is. */
  callsInto({ kind, links, file }: Scope): (CommandSite | FileSite)[] {
    if (kind === 'file') return this.graph.loadsOf(file.path);
    return links?.owner ? this.callsOf(links.owner) : [];
  }

  argumentsFor(parameter: Site): ArgumentSite[] {
    const binds = (site: Site): boolean => this.meaningOf(site).definitions.includes(parameter);
    return this.placesOfArguments(parameter.scope).flatMap(
      (call) => call.arguments?.filter(binds) ?? [],
    );
  }

  /** Whatever names a function or a script, or one that hands its `@args` on to it. */
  placesOfArguments(body: Scope): (CommandSite | FileSite)[] {
    return this.once(body, 'places of arguments', () => {
      const bodies = new Set([body]);
      const places: (CommandSite | FileSite)[][] = [];
      for (const each of bodies) {
        const owner = each.links?.owner;
        const own = owner ? this.#namesOf(owner) : this.callsInto(each);
        places.push(own);
        for (const call of own) {
          const around = enclosing(call.scope, callableOwning);
          if (around && callableOwning(around)?.relaysTo.includes(call)) bodies.add(around);
        }
      }
      return places.flat();
    });
  }

  membersNamed(key: string): MemberSite[] {
    return remembered(
      this.#members,
      key,
      () => this.files.sitesWith(key).filter(isDefinition) as MemberSite[],
    );
  }

  membersUsedWith({ receiver, scope: { file } }: MemberSite): string[] {
    const variableOf = (source: Source | undefined): Site | undefined =>
      typeof source === 'object' && source.space === 'variable'
        ? this.meaningOf(source).definitions[0]
        : undefined;
    const variable = variableOf(receiver);
    if (!variable) return [];
    const byVariable = remembered(this.#usedMembers, file, () => {
      const keys = new Map<Site | undefined, Set<string>>();
      for (const site of file.sites) {
        if (site.space === 'member')
          remembered(keys, variableOf(site.receiver), () => new Set()).add(site.key);
      }
      return keys;
    });
    return [...(byVariable.get(variable) ?? [])].slice(0, MOST_USED_MEMBERS);
  }

  /** The places that name a function or an alias for it. */
  #namesOf(definition: CommandSite): CommandSite[] {
    const names = [definition, ...this.aliasesOf(definition)];
    return names.flatMap((name) => this.#groupOf(name) as CommandSite[]);
  }

  #resolve(site: Site): Meaning {
    switch (site.space) {
      case 'variable':
        return meaningOfVariable(this, site);
      case 'command':
      case 'type':
        return meaningOfName(this, site);
      case 'argument':
        return meaningOfArgument(this, site);
      case 'member':
        return meaningOfMember(this, this.types, site);
      case 'file':
        return NOTHING;
    }
  }

  #linkedAcrossKeys(site: Site): readonly Site[] {
    if (isParameter(site)) return this.argumentsFor(site);
    return site.space === 'argument' ? this.meaningOf(site).definitions : [];
  }

  /** The sites of one key that meanings tie to this one. */
  #groupOf(site: Site): Site[] {
    return remembered(this.#groups, site.key, () => this.#findGroups(site.key)).get(site) ?? [site];
  }

  #findGroups(key: string): Map<Site, Site[]> {
    const neighbours = new Map<Site, Site[]>();
    for (const site of this.files.sitesWith(key)) {
      for (const definition of this.meaningOf(site).definitions) {
        if (definition === site || definition.key !== key) continue;
        addTo(neighbours, site, definition);
        addTo(neighbours, definition, site);
      }
    }
    const groups = new Map<Site, Site[]>();
    for (const first of neighbours.keys()) {
      if (groups.has(first)) continue;
      const group = [first];
      groups.set(first, group);
      for (const member of group) {
        for (const next of neighbours.get(member) ?? []) {
          if (!groups.has(next)) group.push(next);
          groups.set(next, group);
        }
      }
    }
    return groups;
  }
}
