// The server on standard input and output. It is a bundle of its own, which only `lsp` loads.

import { setFlagsFromString } from 'node:v8';
import { createConnection, ProposedFeatures } from 'vscode-languageserver/node';
import { disk } from './disk.js';
import { type Host, serve } from './protocol/serve.js';

/** Left alone, V8 trades memory for speed, which suits no program that idles all day. */
const FRUGAL_HEAP = ['--semi-space-growth-factor=1', '--heap-growing-percent=30'];

export function serveOnStdio(host: Omit<Host, 'files'>): void {
  const connection = createConnection(ProposedFeatures.all, process.stdin, process.stdout);
  serve(connection, { ...host, files: () => disk });
  FRUGAL_HEAP.forEach((flag) => setFlagsFromString(flag));
}
