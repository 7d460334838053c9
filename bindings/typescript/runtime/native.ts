import { createRequire } from 'node:module';
import { messageOf, PoshError } from '../text/errors.js';
import {
  type Backend,
  idsOf,
  type RuntimeLookaheads,
  type RuntimeParser,
  type RuntimeQuery,
} from './backend.js';

interface NativeRuntime {
  new (): RuntimeParser & { setLanguage(language: unknown): unknown };
  LookaheadIterator: new (language: unknown, state: number) => RuntimeLookaheads;
  Query: new (language: unknown, source: string) => RuntimeQuery;
}

const requireFromHere = createRequire(import.meta.url);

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
    (): unknown => requireFromHere('../bindings/node/index.cjs'),
    'has no addon for this platform: install a C compiler, make and Python, and run `npm rebuild tree-sitter-posh`.',
  );
  const createParser = (): RuntimeParser => {
    const parser = new Parser();
    parser.setLanguage(language);
    return parser;
  };
  attempt(createParser, 'needs a newer tree-sitter: run `npm install tree-sitter@0.25`.');
  return {
    name: 'native',
    language,
    createParser,
    tokensIn: (state) => idsOf(new Parser.LookaheadIterator(language, state)),
    createQuery: (source) => new Parser.Query(language, source),
  };
}
