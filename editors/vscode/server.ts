// The language server, as both workers run it.

import { load } from 'tree-sitter-posh';
import type { Connection } from 'vscode-languageserver';
import { serve } from '../../server/protocol/serve.js';
import { LIST_FOLDER, READ_FILE, type Startup } from './messages.js';

/** Sends `null` when it listens, or else why it cannot. */
export async function startServer(
  { version, ...wasm }: Startup,
  connect: () => Connection,
  report: (failure: string | null) => void,
): Promise<void> {
  try {
    const powershell = await load({ backend: 'wasm', ...wasm });
    const connection = connect();
    serve(connection, {
      powershell,
      version,
      files: (uriOf) => ({
        list: (path) => connection.sendRequest(LIST_FOLDER, { uri: uriOf(path) }),
        read: (path, maxSize) => connection.sendRequest(READ_FILE, { uri: uriOf(path), maxSize }),
      }),
    });
    report(null);
  } catch (error) {
    report(String(error));
  }
}
