// Turns the resolver's sites into what a workspace gives its users.

import { type LineMap, rowsOf } from '../text/lines.js';
import type { Range, Span } from '../text/ranges.js';
import { functionsOf } from './resolve/commands.js';
import { isParameter, type Resolver } from './resolve/resolver.js';
import type { ValueTypes } from './resolve/value-types.js';
import { spellingOf } from './spelling.js';
import {
  FOREIGN,
  isDefinition,
  type Scope,
  type Site,
  type Source,
  type Summary,
} from './summary/sites.js';

export interface Location extends Range {
  path: string;
  /** False for a guess by name. */
  isCertain: boolean;
}

export interface Use extends Location {
  /** Each assignment of a variable is a definition. */
  role: 'definition' | 'reference';
}

export type DeclarationKind =
  | 'variable'
  | 'parameter'
  | 'function'
  | 'alias'
  | 'class'
  | 'enum'
  | 'property'
  | 'method'
  | 'constructor'
  | 'enum_member'
  | 'file';

/** The range is the name's. */
export interface Declaration extends Range {
  kind: DeclarationKind;
  /** Without a `$` or a scope. */
  name: string;
  path: string;
  /** All of it, with its body. */
  extent: Range;
  /** The class, the function or the method that it belongs to. */
  container: string | null;
  /** Of a variable or a property, or of what a method or a function gives. */
  type: string | null;
  isStatic: boolean;
  /** What an alias stands for. */
  aliasOf: string | null;
}

export interface Name extends Range {
  /**
   * That of its definition. Without one: `variable`, `parameter`, `file`, or one of the last three.
   */
  kind: DeclarationKind | 'command' | 'type' | 'member';
  name: string;
  role: Use['role'];
  isCertain: boolean;
  /** The likeliest. */
  definition: Declaration | null;
}

const START_OF_FILE: Span = { start: 0, end: 0 };

const rowsByFile = new WeakMap<Summary, LineMap>();

function rangeIn(file: Summary, { start, end }: Span): Range {
  let rows = rowsByFile.get(file);
  if (!rows) rowsByFile.set(file, (rows = rowsOf(file.text)));
  return rows.range(start, end);
}

const roleOf = (site: Site): Use['role'] => (isDefinition(site) ? 'definition' : 'reference');

function kindOf(site: Site): Name['kind'] {
  if (site.space === 'argument' || isParameter(site)) return 'parameter';
  return ('declaration' in site && site.declaration?.kind) || site.space;
}

/** The function or the method that a scope is in. */
function ownerOf(innermost: Scope): Site | undefined {
  let scope: Scope | undefined = innermost;
  while (scope && !scope.links?.owner && !scope.links?.method) scope = scope.parent;
  return scope?.links?.owner ?? scope?.links?.method;
}

export function typeName([type]: ValueTypes): string | null {
  if (!type || type.of === FOREIGN) return null;
  const name = typeof type.of === 'string' ? type.of : spellingOf(type.of);
  return type.isCollection ? `${name}[]` : name;
}

export class Answers {
  constructor(
    private readonly resolver: Resolver,
    /** A file's path as its user spelt it. */
    private readonly pathOf: (file: Summary) => string,
  ) {}

  /** An alias comes before the function that it stands for, and a guess before its rivals. */
  definitionsOf(site: Site): Location[] {
    const { resolver } = this;
    if (site.space === 'file') {
      const { paths, isCertain } = resolver.graph.targetsOf(site);
      return paths.map((path) =>
        this.#locate(resolver.files.get(path) as Summary, START_OF_FILE, isCertain),
      );
    }
    const { definitions, rivals = [], isCertain } = resolver.meaningOf(site);
    const functions = site.space === 'command' ? functionsOf(resolver, site) : [];
    return [...new Set([...definitions, ...functions, ...rivals])].map((each) =>
      this.#locate(each.scope.file, each, isCertain),
    );
  }

  /** A function's include the definitions and calls of its aliases. */
  usesOf(site: Site): Use[] {
    const { resolver } = this;
    const own =
      site.space === 'file'
        ? resolver.graph.targetsOf(site).paths.flatMap((path) => resolver.graph.loadsOf(path))
        : resolver.thingOf(site);
    const aliases = own.flatMap((each) =>
      each.space === 'command' && each.declaration ? resolver.aliasesOf(each) : [],
    );
    const sites = [...new Set([...own, ...aliases.flatMap((alias) => resolver.thingOf(alias))])];
    const isOwn = new Set(own);
    const uses = sites.map((each): Use => ({
      ...this.#locate(each.scope.file, each, this.#isCertain(each)),
      role: isOwn.has(each) ? roleOf(each) : 'reference',
    }));
    uses.sort((a, b) =>
      a.path === b.path ? a.startIndex - b.startIndex : a.path < b.path ? -1 : 1,
    );
    return uses.filter(
      (use, place) =>
        use.path !== uses[place - 1]?.path || use.startIndex !== uses[place - 1]?.startIndex,
    );
  }

  nameOf(site: Site): Name {
    const definition = this.#definitionOf(site);
    const kind = definition?.kind ?? kindOf(site);
    const range = rangeIn(site.scope.file, site);
    return {
      kind,
      name: spellingOf(site),
      role: roleOf(site),
      isCertain: this.#isCertain(site),
      definition,
      ...range,
    };
  }

  declarationOf(site: Site): Declaration {
    const { file } = site.scope;
    const declaration = 'declaration' in site ? site.declaration : undefined;
    const container =
      declaration && 'owner' in declaration ? declaration.owner : ownerOf(site.scope);
    const target = declaration?.kind === 'alias' ? declaration.target : undefined;
    const isScriptLevel =
      site.space === 'variable' && (site.reach === 'script' || site.reach === 'global');
    return {
      kind: kindOf(site) as DeclarationKind,
      name: spellingOf(site),
      path: this.pathOf(file),
      ...rangeIn(file, site),
      extent: rangeIn(file, declaration?.extent ?? site),
      container: container && !isScriptLevel ? spellingOf(container) : null,
      type: typeName(this.resolver.types.of(typeSourceOf(site))),
      isStatic: site.space === 'member' && site.isStatic,
      aliasOf: target ? spellingOf(target) : null,
    };
  }

  #definitionOf(site: Site): Declaration | null {
    const { files, graph } = this.resolver;
    if (site.space !== 'file') {
      const [definition] = this.resolver.meaningOf(site).definitions;
      return definition ? this.declarationOf(definition) : null;
    }
    const file = files.get(graph.targetsOf(site).paths[0] ?? '');
    if (!file) return null;
    const [path, range] = [this.pathOf(file), rangeIn(file, START_OF_FILE)];
    const extent = rangeIn(file, file.top);
    return {
      kind: 'file',
      name: path,
      path,
      ...range,
      extent,
      container: null,
      type: null,
      isStatic: false,
      aliasOf: null,
    };
  }

  #isCertain(site: Site): boolean {
    return (
      site.space === 'file' ? this.resolver.graph.targetsOf(site) : this.resolver.meaningOf(site)
    ).isCertain;
  }

  #locate(file: Summary, span: Span, isCertain: boolean): Location {
    return { path: this.pathOf(file), ...rangeIn(file, span), isCertain };
  }
}

function typeSourceOf(site: Site): Source | undefined {
  if (site.space === 'member') return site.declaration?.type;
  return site.space === 'variable' || site.space === 'command' ? site : undefined;
}
