// @ts-check
// A client that talks to the built server over its standard streams, as an editor does.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createProtocolConnection } from 'vscode-languageserver/node';

const CLI = join(import.meta.dirname, '..', '..', 'dist', 'cli.js');

/** @param {Record<string, string | Uint8Array>} files By their paths in a new folder. */
export function makeFolder(files) {
  const path = realpathSync.native(mkdtempSync(join(tmpdir(), 'posh-')));
  const folder = {
    path,
    /** @param {string} name */
    uriOf: (name) => pathToFileURL(join(path, name)).href,
    /** @type {(name: string, content: string | Uint8Array) => void} */
    write(name, content) {
      mkdirSync(dirname(join(path, name)), { recursive: true });
      writeFileSync(join(path, name), content);
    },
    remove: (name = '') => rmSync(join(path, name), { recursive: true, force: true }),
  };
  for (const [name, content] of Object.entries(files)) folder.write(name, content);
  return folder;
}

/** @param {string[]} flags Of the command `lsp`. */
export function startServer(flags = []) {
  const child = spawn(process.execPath, [CLI, 'lsp', '--stdio', ...flags], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  /** @type {any} */
  const connection = createProtocolConnection(child.stdout, child.stdin);
  const server = {
    child,
    /** The parameters of what the server has sent, by method. @type {Record<string, any[]>} */
    received: {},
    settings: {},
    /** @type {(method: string, ...paramsAndToken: unknown[]) => Promise<any>} */
    request: (method, ...rest) => connection.sendRequest(method, ...rest),
    /** @type {(method: string, ...params: unknown[]) => Promise<void>} */
    notify: (method, ...rest) => connection.sendNotification(method, ...rest),
    /** @param {object} params */
    async initialize(params) {
      const defaults = { processId: null, rootUri: null, capabilities: {} };
      const result = await server.request('initialize', { ...defaults, ...params });
      await server.notify('initialized', {});
      return result;
    },
    /** @type {(uri: string, text: string) => Promise<void>} */
    open: (uri, text) =>
      server.notify('textDocument/didOpen', {
        textDocument: { uri, text, languageId: 'powershell', version: 1 },
      }),
    /** Waits for the end, since Windows will not remove a folder that the server watches. */
    async stop() {
      connection.dispose();
      if (child.kill()) await once(child, 'exit');
    },
  };
  /** @type {(method: string, params: unknown) => unknown} */
  const receive = (method, params) => {
    (server.received[method] ??= []).push(params);
    return method === 'workspace/configuration' ? [server.settings] : null;
  };
  connection.onRequest(receive);
  connection.onNotification(receive);
  connection.onUnhandledProgress((/** @type {any} */ { value }) => receive('$/progress', value));
  connection.listen();
  return server;
}
