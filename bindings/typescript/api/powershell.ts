import type { Backend, BackendName } from '../runtime/backend.js';
import type { WasmLocations } from '../runtime/wasm.js';
import { Engine } from './engine.js';
import { PoshError } from '../text/errors.js';
import { checkOptions, checkSize, type ParseOptions } from './options.js';
import { Script } from './script.js';
import { OriginalBytes } from '../text/original-bytes.js';
import { decode } from '../text/decode.js';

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
  constructor(backend: Backend) {
    this.backend = backend.name;
    this.language = backend.language;
    this.#engine = new Engine(backend);
  }

  /** Parses a string, or a file's bytes. Faults in the script do not throw: see `Script.diagnostics()`. */
  parse(source: string | ArrayBufferView | ArrayBuffer, options: ParseOptions = {}): Script {
    checkOptions(options);
    if (typeof source === 'string') {
      checkSize(source.length, options);
      return new Script(
        this.#engine,
        { text: source, encoding: null, hasByteOrderMark: source.startsWith('\ufeff') },
        { ...options },
      );
    }
    const bytes = bytesOf(source);
    checkSize(bytes.length, options);
    const decoded = decode(bytes, options.encoding);
    const original = new OriginalBytes(bytes, decoded);
    return new Script(this.#engine, { ...decoded, original }, { ...options });
  }
}

function bytesOf(source: unknown): Uint8Array {
  if (ArrayBuffer.isView(source))
    return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  if (source instanceof ArrayBuffer) return new Uint8Array(source);
  throw new PoshError(
    'invalid-argument',
    `parse() takes a string or bytes, not ${source === null ? 'null' : typeof source}.`,
  );
}
