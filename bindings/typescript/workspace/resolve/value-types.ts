// The type of a value, as far as the scripts' own declarations, literals and casts tell.

import { isDotNetMember } from '../../builtins/members.js';
import { builtinVariableKind } from '../../builtins/variables.js';
import { lastAtOrBefore } from '../../text/ranges.js';
import {
  bareName,
  CONSTRUCTOR_KEY,
  type CommandSite,
  FOREIGN,
  type MemberSite,
  type Source,
  type TypeSite,
  type VariableSite,
} from '../summary/sites.js';
import { callablesOf, isBuiltIn } from './commands.js';
import type { Context } from './meaning.js';
import { dominates, homeOf } from './writes.js';

export interface ValueType {
  /** The definition of a class or an enum, or the place that names another type, or its name. */
  readonly of: TypeSite | string;
  /** Whether the value is a collection of such items. */
  readonly isCollection: boolean;
}

/** Empty where nothing is known. */
export type ValueTypes = readonly ValueType[];

export const classOf = ({ of }: ValueType): TypeSite | undefined =>
  typeof of === 'object' && of.declaration ? of : undefined;

const named = (name: string): ValueTypes => [{ of: name, isCollection: false }];

const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

/** A value of these types may be of any class. */
const VAGUE_TYPES = words('object system.object psobject array ref');
/** What these hold may be of any class. */
const CONTAINER_TYPE =
  /(?:hashtable|dictionary|list|stack|queue|ordered|customobject|scriptblock)$/;
/** What these give may be of any class. */
const RELAYING_COMMANDS = words(`invoke-command invoke-expression write-output get-variable
  receive-job group-object add-member tee-object get-random new-object`);
/** The automatic variables that may hold any class. */
const RELAYING_VARIABLES = words('args input psboundparameters event sender eventargs');

const GIVE_COLLECTION = words('where values toarray tolist clone findall getrange getenumerator');
const GIVE_ITEM = words('pop peek dequeue find findlast item get_item value');
const GIVE_ANYTHING = words('invoke invokereturnasis foreach group current baseobject getvalue');

/** Bounds on the search for one type. */
const DEEPEST = 40;
const MOST_WRITES = 8;
const MOST_CALLS = 100;

function isContainer({ of }: ValueType): boolean {
  return CONTAINER_TYPE.test(typeof of === 'string' ? of : bareName(of));
}

export class Types {
  readonly #context: Context;
  readonly #known = new Map<Source, ValueTypes>();
  #depth = 0;

  constructor(context: Context) {
    this.#context = context;
  }

  of(source: Source | undefined): ValueTypes {
    if (source === undefined || this.#depth > DEEPEST) return [];
    if (typeof source === 'string') return named(source);
    const known = this.#known.get(source);
    if (known) return known;
    // A type that depends on itself is unknown.
    this.#known.set(source, []);
    this.#depth++;
    const types = this.#find(source).slice(0, MOST_WRITES);
    this.#depth--;
    this.#known.set(source, types);
    return types;
  }

  #find(source: Exclude<Source, string>): ValueTypes {
    switch (source.space) {
      case 'type':
        return this.#ofName(source);
      case 'variable':
        return this.#ofVariable(source);
      case 'command':
        return this.#ofCall(source);
      case 'member':
        return this.#ofMember(source);
      case 'element':
        return this.of(source.of).flatMap((type) =>
          classOf(type) || !isContainer(type) ? { of: type.of, isCollection: false } : [],
        );
    }
  }

