import type { Backend, BackendName } from '../runtime/backend.js';
import type { WasmLocations } from '../runtime/wasm.js';
import { Engine } from './engine.js';
import type { CodePageDetector } from '../text/code-pages.js';
import { PoshError } from '../text/errors.js';
import { checkOptions, type ParseOptions } from './options.js';
import { Script } from './script.js';
import { readSource, type ScriptInput } from './source.js';
import { Workspace } from './workspace.js';

export interface LoadOptions extends WasmLocations {
  /** By default the native addon if it is there, else WASM. */
  backend?: BackendName | undefined;
}

export function checkBackendName(name: unknown): void {
  if (name !== undefined && name !== 'native' && name !== 'wasm') {
    throw new PoshError(
      'invalid-argument',
      `The back end must be 'native' or 'wasm', not ${String(name)}.`,
    );
  }
}

/** A parser, from `load()`. */
export class PowerShell {
  readonly backend: BackendName;
  /** The grammar, as the back end's runtime takes it. */
  readonly language: unknown;
  readonly #engine: Engine;

  /** @internal */
  constructor(backend: Backend, detectCodePages?: CodePageDetector) {
    this.backend = backend.name;
    this.language = backend.language;
    this.#engine = new Engine(backend, detectCodePages);
  }

  /** Parses a string, or a file's bytes. Faults in the script do not throw: see `diagnostics()`. */
  parse(source: ScriptInput, options: ParseOptions = {}): Script {
    checkOptions(options);
    const read = readSource(source, options, 'parse()', this.#engine.detectCodePages);
    return new Script(this.#engine, read, { ...options });
  }

  /** An empty workspace, whose files are all parsed with these options. */
  workspace(options: ParseOptions = {}): Workspace {
    checkOptions(options);
    return new Workspace(this.#engine, { ...options });
  }
}
