// The package's entry in a browser.

/// <reference lib="esnext.disposable" preserve="true" />

import { loadWasm } from './runtime/wasm.js';
import { PoshError } from './text/errors.js';
import { checkBackendName, type LoadOptions, PowerShell } from './api/powershell.js';

export * from './api/exports.js';

/**
 * Loads the grammar as WASM. Bundlers that understand `new URL(…, import.meta.url)` copy its file
 * by themselves.
 */
export async function load({
  backend,
  grammarWasm,
  runtimeWasm,
}: LoadOptions = {}): Promise<PowerShell> {
  checkBackendName(backend);
  if (backend === 'native')
    throw new PoshError(
      'backend-unavailable',
      'The native back end runs only in Node. A browser has the WASM back end.',
    );
  return new PowerShell(
    await loadWasm(grammarWasm ?? new URL('../tree-sitter-powershell.wasm', import.meta.url), {
      wasm: runtimeWasm,
    }),
  );
}
