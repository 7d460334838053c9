import { createReadStream, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { checkSize, type ParseOptions } from '../options.js';

const SCRIPT_FILE = /\.(?:ps1|psm1|psd1|pssc|psrc)$/i;
const SKIPPED_FOLDERS = new Set(['.git', 'node_modules']);

/** The files that the paths stand for. In a folder these are its scripts, in order, without following links to other folders. */
export function listFiles(
  paths: string[],
  onError: (path: string, error: unknown) => void,
): string[] {
  const files: string[] = [];
  const addFolder = (folder: string): void => {
    for (const entry of readdirSync(folder, { withFileTypes: true }).sort((a, b) =>
      a.name < b.name ? -1 : 1,
    )) {
      const path = join(folder, entry.name);
      if (entry.isDirectory() && !SKIPPED_FOLDERS.has(entry.name)) attempt(path, addFolder);
      else if ((entry.isFile() || entry.isSymbolicLink()) && SCRIPT_FILE.test(entry.name))
        files.push(path);
    }
  };
  const attempt = (path: string, step: (path: string) => void): void => {
    try {
      step(path);
    } catch (error) {
      onError(path, error);
    }
  };
  for (const path of paths) {
    attempt(path, () => {
      if (path !== '-' && statSync(path).isDirectory()) addFolder(path);
      else files.push(path);
    });
  }
  return files;
}

/** Stops as soon as the limit is passed, so that an endless stream cannot fill the memory. */
export async function readInput(path: string, options: ParseOptions): Promise<Buffer> {
  if (path !== '-') checkSize(statSync(path).size, options);
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of (path === '-'
    ? process.stdin
    : createReadStream(path)) as AsyncIterable<Buffer>) {
    checkSize((size += chunk.length), options);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
