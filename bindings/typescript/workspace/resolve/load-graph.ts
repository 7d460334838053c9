// Which files load which. It holds paths and ordinals, not sites, so that it outlives an edit that
// leaves a file's loads alone.

import { isModuleFile } from '../paths.js';
import { addTo, type FileSite, type Scope, type Summary } from '../summary/sites.js';
import { FileFinder, type Targets } from './file-finder.js';
import type { FileSet } from './file-set.js';

interface Edge {
  readonly from: string;
  readonly ordinal: number;
}

/** How a file comes into a scope. */
export interface Arrival {
  /** Of the scope's own load that leads to it. */
  readonly ordinal: number;
  /** Among the files that come by that load, a higher one overrides a lower. */
  readonly rank: number;
  /** The modules on the way, each of which may keep a name to itself. None if it is dot-sourced. */
  readonly modules: readonly string[];
  readonly bringsTypes: boolean;
}

/** Which loads are followed upwards: those that share a scope, or show theirs, or all. */
export type Upwards = 'dot' | 'dot and call' | 'any';

const FOLLOWS: Record<Upwards, FileSite['how'][]> = {
  dot: ['dot'],
  'dot and call': ['dot', 'call'],
  any: ['dot', 'call', 'import', 'types'],
};

/** Beyond a module's own imports, names are no longer passed on. */
const MOST_MODULES = 4;

export function remembered<Key, Value>(known: Map<Key, Value>, key: Key, find: () => Value): Value {
  if (known.has(key)) return known.get(key) as Value;
  const value = find();
  known.set(key, value);
  return value;
}

export class LoadGraph {
  readonly #files: FileSet;
  readonly #finder: FileFinder;
  readonly #targets = new Map<string, Targets>();
  readonly #arrivals = new Map<string, Map<string, Arrival>>();
  readonly #loaders = new Map<string, Edge[][]>();
  readonly #loaderPaths = new Map<string, Set<string>>();
  readonly #modules = new Map<string, string[]>();
  #incoming: Map<string, Edge[]> | undefined;

  constructor(files: FileSet) {
    this.#files = files;
    this.#finder = new FileFinder([...files.all].map(({ path }) => path));
  }

  targetsOf(load: FileSite): Targets {
    const id = `${load.ordinal} ${load.scope.file.path}`;
    return remembered(this.#targets, id, () => this.#finder.find(load));
  }

  /** The places that load or run a file. */
  loadsOf(path: string): FileSite[] {
    return this.#edgesTo(path).map((edge) => this.#siteOf(edge));
  }

  /** The loads of a file, then those of the files that they stand in, and so on. */
  *loadersOf(path: string, upwards: Upwards): Generator<FileSite[]> {
    const levels = remembered(this.#loaders, `${upwards} ${path}`, () =>
      this.#findLoaders(path, upwards),
    );
    for (const level of levels) yield level.map((edge) => this.#siteOf(edge));
  }

  /** The script modules that a file is, or is dot-sourced into. */
  modulesOf(path: string): string[] {
    if (isModuleFile(path)) return [path];
    return remembered(this.#modules, path, () => {
      const loads = [...this.loadersOf(path, 'dot')].flat();
      return [...new Set(loads.map(({ scope }) => scope.file.path).filter(isModuleFile))];
    });
  }

  /** Whether one file loads the other, at any remove, or both are of one module. */
  areRelated(first: string, second: string): boolean {
    const loadersOf = (path: string): Set<string> =>
      remembered(this.#loaderPaths, path, () => {
        const loads = [...this.loadersOf(path, 'any')].flat();
        return new Set([path, ...loads.map(({ scope }) => scope.file.path)]);
      });
    if (loadersOf(first).has(second) || loadersOf(second).has(first)) return true;
    return this.modulesOf(first).some((module) => this.modulesOf(second).includes(module));
  }

  /** By path, all files that a scope's loads bring in, at any remove. */
  arrivalsIn({ loads, file }: Scope): ReadonlyMap<string, Arrival> | undefined {
    if (!loads) return undefined;
    const id = `${loads[0]?.ordinal} ${file.path}`;
    return remembered(this.#arrivals, id, () => this.#findArrivals(loads, file.path));
  }

  #siteOf({ from, ordinal }: Edge): FileSite {
    return (this.#files.get(from) as Summary).loads[ordinal] as FileSite;
  }

  #edgesTo(path: string): Edge[] {
    if (!this.#incoming) {
      this.#incoming = new Map();
      for (const { path: from, loads } of this.#files.all) {
        for (const load of loads) {
          const edge = { from, ordinal: load.ordinal };
          for (const target of this.targetsOf(load).paths) addTo(this.#incoming, target, edge);
        }
      }
    }
    return this.#incoming.get(path) ?? [];
  }

  #findLoaders(path: string, upwards: Upwards): Edge[][] {
    const levels: Edge[][] = [];
    const seen = new Set([path]);
    for (let paths = [path]; paths.length;) {
      const edges = [...new Set(paths.flatMap((each) => this.#edgesTo(each)))];
      const level = edges.filter(
        (edge) => edge.from !== path && FOLLOWS[upwards].includes(this.#siteOf(edge).how),
      );
      if (level.length) levels.push(level);
      paths = [...new Set(level.map(({ from }) => from))].filter((from) => !seen.has(from));
      for (const from of paths) seen.add(from);
    }
    return levels;
  }

  /** What is dot-sourced comes first, then what one module brings, then two, and so on. */
  #findArrivals(loads: FileSite[], ownPath: string): Map<string, Arrival> {
    const arrivals = new Map<string, Arrival>();
    let pending = loads.map((load) => ({
      load,
      by: { ordinal: load.ordinal, rank: 0, modules: [], bringsTypes: true } as Arrival,
    }));
    for (let depth = 0; pending.length && depth <= MOST_MODULES; depth++) {
      const imports: typeof pending = [];
      for (const step of pending) {
        const { load, by } = step;
        const isImport = load.how !== 'dot';
        if (isImport && by.modules.length >= depth) {
          imports.push(step);
          continue;
        }
        for (const path of this.targetsOf(load).paths) {
          if (path === ownPath || arrivals.has(path)) continue;
          const modules = isImport && isModuleFile(path) ? [...by.modules, path] : by.modules;
          const bringsTypes = by.bringsTypes && load.how !== 'import';
          const arrival = { ordinal: by.ordinal, rank: by.rank - 1, modules, bringsTypes };
          arrivals.set(path, arrival);
          for (const inner of this.#files.get(path)?.top.loads ?? [])
            pending.push({ load: inner, by: arrival });
        }
      }
      pending = imports;
    }
    return arrivals;
  }
}
