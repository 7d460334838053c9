// Patterns such as `src/**/*.ps1`. Their library is loaded by the first one.

import { createRequire } from 'node:module';
import { relative, resolve, sep } from 'node:path';
import { IGNORES_CASE } from './spelling.js';

const loadPicomatch = (): typeof import('picomatch') =>
  createRequire(import.meta.url)('picomatch') as typeof import('picomatch');

export const withSlashes = (path: string): string => path.replaceAll(sep, '/');

export const mayBePattern = (path: string): boolean => /[*?[{]|[@+!]\(/.test(path);

/** Parentheses that offer no choice are part of a name, as in `Program Files (x86)`. */
const PLAIN_PARENTHESES = /(?<![@+!*?\\])\(([^()|\\]*)\)/g;

const toGlob = (written: string): string =>
  withSlashes(written).replace(PLAIN_PARENTHESES, '\\($1\\)');

function compile(pattern: string): (path: string) => boolean {
  const options = { dot: true, nocase: IGNORES_CASE, nonegate: true, posix: true };
  const matches = loadPicomatch()(pattern.replace(/(?<=.)\/$/, ''), options);
  return (path) => matches(withSlashes(path));
}

export interface Pattern {
  /** The folder that holds all matches. */
  base: string;
  /** How many folders deep a match may lie in it. */
  depth: number;
  /** Takes a path from `base`. */
  matches(path: string): boolean;
}

export function readPattern(written: string): Pattern {
  const { prefix, base, glob } = loadPicomatch().scan(toGlob(written), { nonegate: true });
  const folder = prefix + base.replace(/\\(.)/g, '$1');
  return {
    // Without its slash, `C:` would be the working folder of that drive.
    base: folder ? folder.replace(/:$/, ':/') : '.',
    depth: glob.includes('**') ? Infinity : glob.split('/').length,
    matches: glob ? compile(glob) : () => false,
  };
}

/**
 * As in `.gitignore`, a pattern without a slash matches a name at any depth. One with a slash
 * matches a path from the working folder, or from the folder that is being searched.
 */
export function readExclusion(written: string): (path: string, searched: string) => boolean {
  const pattern = toGlob(written);
  const isName = !pattern.slice(0, -1).includes('/');
  const matches = compile(pattern);
  return (path, searched) => {
    const whole = resolve(path);
    if (isName) return matches(whole.slice(whole.lastIndexOf(sep) + 1));
    return [whole, relative('.', whole), relative(searched, whole)].some(matches);
  };
}
