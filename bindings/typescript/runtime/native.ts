// What needs Node: the native back end, and finding the package's files from inside a bundle.

import { createRequire } from 'node:module';
import { endianness } from 'node:os';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { messageOf, PoshError } from '../text/errors.js';
import {
  type Backend,
  idsOf,
  type RuntimeLookaheads,
  type RuntimeParser,
  type RuntimeQuery,
} from './backend.js';
import { type DeleteTree, DisposedTrees } from './native-trees.js';

interface NativeRuntime {
  new (): RuntimeParser & { setLanguage(language: unknown): unknown };
  LookaheadIterator: new (language: unknown, state: number) => RuntimeLookaheads;
  Query: new (language: unknown, source: string) => RuntimeQuery;
}

/** A bundler that turns this module into CommonJS leaves `import.meta` empty. */
const isBundledAsCommonJs = !import.meta.url;
const here = isBundledAsCommonJs ? pathToFileURL(__filename).href : import.meta.url;
export const requireFromHere = createRequire(here);

/** The runtime's ES module cannot start without `import.meta.url`, but its CommonJS twin can. */
export const runtimeForBundles = isBundledAsCommonJs
  ? async (): Promise<unknown> => (await import('#wasm-runtime')).default
  : undefined;

/** The first of these paths and specifiers that leads to a file. */
function firstFile(candidates: string[], from: string): string | undefined {
  for (const candidate of candidates) {
    try {
      return createRequire(from).resolve(candidate);
    } catch {
      // Try the next.
    }
  }
  return undefined;
}

/** Each file is beside a bundle, or else in its installed package. */
export function findWasm(): { grammar: string; runtime: string | undefined } {
  const name = 'tree-sitter-powershell.wasm';
  // Some bundlers copy the file if they see it named in just this way.
  const usual = fileURLToPath(
    isBundledAsCommonJs
      ? new URL(name, here)
      : new URL('../tree-sitter-powershell.wasm', import.meta.url),
  );
  const installed = firstFile([`tree-sitter-posh/${name}`], here);
  return {
    grammar: firstFile([`./${name}`, usual], here) ?? installed ?? usual,
    runtime:
      firstFile(['./web-tree-sitter.wasm'], here) ??
      firstFile(['web-tree-sitter/web-tree-sitter.wasm'], installed ?? here),
  };
}

function attempt<Result>(step: () => Result, problem: string): Result {
  try {
    return step();
  } catch (cause) {
    const detail = messageOf(cause).trim().split('\n')[0] ?? '';
    throw new PoshError(
      'backend-unavailable',
      `The native back end ${problem} The WASM back end needs nothing more. (${detail})`,
      { cause },
    );
  }
}

const NEEDS_NEWER_RUNTIME =
  'needs tree-sitter 0.25.1 or later: run `npm install tree-sitter@0.25`.';

function runtimeVersion(): string {
  const { version } = requireFromHere('tree-sitter/package.json') as { version: string };
  // It would ignore `timeoutMs`, and never stop early.
  if (version === '0.25.0') throw new Error('0.25.0 does not report the progress of a parse');
  return version;
}

/** bindings/node/binding.c. It depends on how a runtime lays out its trees. */
interface Addon {
  deleteTree?: DeleteTree;
  flattenTree?(rootId: number, flat: Int32Array): Int32Array | undefined;
}

const KNOWN_LAYOUTS = ['0.25.1'];

function addonFor(language: unknown, version: string): Addon {
  const addon = (language as Record<symbol, Addon>)[Symbol.for('tree-sitter-posh.addon')];
  return (KNOWN_LAYOUTS.includes(version) && endianness() === 'LE' && addon) || {};
}

export function loadNative(): Backend {
  attempt(
    () => requireFromHere.resolve('tree-sitter'),
    'needs the optional package tree-sitter: run `npm install tree-sitter@0.25`, which may need a C++ compiler.',
  );
  const Parser = attempt(
    () => requireFromHere('tree-sitter') as NativeRuntime,
    'could not load the package tree-sitter: install a C++ compiler, make and Python, and run `npm rebuild tree-sitter`.',
  );
  const language = attempt(
    (): unknown => requireFromHere('tree-sitter-posh/language'),
    'has no addon for this platform: install a C compiler, make and Python, and run `npm rebuild tree-sitter-posh`.',
  );
  const version = attempt(runtimeVersion, NEEDS_NEWER_RUNTIME);
  const { deleteTree, flattenTree } = addonFor(language, version);
  const disposed = deleteTree && new DisposedTrees(deleteTree);
  const createParser = (): RuntimeParser => {
    const parser = new Parser();
    parser.setLanguage(language);
    return disposed?.equip(parser) ?? parser;
  };
  attempt(createParser, NEEDS_NEWER_RUNTIME);
  return {
    name: 'native',
    language,
    createParser,
    flatten: flattenTree && ((root, flat) => flattenTree(root.id, flat) === flat),
    tokensIn: (state) => idsOf(new Parser.LookaheadIterator(language, state)),
    createQuery: (source) => new Parser.Query(language, source),
  };
}
