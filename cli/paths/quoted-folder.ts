import { statSync } from 'node:fs';

/**
 * Windows PowerShell and cmd pass `'.\My Scripts\'` on as `".\My Scripts\"`. There the backslash
 * escapes the quote, so the folder arrives in one word with that quote and all that follows it.
 */
export function withFolderUnquoted(words: string[]): string[] {
  const [, folder, rest = ''] = /^([^"]* [^"]*)"( [^"]*)?$/.exec(words.at(-1) ?? '') ?? [];
  if (process.platform !== 'win32' || !folder) return words;
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return words;
  return [...words.slice(0, -1), folder, ...rest.split(' ').filter(Boolean)];
}
