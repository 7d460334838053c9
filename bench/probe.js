// @ts-check
// The measurements that need a fresh process: `probe.js KIND GRAMMAR FILE` prints one number.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createParser, folderOf, wasmOf } from './grammars.js';

const [kind = '', grammar = '', file = ''] = process.argv.slice(2);
const text = readFileSync(file, 'utf8');

/** @type {Record<string, () => Promise<number>>} */
const PROBES = {
  /** Bytes per character that native trees hold. */
  async memory() {
    const parser = await createParser(grammar, 'native');
    const texts = /** @type {string[]} */ (JSON.parse(text));
    globalThis.gc?.();
    const before = process.memoryUsage.rss();
    const trees = texts.map((each) => parser.parse(each));
    globalThis.gc?.();
    return (
      (process.memoryUsage.rss() - before) /
      trees.reduce((sum, _, i) => sum + (texts[i]?.length ?? 0), 0)
    );
  },

  /**
   * Milliseconds to load the runtime and the grammar, compile its highlight query, and get a
   * script's captures.
   */
  async firstHighlight() {
    const start = performance.now();
    const { Language, Parser, Query } = await import('web-tree-sitter');
    await Parser.init();
    const language = await Language.load(wasmOf(grammar));
    const query = new Query(
      language,
      readFileSync(join(folderOf(grammar), 'queries', 'highlights.scm'), 'utf8'),
    );
    const tree = new Parser().setLanguage(language).parse(text);
    if (!tree || !query.captures(tree.rootNode).length)
      throw new Error(`${grammar} gave no captures`);
    return performance.now() - start;
  },

  /** Milliseconds to load the grammar and parse a script, once the runtime is up. */
  async load() {
    const { Language, Parser } = await import('web-tree-sitter');
    await Parser.init();
    const start = performance.now();
    new Parser().setLanguage(await Language.load(wasmOf(grammar))).parse(text);
    return performance.now() - start;
  },
};

console.log(await PROBES[kind]?.());
// V8 would first finish optimising a peer's lexer, which takes seconds.
process.kill(process.pid, 'SIGKILL');
