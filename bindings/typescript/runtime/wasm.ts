import type { Node, Parser as WasmParser, Query as WasmQuery, Tree } from 'web-tree-sitter';
import { messageOf, PoshError } from '../text/errors.js';
import { FIELD_GETTERS } from '../generated/fields.js';
import {
  type Backend,
  idsOf,
  type RuntimeParser,
  type RuntimeQuery,
  type RuntimeTree,
} from './backend.js';
import { flattenIn, type Memory } from './wasm-flatten.js';

export interface WasmLocations {
  /** Where `tree-sitter-powershell.wasm` is, or its bytes. */
  grammarWasm?: string | URL | Uint8Array;
  /** Where `web-tree-sitter.wasm` is, if a bundler has moved it, or its bytes. */
  runtimeWasm?: string | URL | Uint8Array;
}

type Runtime = typeof import('web-tree-sitter');

/** What the runtime is started from. */
interface RuntimeSource {
  wasm: WasmLocations['runtimeWasm'];
  /** Its JavaScript, if not the module that `import` gives. */
  code?: (() => Promise<unknown>) | undefined;
}

interface StartedRuntime {
  exported: Runtime;
  /** Out of reach if the program had started the runtime itself. */
  memory: Memory | undefined;
}

// Both are kept, since the runtime starts once per thread and never frees a language.
let runtime: Promise<StartedRuntime> | undefined;
const backends = new Map<unknown, Promise<Backend>>();

/** @internal */
export function loadWasm(
  grammarWasm: string | URL | Uint8Array,
  source: RuntimeSource,
): Promise<Backend> {
  const key = grammarWasm instanceof URL ? grammarWasm.href : grammarWasm;
  const backend =
    backends.get(key) ??
    createBackend(grammarWasm, source).catch((cause: unknown) => {
      backends.delete(key);
      const place = typeof key === 'string' ? key : 'the given bytes';
      throw new PoshError(
        'backend-unavailable',
        `The WASM back end could not load its runtime, or the grammar from ${place}: ${messageOf(cause)}`,
        { cause },
      );
    });
  backends.set(key, backend);
  return backend;
}

function runtimeOptions(wasm: RuntimeSource['wasm']): object {
  if (wasm === undefined) return {};
  // Given the bytes, it still works out their place, which fails in a bundle that has no URL.
  if (ArrayBuffer.isView(wasm)) return { wasmBinary: wasm, locateFile: (name: string) => name };
  return { locateFile: () => String(wasm) };
}

async function startRuntime({ wasm, code }: RuntimeSource): Promise<StartedRuntime> {
  try {
    const loaded = (await (code?.() ?? import('web-tree-sitter'))) as Runtime;
    // The runtime makes this object its own, and adds its memory to it.
    const options = runtimeOptions(wasm);
    await loaded.Parser.init(options);
    addFieldGetters(loaded.Node.prototype);
    return { exported: loaded, memory: 'HEAPU32' in options ? (options as Memory) : undefined };
  } catch (error) {
    runtime = undefined;
    throw error;
  }
}

async function createBackend(
  grammarWasm: string | URL | Uint8Array,
  source: RuntimeSource,
): Promise<Backend> {
  const { exported, memory } = await (runtime ??= startRuntime(source));
  const { Language, Parser, Query } = exported;
  const language = await Language.load(grammarWasm);
  return {
    name: 'wasm',
    language,
    createParser: () => reparsingInPieces(new Parser().setLanguage(language)),
    flatten: memory && flattenIn(memory, (language as unknown as [address: number])[0]),
    tokensIn: (state) => idsOf(language.lookaheadIterator(state)),
    createQuery: (source) => withKnownPredicates(new Query(language, source)),
  };
}

/** This runtime would ignore any other predicate, and so match too much. The native one throws. */
function withKnownPredicates(query: WasmQuery): RuntimeQuery {
  const [unknown] = query.predicates.flat();
  if (!unknown) return query as unknown as RuntimeQuery;
  query.delete();
  throw new Error(`Unknown query predicate \`#${unknown.operator}\``);
}

const PIECE_LENGTH = 256;

/** Never half of a surrogate pair. */
const pieceAt = (text: string, index: number): string =>
  text.slice(
    index,
    index + PIECE_LENGTH + Number((text.codePointAt(index + PIECE_LENGTH - 1) ?? 0) > 0xffff),
  );

/** A reparse reads a little at many places, and from a string the runtime would copy 10 KB at each. */
function reparsingInPieces(parser: WasmParser): RuntimeParser {
  return {
    parse(text, oldTree, options) {
      let isReparsing = Boolean(oldTree);
      const read = (index: number): string =>
        isReparsing ? pieceAt(text, index) : text.slice(index);
      const tree = parser.parse(read, oldTree as Tree | undefined, options);
      // The tree keeps `read`, for the text of its nodes.
      isReparsing = false;
      return tree as RuntimeTree | null;
    },
    delete: () => parser.delete(),
  };
}

/** Gives WASM nodes the `nameNode` and `argumentNodes` getters that the native runtime makes. */
function addFieldGetters(prototype: Node): void {
  for (const [getter, field] of Object.entries(FIELD_GETTERS)) {
    if (getter in prototype) continue;
    Object.defineProperty(prototype, getter, {
      configurable: true,
      get(this: Node) {
        return getter.endsWith('Nodes')
          ? this.childrenForFieldName(field)
          : this.childForFieldName(field);
      },
    });
  }
}