  #ofName(site: TypeSite): ValueTypes {
    const [definition] = this.#context.meaningOf(site).definitions as TypeSite[];
    if (!definition && VAGUE_TYPES.has(bareName(site))) return [];
    return [{ of: definition ?? site, isCollection: site.isItem }];
  }

  #ofVariable(site: VariableSite): ValueTypes {
    const name = bareName(site);
    if (
      !site.write &&
      builtinVariableKind(name) &&
      !RELAYING_VARIABLES.has(name) &&
      !this.#context.meaningOf(site).definitions.length
    )
      return named(FOREIGN);
    const definitions = site.write
      ? [site]
      : (this.#context.meaningOf(site).definitions as VariableSite[]);
    return definitions.slice(0, MOST_WRITES).flatMap((definition) => {
      const writes = (homeOf(definition).definitions?.get(definition.key) ?? []) as VariableSite[];
      const isInOrder = definition.scope === site.scope;
      const end = isInOrder
        ? lastAtOrBefore(writes, site.start, ({ start }) => start) + 1
        : writes.length;
      const above = writes.slice(Math.max(0, end - MOST_WRITES), end).reverse();
      const declared = [...above, writes[0]].find(
        (each) => each?.write?.how === 'declare' || each?.write?.how === 'parameter',
      );
      const constraint = this.of(declared?.write?.source);
      return constraint.length ? constraint : this.#ofWrites(above, isInOrder ? site : undefined);
    });
  }

  /** The writes are the nearest first. One that has surely run hides those before it. */
  #ofWrites(writes: VariableSite[], read: VariableSite | undefined): ValueTypes {
    const types: ValueType[] = [];
    for (const each of writes) {
      const { how, source, from = 0 } = each.write ?? {};
      if (read && !read.write && from > read.start) continue;
      const found = how === 'parameter' ? this.#ofArguments(each) : this.of(source);
      types.push(
        ...found.map((type) => (how === 'append' ? { ...type, isCollection: true } : type)),
      );
      if (read && how !== 'append' && dominates(each, read.start + 1)) break;
    }
    return types;
  }

  /** A parameter without a type has those of what is passed to it. */
  #ofArguments(parameter: VariableSite): ValueTypes {
    const method = parameter.scope.links?.method;
    const given = method
      ? this.#passedTo(method, parameter)
      : this.#context.argumentsFor(parameter).map(({ value }) => value);
    const types = given.slice(0, MOST_CALLS).flatMap((value) => this.of(value));
    const classes = types.filter(classOf);
    return classes.length ? classes : types.filter(isContainer);
  }

  #passedTo(method: MemberSite, parameter: VariableSite): (Source | undefined)[] {
    const { files } = this.#context;
    const place = [...(parameter.scope.definitions?.keys() ?? [])].indexOf(parameter.key);
    const calls = this.#context.once(method.scope.file, `calls ${method.key}`, () =>
      (files.sitesWith(method.key) as MemberSite[]).filter(({ values }) => values),
    );
    const isCall = (call: MemberSite): boolean =>
      this.#context.meaningOf(call).definitions.includes(method);
    return calls
      .slice(0, MOST_CALLS)
      .filter(isCall)
      .map(({ values }) => values?.[place]);
  }

  #ofCall(call: CommandSite): ValueTypes {
    const callables = callablesOf(this.#context, call);
    if (!callables.length) {
      const isForeign = isBuiltIn(this.#context, call) && !RELAYING_COMMANDS.has(bareName(call));
      return isForeign ? named(FOREIGN) : [];
    }
    const types = callables.flatMap(({ results }) =>
      results.slice(0, MOST_WRITES).flatMap((each) => this.of(each)),
    );
    const classes = types.filter(classOf);
    return classes.length ? classes : types.filter(({ of }) => typeof of === 'object');
  }

  #ofMember(site: MemberSite): ValueTypes {
    const receivers = this.of(site.receiver);
    if (site.key === CONSTRUCTOR_KEY && site.isStatic) return receivers;
    const { definitions } = this.#context.meaningOf(site);
    if (definitions.length) return this.of((definitions[0] as MemberSite).declaration?.type);
    const name = bareName(site);
    const mayGiveClass = [GIVE_COLLECTION, GIVE_ITEM, GIVE_ANYTHING].some((names) =>
      names.has(name),
    );
    // A member that neither a class nor a hashtable of the workspace has belongs to .NET.
    const isForeign =
      !mayGiveClass && isDotNetMember(name) && !this.#context.files.isAdHocMember(site.key);
    if (!receivers.length) return isForeign ? named(FOREIGN) : [];
    return receivers.flatMap((type) => {
      if (type.isCollection && GIVE_COLLECTION.has(name)) return [type];
      if (type.isCollection && GIVE_ITEM.has(name)) return [{ ...type, isCollection: false }];
      return classOf(type) || isContainer(type) || mayGiveClass ? [] : named(FOREIGN);
    });
  }
}
