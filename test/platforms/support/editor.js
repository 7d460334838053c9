// The least of an editor. It needs no package, since only ours is installed beside these tests.

import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { start } from './program.js';

async function* messagesOf(stream) {
  let bytes = Buffer.alloc(0);
  for await (const chunk of stream) {
    bytes = Buffer.concat([bytes, chunk]);
    for (let header; (header = /^Content-Length: (\d+)\r\n\r\n/.exec(bytes.toString('latin1')));) {
      const end = header[0].length + Number(header[1]);
      if (bytes.length < end) break;
      yield JSON.parse(bytes.toString('utf8', header[0].length, end));
      bytes = bytes.subarray(end);
    }
  }
}

export class Editor {
  /** The codes that were last published, by URI. */
  codes = {};
  #server = start(['lsp', '--stdio'], { stdio: ['pipe', 'pipe', 'inherit'] });
  #exit = once(this.#server, 'exit');
  #awaited = new Map();
  #lastId = 0;

  /** The server ends with the test. Unless `reportsChanges`, it watches the folder itself. */
  static async start(context, rootUri, { reportsChanges = true, settings } = {}) {
    const editor = new Editor();
    context.after(() => (editor.#server.kill(), editor.#exit));
    void editor.#listen();
    const workspace = {
      didChangeWatchedFiles: { dynamicRegistration: reportsChanges },
      workspaceEdit: { documentChanges: true },
    };
    await editor.request('initialize', {
      processId: null,
      rootUri,
      capabilities: { workspace },
      initializationOptions: settings,
    });
    editor.notify('initialized', {});
    return editor;
  }

  request(method, params) {
    const id = ++this.#lastId;
    this.#send({ id, method, params });
    return new Promise((resolve, reject) => this.#awaited.set(id, { resolve, reject }));
  }

  notify(method, params) {
    this.#send({ method, params });
  }

  open(uri, text) {
    const textDocument = { uri, text, languageId: 'powershell', version: 1 };
    this.notify('textDocument/didOpen', { textDocument });
  }

  ask(feature, uri, line, character, more = {}) {
    const place = { textDocument: { uri }, position: { line, character } };
    return this.request(`textDocument/${feature}`, { ...place, ...more });
  }

  async symbolNames() {
    return (await this.request('workspace/symbol', { query: '' })).map(({ name }) => name).sort();
  }

  /** Gives the exit status. */
  async quit() {
    await this.request('shutdown');
    this.notify('exit');
    return (await this.#exit)[0];
  }

  #send(message) {
    const json = JSON.stringify({ jsonrpc: '2.0', ...message });
    this.#server.stdin.write(`Content-Length: ${Buffer.byteLength(json)}\r\n\r\n${json}`);
  }

  async #listen() {
    for await (const { id, method, params, result, error } of messagesOf(this.#server.stdout)) {
      if (method === 'textDocument/publishDiagnostics') {
        this.codes[params.uri] = params.diagnostics.map(({ code }) => code);
      } else if (method) {
        if (id !== undefined) this.#send({ id, result: null });
      } else if (error) this.#awaited.get(id).reject(new Error(error.message));
      else this.#awaited.get(id).resolve(result);
    }
    for (const { reject } of this.#awaited.values()) reject(new Error('The server has ended.'));
  }
}

/** Repeats assertions until they hold. */
export async function eventually(check) {
  for (let triesLeft = 600; ; triesLeft--) {
    try {
      return await check();
    } catch (error) {
      if (!triesLeft) throw error;
      await setTimeout(50);
    }
  }
}
