import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const folder = join(import.meta.dirname, '..', 'corpus');

/** The input of each case of the corpus. */
export const CORPUS = readdirSync(folder, { recursive: true })
  .filter((name) => name.endsWith('.txt'))
  .sort()
  .flatMap((name) =>
    [
      ...readFileSync(join(folder, name), 'utf8').matchAll(
        /^={3,}\r?\n(?:[^=].*\r?\n)+={3,}\r?\n([^]*?)\r?\n-{3,}\r?$/gm,
      ),
    ].map((match) => match[1]),
  );
