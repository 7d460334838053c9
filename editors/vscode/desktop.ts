// The extension's entry in Node.

import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { ExtensionContext } from 'vscode';
import { LanguageClient, PortMessageReader, PortMessageWriter } from 'vscode-languageclient/node';
import { CLIENT_ID, CLIENT_NAME, runClient, startupOf } from './client.js';

export { deactivate } from './client.js';

export function activate(context: ExtensionContext): Promise<void> {
  const connect = async () => {
    const workerData = await startupOf(context);
    const worker = new Worker(context.asAbsolutePath('dist/desktop-worker.js'), { workerData });
    const [failure] = await once(worker, 'message');
    if (failure) throw new Error(failure);
    const reader = new PortMessageReader(worker);
    // The client restarts a server whose reader closes, and a worker only exits.
    worker.once('exit', () => worker.emit('close'));
    return { reader, writer: new PortMessageWriter(worker) };
  };
  return runClient(
    context,
    (options) => new LanguageClient(CLIENT_ID, CLIENT_NAME, connect, options),
  );
}
