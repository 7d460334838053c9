// The files that a load's patterns stand for.

import {
  ANCHOR,
  distanceBetween,
  fitsPattern,
  folderOf,
  isModuleFile,
  isScriptFile,
  isWild,
  leafOf,
  leastBy,
  normalize,
  UNKNOWN,
} from '../paths.js';
import { addTo, type FileSite } from '../summary/sites.js';

export interface Targets {
  paths: string[];
  /** False where a part of the path is only known at run time, or several files fit a name. */
  isCertain: boolean;
}

export const isTestPath = (path: string): boolean => /\.tests?\.ps1$/i.test(path);

/** The scripts that stand with a module, but are no part of it. */
const BESIDE_MODULE = /(?:^|\/)(?:tests?|specs?|examples?|samples?|demos?|docs?)\/|build\.ps1$/i;

/** A module's manifest comes before its script. */
function spellingsOf(pattern: string, how: FileSite['how']): string[] {
  const isModule = how !== 'dot' && how !== 'call';
  if (/\.ps[md]?1$/.test(pattern) || pattern.endsWith(UNKNOWN) || pattern.endsWith('*'))
    return [pattern];
  if (!isModule) return [`${pattern}.ps1`];
  // The workspace's own folder has no name in its paths.
  const folderName = leafOf(pattern).replace(ANCHOR, '').replace(/^\.*$/, '*');
  const inFolder = `${pattern}/${folderName}`;
  return [`${pattern}.psd1`, `${pattern}.psm1`, `${inFolder}.psd1`, `${inFolder}.psm1`].map(
    normalize,
  );
}

export class FileFinder {
  /** By their last part in lower case. Scripts are written for file systems that ignore case. */
  readonly #byLeaf = new Map<string, string[]>();
  readonly #all: [path: string, lower: string][] = [];

  constructor(paths: Iterable<string>) {
    for (const path of [...paths].sort()) {
      addTo(this.#byLeaf, leafOf(path).toLowerCase(), path);
      this.#all.push([path, path.toLowerCase()]);
    }
  }

  find(load: FileSite): Targets {
    const from = load.scope.file.path;
    const found = load.patterns.map((pattern) =>
      this.#findPattern(pattern.toLowerCase(), load.how, from),
    );
    const paths = [...new Set(found.flatMap((each) => each.paths))];
    const isCertain = found.every((each) => each.isCertain || !each.paths.length);
    if (!paths.length && load.how === 'look' && load.patterns.includes(UNKNOWN)) {
      // A test that goes inside a module whose name it computes most likely means its own
      // project's.
      return { paths: nearest(this.#fitting(`${UNKNOWN}.psm1`, from), from), isCertain: false };
    }
    if (paths.length || load.how !== 'dot' || !isModuleFile(from)) return { paths, isCertain };
    // A module that dot-sources what cannot be worked out is taken to load the scripts below it.
    const isComputed = load.patterns.some(
      (pattern) => leafOf(pattern).includes(UNKNOWN) || pattern.includes('*'),
    );
    const below = normalize(`${folderOf(from).toLowerCase()}/${UNKNOWN}.ps1`);
    const isPart = (path: string): boolean =>
      !BESIDE_MODULE.test(path.slice(folderOf(from).replace(/^\.$/, '').length));
    return { paths: isComputed ? this.#fitting(below, from).filter(isPart) : [], isCertain: false };
  }

  #findPattern(pattern: string, how: FileSite['how'], from: string): Targets {
    for (const spelling of spellingsOf(pattern, how)) {
      const found = this.#findSpelling(spelling, from);
      const fitsLoad = how === 'dot' || how === 'call' ? isScriptFile : isModuleFile;
      const paths = isWild(leafOf(spelling)) ? found.paths.filter(fitsLoad) : found.paths;
      if (paths.length) return { paths, isCertain: found.isCertain };
    }
    return { paths: [], isCertain: false };
  }

  #findSpelling(pattern: string, from: string): Targets {
    const anchor = pattern.lastIndexOf(ANCHOR);
    if (anchor >= 0) {
      const paths = this.#fitting(normalize(pattern.slice(anchor + 1)), from);
      const isCertain = !pattern.replaceAll(`${UNKNOWN}*`, '').includes(UNKNOWN);
      return {
        paths: isCertain || isWild(leafOf(pattern)) ? paths : nearest(paths, from),
        isCertain,
      };
    }
    // The current folder is most often the script's own, or one above it.
    for (
      let folder = folderOf(from).toLowerCase();
      !pattern.startsWith(UNKNOWN);
      folder = folderOf(folder)
    ) {
      const paths = this.#fitting(
        isAbsolute(pattern) ? pattern : normalize(`${folder}/${pattern}`),
        from,
      );
      if (paths.length) return { paths, isCertain: !pattern.includes(UNKNOWN) };
      if (/^\/?\.*$|\.\.$/.test(folder)) break;
    }
    if (isWild(leafOf(pattern))) return { paths: [], isCertain: false };
    const tail = pattern.slice(pattern.lastIndexOf(UNKNOWN) + 1).replace(/^(?:\.\.\/|\/)+/, '');
    const paths = [...this.#fitting(tail, from), ...this.#fitting(`${UNKNOWN}/${tail}`, from)];
    return {
      paths: nearest(paths, from),
      isCertain: paths.length === 1 && !pattern.includes(UNKNOWN),
    };
  }

  /** The pattern is in lower case. */
  #fitting(pattern: string, from: string): string[] {
    const fits = (path: string): boolean =>
      path !== from && fitsPattern(pattern, path.toLowerCase());
    if (!isWild(leafOf(pattern))) {
      const named = this.#byLeaf.get(leafOf(pattern)) ?? [];
      return named.filter(isWild(pattern) ? fits : (path) => path.toLowerCase() === pattern);
    }
    const [start = ''] = pattern.replaceAll(UNKNOWN, '*').split('*');
    const candidates = this.#all.filter(
      ([path, lower]) => lower.startsWith(start) && !isTestPath(path),
    );
    return candidates.map(([path]) => path).filter(fits);
  }
}

const isAbsolute = (pattern: string): boolean => /^(?:\/|[a-z]:)/.test(pattern);

function nearest(paths: string[], from: string): string[] {
  return leastBy(paths, (path) => distanceBetween(from, path)).slice(0, 1);
}
