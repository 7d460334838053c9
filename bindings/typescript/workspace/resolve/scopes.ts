// Looks for a name's definitions from a scope outwards, and on through the files that load it.

import { distanceBetween, fitsPattern, isWild } from '../paths.js';
import {
  type Definition,
  type FileSite,
  keyOf,
  type Scope,
  type Summary,
} from '../summary/sites.js';
import { isTestPath } from './file-finder.js';
import type { FileSet } from './file-set.js';
import type { Arrival, LoadGraph, Upwards } from './load-graph.js';

export interface Query {
  readonly space: Definition['space'];
  readonly key: string;
}

/** The definitions of a name in one scope, which is never an empty list. */
export interface Offer {
  readonly definitions: Definition[];
  /** The load that brings them, if they are another file's. */
  readonly load?: FileSite;
  readonly arrival?: Arrival;
}

/** What one scope has for a name, seen from one place. */
export interface Found {
  readonly offers: Offer[];
  readonly scope: Scope;
  /** The place, or that of the block or load which it is in. */
  readonly at: number;
  /** Whether it runs after all of that scope has, as a function's body may. */
  readonly isLater: boolean;
}

/** The scopes around a place. `sure` is the nearest with a definition that has run by then. */
export interface Surroundings {
  sure?: Found | undefined;
  /** Of Pester's other phase, which Pester 4 does not keep apart. */
  otherPhase?: Found | undefined;
  /** With definitions that only come further down. */
  below?: Found | undefined;
}

const NO_OFFERS: Offer[] = [];

/** A bound on the steps outwards, so that deep nesting costs no quadratic time. */
const DEEPEST_SCOPE = 200;

export const isTestFile = (file: Summary): boolean => file.hasTests || isTestPath(file.path);

/** The first scope from this one outwards that passes a test. */
export function enclosing(
  start: Scope | undefined,
  test: (scope: Scope) => unknown,
): Scope | undefined {
  let scope = start;
  for (let depth = 0; scope && !test(scope); depth++)
    scope = depth < DEEPEST_SCOPE ? scope.parent : undefined;
  return scope;
}

function hasRunBy(at: number, { definitions, load }: Offer): boolean {
  if (load) return load.how !== 'dot' || load.start <= at;
  const [first] = definitions;
  if (first?.space !== 'variable') return first?.space === 'type' || (first?.start ?? 0) <= at;
  // Sites are made outermost first, so in `$a = ($a = 1)` the second takes effect sooner.
  return definitions
    .slice(0, 4)
    .some((each) => each.space === 'variable' && (each.write?.from ?? 0) <= at);
}

function isPrivate({ definitions: [first] }: Offer): boolean {
  return first?.space === 'variable' && first.write?.how === 'private';
}

export class Scopes {
  constructor(
    readonly files: FileSet,
    readonly graph: LoadGraph,
  ) {}

