// What the extension and its server say to each other beyond the protocol. The server runs in a
// worker, so messages may hold bytes.

import type { Entry } from '../../server/project/file-system.js';

/** The worker's first message. A worker that is started from a Blob can fetch nothing. */
export interface Startup {
  grammarWasm: Uint8Array;
  runtimeWasm: Uint8Array;
  version: string;
}

/** The server's requests for files. Only the editor can read those of a virtual workspace. */
export const LIST_FOLDER = 'tree-sitter-posh/listFolder';
export const READ_FILE = 'tree-sitter-posh/readFile';

export type ListFolder = (params: { uri: string }) => Promise<Entry[]>;
export type ReadFile = (params: { uri: string; maxSize: number }) => Promise<Uint8Array>;
