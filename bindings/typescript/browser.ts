// The package's entry in a browser.

/// <reference lib="esnext.disposable" preserve="true" />

import { loadWasm } from './backends/wasm.js';
import { PoshError } from './errors.js';
import { checkBackendName, type LoadOptions, PowerShell } from './powershell.js';

export * from './exports.js';

/** Loads the grammar as WASM. Bundlers that understand `new URL(…, import.meta.url)` copy its file by themselves. */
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
    await loadWasm(
      grammarWasm ?? new URL('../tree-sitter-powershell.wasm', import.meta.url),
      runtimeWasm,
    ),
  );
}