  /** All that a scope has: of its own, from those that it is one with, and from what it loads. */
  offersOf(scope: Scope, query: Query): Offer[] {
    const own = scope.definitions?.get(query.key);
    if (!scope.loads && !scope.links) return own ? [{ definitions: own }] : NO_OFFERS;
    const offers: Offer[] = own ? [{ definitions: own }] : [];
    return offers.concat(this.#loaded(scope, query));
  }

  /** The offers of the scopes that are this one at run time, and have run before it. */
  peerOffersOf(scope: Scope, query: Query): Offer[] {
    return scope.links?.peers?.flatMap((peer) => this.offersOf(peer, query)) ?? NO_OFFERS;
  }

  around(start: Scope, at: number, query: Query, startsLater = false): Surroundings {
    const result: Surroundings = {};
    let isLater = startsLater;
    let inner: Scope | undefined;
    let scope: Scope | undefined = start;
    for (let depth = 0; scope && depth < DEEPEST_SCOPE; depth++) {
      const { run, inside } = scope.links ?? {};
      const isOtherPhase = start.phase === 'run' && scope.phase === 'discovery';
      if (run && run !== inner) {
        const found = this.#foundIn(run, at, query, true, scope !== start);
        if (start.phase === 'run') result.sure = found;
        else result.otherPhase ??= found;
        if (result.sure) break;
      }
      const found = this.#foundIn(scope, at, query, isLater, scope !== start);
      if (isOtherPhase && query.space === 'variable' && scope.kind !== 'file')
        result.otherPhase ??= found;
      else result.sure = found;
      result.sure ??= inside && this.insideModule(inside, query);
      if (result.sure) break;

      const later = isLater ? NO_OFFERS : this.offersOf(scope, query);
      if (later.length) result.below ??= { offers: later, scope, at, isLater: true };
      if (query.space === 'variable' && scope.kind === 'remote') break;
      isLater ||= scope.kind !== 'call';
      [inner, scope] = [scope, scope.parent];
    }
    // A suite's own variable is nearer than the file's.
    if (result.otherPhase && start.phase === 'run' && result.sure?.scope.kind === 'file')
      result.sure = result.otherPhase;
    return result;
  }

  /** What a script that is run or dot-sourced sees of the nearest loaders that have the name. */
  throughLoaders(
    file: Summary,
    query: Query,
    look: (load: FileSite) => Found | undefined,
  ): Found[] {
    if (this.files.users(query.key).every((path) => path === file.path)) return [];
    const upwards: Upwards = query.space === 'variable' ? 'dot and call' : 'any';
    let ofTests: Found[] = [];
    for (const level of this.graph.loadersOf(file.path, upwards)) {
      // What a test defines is for that test, and serves other code only if nothing else does.
      const isTest = (load: FileSite): boolean => isTestFile(load.scope.file) && !isTestFile(file);
      const found = level.filter((load) => !isTest(load)).flatMap((load) => look(load) ?? []);
      if (found.length) return found;
      if (!ofTests.length) ofTests = level.filter(isTest).flatMap((load) => look(load) ?? []);
    }
    return ofTests;
  }

  /** The top of the script module that a name or a manifest stands for. */
  insideModule(module: FileSite, query: Query): Found | undefined {
    const named = this.graph.targetsOf(module).paths.flatMap((path) => this.files.get(path) ?? []);
    const roots = named.flatMap((file) => {
      if (!/\.psd1$/i.test(file.path)) return [file];
      const root = file.loads.at(-1);
      return root
        ? this.graph.targetsOf(root).paths.flatMap((path) => this.files.get(path) ?? [])
        : [];
    });
    const offers = roots.flatMap(({ top }) => this.offersOf(top, query));
    const [root] = roots;
    return root && offers.length
      ? { offers, scope: root.top, at: Infinity, isLater: true }
      : undefined;
  }

  /** The definitions with `global:`, a list for each file, the nearest first. */
  globals(from: Summary, { key }: Query): Definition[][] {
    const lists = this.files
      .exporters(key)
      .map((path) => this.files.get(path)?.global.definitions?.get(key));
    const distance = ([first]: Definition[]): number =>
      first?.scope.file === from ? -1 : distanceBetween(from.path, first?.scope.file.path ?? '');
    return lists.filter((list) => list !== undefined).sort((a, b) => distance(a) - distance(b));
  }

  #foundIn(
    scope: Scope,
    at: number,
    query: Query,
    isLater: boolean,
    isOuter: boolean,
  ): Found | undefined {
    if (!scope.definitions && !scope.loads && !scope.links) return undefined;
    const own = this.offersOf(scope, query).filter((offer) => isLater || hasRunBy(at, offer));
    const offers = [...own, ...this.peerOffersOf(scope, query)].filter(
      (offer) => !isOuter || !isPrivate(offer),
    );
    return offers.length ? { offers, scope, at, isLater } : undefined;
  }

  #loaded(scope: Scope, query: Query): Offer[] {
    const exporters = this.files.exporters(query.key);
    const arrivals = exporters.length ? this.graph.arrivalsIn(scope) : undefined;
    if (!arrivals) return NO_OFFERS;
    const paths = arrivals.size < exporters.length ? [...arrivals.keys()] : exporters;
    return paths.flatMap((path) => {
      const arrival = arrivals.get(path);
      const definitions = this.files.get(path)?.top.definitions?.get(query.key);
      if (!arrival || !definitions || !this.#isExported(arrival, query)) return [];
      return [{ definitions, arrival, load: scope.file.loads[arrival.ordinal] as FileSite }];
    });
  }

  #isExported({ modules, bringsTypes }: Arrival, { space, key }: Query): boolean {
    if (space === 'type') return bringsTypes || !modules.length;
    return modules.every((path) => {
      const patterns = this.files.get(path)?.exports[space];
      // A script module exports its functions unless it says otherwise, but none of its variables.
      if (!patterns) return space === 'command' || /\.psd1$/i.test(path);
      return patterns.some(
        (pattern) =>
          keyOf(space, pattern) === key || (isWild(pattern) && fitsPattern(pattern, key.slice(1))),
      );
    });
  }
}
