import { createReadStream, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { DEFAULT_MAX_SIZE, type ParseOptions } from 'tree-sitter-posh';

const SCRIPT_FILE = /\.(?:ps1|psm1|psd1|pssc|psrc)$/i;
const SKIPPED_FOLDERS = new Set(['.git', 'node_modules']);

/** A folder stands for its scripts, in order. Links to other folders are not followed. */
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

/**
 * Stops once the limit is passed, so that an endless stream cannot fill the memory. Parsing then
 * refuses what was read.
 */
export async function readInput(path: string, options: ParseOptions): Promise<Buffer> {
  const { maxSize = DEFAULT_MAX_SIZE } = options;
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
