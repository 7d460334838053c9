import picomatch from 'picomatch/posix.js';

const ALWAYS_EXCLUDED = /(?:^|\/)(?:\.git|node_modules)(?:\/|$)/;

/** Parentheses that offer no choice are part of a name, as in `Copy (2)`. */
const PLAIN_PARENTHESES = /(?<![@+!*?])\(([^()|]*)\)/g;

/** A pattern with no slash inside is a name at any depth. Each covers all below it too. */
export function exclusionsOf(patterns: string[]): (relativePath: string) => boolean {
  const globs = patterns.flatMap((pattern) => {
    const bare = pattern
      .replaceAll('\\', '/')
      .replace(/^\.?\/|\/$/g, '')
      .replace(PLAIN_PARENTHESES, '\\($1\\)');
    const glob = /[\\/]./.test(pattern) ? bare : `**/${bare}`;
    return bare ? [glob, `${glob}/**`] : [];
  });
  const matches = picomatch(globs, { dot: true, nocase: true });
  return (path) => ALWAYS_EXCLUDED.test(path) || matches(path);
}
