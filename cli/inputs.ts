// Finds the scripts that the command line's paths stand for, and reads them.

import { createReadStream, lstatSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { DEFAULT_MAX_SIZE, type ParseOptions } from 'tree-sitter-posh';
import { Gitignore } from './paths/gitignore.js';
import { mayBePattern, readExclusion, readPattern } from './paths/patterns.js';
import { keyOf } from './paths/spelling.js';

const SCRIPT_FILE = /\.(?:ps1|psm1|psd1|pssc|psrc)$/i;
const SKIPPED_FOLDERS = new Set(['.git', 'node_modules']);

export interface Selection {
  /** Patterns of files and folders to leave out, even if they are named. */
  exclude?: string[];
  /** Whether a search leaves out what git ignores. */
  gitignore?: boolean;
  /** Hears of each folder that gave no script, and each pattern whose scripts are all left out. */
  onEmpty?: (path: string) => void;
}

type ErrorHandler = (path: string, error: unknown) => void;

class Listing {
  readonly files: string[] = [];
  readonly #exclusions: ReturnType<typeof readExclusion>[];
  readonly #gitignore: Gitignore | undefined;
  #leftOut = 0;

  constructor(
    private readonly onError: ErrorHandler,
    private readonly selection: Selection,
  ) {
    this.#exclusions = (selection.exclude ?? []).map(readExclusion);
    this.#gitignore = selection.gitignore ? new Gitignore() : undefined;
  }

  add(path: string): void {
    this.#attempt(path, () => {
      if (path === '-') this.files.push(path);
      else if (mayBePattern(path) && !exists(path)) this.#addMatches(path);
      else if (statSync(path).isDirectory()) this.#addFolder(path);
      else if (!this.#isInExcluded(path)) this.files.push(path);
    });
  }

  #addFolder(folder: string): void {
    const found = this.#search(folder, Infinity);
    for (const file of found) this.files.push(file);
    if (!found.length) this.selection.onEmpty?.(folder);
  }

  /** A folder that matches stands for its scripts, as it would once a shell had expanded it. */
  #addMatches(written: string): void {
    const { base, depth, matches } = readPattern(written);
    const leftOutBefore = this.#leftOut;
    const isMatch = (path: string): boolean => matches(relative(base, path));
    const found = exists(base) ? this.#search(base, depth, isMatch) : [];
    const listed = new Set(this.files.map(keyOf));
    for (const file of found) if (!listed.has(keyOf(file))) this.files.push(file);
    if (found.length) return;
    if (this.#leftOut > leftOutBefore) this.selection.onEmpty?.(written);
    else throw new Error('no PowerShell file matches this pattern');
  }

  /** In order. Links to other folders are not followed. */
  #search(root: string, maxDepth: number, isMatch?: (path: string) => boolean): string[] {
    const found: string[] = [];
    const visit = (folder: string, depth: number, isInMatch: boolean): void => {
      const entries = readdirSync(folder, { withFileTypes: true });
      for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
        const isFolder = entry.isDirectory() && !SKIPPED_FOLDERS.has(entry.name);
        const isScript = (entry.isFile() || entry.isSymbolicLink()) && SCRIPT_FILE.test(entry.name);
        if (!isFolder && !isScript) continue;
        const path = join(folder, entry.name);
        const isWanted = isInMatch || isMatch?.(path) === true;
        const mayLeadToMatch = isFolder && depth < maxDepth;
        if (!isWanted && !mayLeadToMatch) continue;
        if (this.#isExcluded(path, root) || this.#gitignore?.ignores(path, isFolder)) {
          if (isWanted) this.#leftOut++;
        } else if (isFolder) this.#attempt(path, () => visit(path, depth + 1, isWanted));
        else found.push(path);
      }
    };
    if (!this.#isInExcluded(root)) visit(root, 1, !isMatch);
    else this.#leftOut++;
    return found;
  }

  #isExcluded(path: string, searched: string): boolean {
    return this.#exclusions.some((excludes) => excludes(path, searched));
  }

  /** Whether a path is excluded, or a folder between it and the working folder. */
  #isInExcluded(path: string): boolean {
    let step = relative('.', path);
    // From one drive to another, the only path is a whole one.
    if (step.startsWith('..') || isAbsolute(step)) return this.#isExcluded(path, '.');
    for (; step && step !== dirname(step); step = dirname(step)) {
      if (this.#isExcluded(step, '.')) return true;
    }
    return false;
  }

  #attempt(path: string, step: () => void): void {
    try {
      step();
    } catch (error) {
      this.onError(path, error);
    }
  }
}

function exists(path: string): boolean {
  try {
    return Boolean(lstatSync(path));
  } catch {
    return false;
  }
}

/** A folder stands for its scripts, and a pattern for those that it matches. */
export function listFiles(
  paths: string[],
  onError: ErrorHandler,
  selection: Selection = {},
): string[] {
  const listing = new Listing(onError, selection);
  for (const path of paths) listing.add(path);
  return listing.files;
}

/**
 * Stops once the limit is passed, so that an endless stream cannot fill the memory. Parsing then
 * refuses what was read.
 */
export async function readInput(path: string, options: ParseOptions): Promise<Buffer> {
  const { maxSize = DEFAULT_MAX_SIZE } = options;
  const status = path === '-' ? undefined : statSync(path);
  if (status?.isFile() && status.size > 0 && status.size <= maxSize) {
    // The native trees of earlier files may be freed only between turns of the event loop.
    await setImmediate();
    return readFileSync(path);
  }
  const stream: AsyncIterable<Buffer> = path === '-' ? process.stdin : createReadStream(path);
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > maxSize) break;
  }
  return Buffer.concat(chunks);
}
