import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const folder = join(import.meta.dirname, '..', 'corpus');

const HEADER = /^={80}\r?\n(?<title>.*)\r?\n(?<mustFail>:error\r?\n)?={80}\r?\n/;
const DIVIDER = /\r?\n-{80}\r?\n/;
const NEXT_HEADER = /^(?=={80}\r?\n.*\r?\n(?::error\r?\n)?={80}\r?$)/m;

function readCase(file, text) {
  const header = HEADER.exec(text);
  const [input, tree, ...rest] = text.slice(header?.[0].length).split(DIVIDER);
  if (!header || tree === undefined || rest.length) {
    throw new Error(`test/corpus/${file} has a malformed case: ${text.slice(0, 200)}`);
  }
  const { title, mustFail } = header.groups;
  return {
    file,
    title,
    input,
    mustFail: Boolean(mustFail),
    tree: tree.trim().replace(/\s+/g, ' '),
  };
}

/** The cases of the corpus, which is in the format of `tree-sitter test`. */
export const CORPUS_CASES = readdirSync(folder, { recursive: true })
  .filter((file) => file.endsWith('.txt'))
  .sort()
  .flatMap((file) =>
    readFileSync(join(folder, file), 'utf8')
      .split(NEXT_HEADER)
      .map((text) => readCase(file, text)),
  );

export const CORPUS = CORPUS_CASES.map(({ input }) => input);
