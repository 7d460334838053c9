// The summaries of a workspace, and which of them have each name.

import { addTo, type Site, type Summary, withItem } from '../summary/sites.js';

interface Entry {
  readonly key: string;
  /** The paths of the files that have the name. */
  users: string[];
  /** Those that define it at their top or globally, where other files can see it. */
  exporters: string[];
}

function usedKeys(summary: Summary | undefined): Set<string> {
  const keys = new Set(summary?.adHocMembers);
  for (const { key } of summary?.sites ?? []) keys.add(key);
  return keys;
}

function exportedKeys(summary: Summary | undefined): Set<string> {
  const scopes = [summary?.top, summary?.global];
  return new Set(scopes.flatMap((scope) => [...(scope?.definitions?.keys() ?? [])]));
}

/** All that the graph of loads depends on. */
function loadsOf(summary: Summary | undefined): string | undefined {
  const describe = ({ how, patterns, scope }: Summary['loads'][number]): unknown[] => [
    how,
    patterns,
    scope.kind,
    scope.loads?.[0]?.ordinal,
  ];
  return summary && JSON.stringify(summary.loads.map(describe));
}

/** A file with more sites than this gets an index of its own once it is searched. */
const FEW_SITES = 500;

export class FileSet {
  readonly #summaries = new Map<string, Summary>();
  readonly #entries = new Map<string, Entry>();
  readonly #sitesByKey = new WeakMap<Summary, Map<string, Site[]>>();
  /** Grows with every change. */
  version = 0;
  /** Grows when a file comes or goes, or loads other files than before. */
  loadsVersion = 0;

  readonly intern = (key: string): string => this.#entry(key).key;

  get all(): Iterable<Summary> {
    return this.#summaries.values();
  }

  get(path: string): Summary | undefined {
    return this.#summaries.get(path);
  }

  /** Costs what the file does, however many others there are. */
  put(path: string, summary: Summary | undefined): void {
    const old = this.#summaries.get(path);
    if (summary) this.#summaries.set(path, summary);
    else this.#summaries.delete(path);
    this.#update('exporters', path, exportedKeys(old), exportedKeys(summary));
    this.#update('users', path, usedKeys(old), usedKeys(summary));
    this.version++;
    if (loadsOf(old) !== loadsOf(summary)) this.loadsVersion++;
  }

  users(key: string): readonly string[] {
    return this.#entries.get(key)?.users ?? [];
  }

  exporters(key: string): readonly string[] {
    return this.#entries.get(key)?.exporters ?? [];
  }

  /** Whether a hashtable or a custom object in any file has a member. */
  isAdHocMember(key: string): boolean {
    return this.users(key).some((path) => this.get(path)?.adHocMembers.has(key));
  }

  /** In all files. */
  sitesWith(key: string): Site[] {
    return this.users(key).flatMap((path) => this.sitesIn(this.get(path) as Summary, key));
  }

  sitesIn(summary: Summary, key: string): Site[] {
    if (summary.sites.length <= FEW_SITES) return summary.sites.filter((site) => site.key === key);
    let index = this.#sitesByKey.get(summary);
    if (!index) {
      this.#sitesByKey.set(summary, (index = new Map<string, Site[]>()));
      for (const site of summary.sites) addTo(index, site.key, site);
    }
    return index.get(key) ?? [];
  }

  #entry(key: string): Entry {
    let entry = this.#entries.get(key);
    if (!entry) this.#entries.set(key, (entry = { key, users: [], exporters: [] }));
    return entry;
  }

  #update(
    list: 'users' | 'exporters',
    path: string,
    before: Set<string>,
    after: Set<string>,
  ): void {
    for (const key of after) {
      const entry = before.has(key) ? undefined : this.#entry(key);
      if (entry) entry[list] = withItem(entry[list], path);
    }
    for (const key of before) {
      if (after.has(key)) continue;
      const entry = this.#entry(key);
      entry[list].splice(entry[list].lastIndexOf(path), 1);
      if (!entry.users.length) this.#entries.delete(key);
    }
  }
}
