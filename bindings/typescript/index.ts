// The package's entry in Node.

/// <reference lib="esnext.disposable" preserve="true" />

import { detectCodePages } from './runtime/detector.js';
import { findWasm, loadNative, runtimeForBundles } from './runtime/native.js';
import { loadWasm } from './runtime/wasm.js';
import { checkBackendName, type LoadOptions, PowerShell } from './api/powershell.js';

export * from './api/exports.js';

/** Loads the grammar, natively if the addon and the package tree-sitter are there, else as WASM. */
export async function load({
  backend,
  grammarWasm,
  runtimeWasm,
}: LoadOptions = {}): Promise<PowerShell> {
  checkBackendName(backend);
  try {
    if (backend !== 'wasm') return new PowerShell(loadNative(), detectCodePages);
  } catch (error) {
    if (backend === 'native') throw error;
  }
  const found = findWasm();
  const runtime = { wasm: runtimeWasm ?? found.runtime, code: runtimeForBundles };
  return new PowerShell(await loadWasm(grammarWasm ?? found.grammar, runtime), detectCodePages);
}
