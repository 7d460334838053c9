// The server on standard input and output. It is a bundle of its own, which only `lsp` loads.

import { createConnection, ProposedFeatures } from 'vscode-languageserver/node';
import { disk } from './disk.js';
import { keepHeapSmall } from './heap.js';
import { type Host, serve } from './protocol/serve.js';

export function serveOnStdio(host: Omit<Host, 'files'>): void {
  const connection = createConnection(ProposedFeatures.all, process.stdin, process.stdout);
  serve(connection, { ...host, files: () => disk });
  keepHeapSmall();
}
