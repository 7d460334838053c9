// The extension's entry in a browser.

import type { ExtensionContext } from 'vscode';
import type { MessageTransports } from 'vscode-languageclient';
import {
  BrowserMessageReader,
  BrowserMessageWriter,
  LanguageClient,
} from 'vscode-languageclient/browser';
import { CLIENT_ID, CLIENT_NAME, readOwnFile, runClient, startupOf } from './client.js';

export { deactivate } from './client.js';

async function startWorker(context: ExtensionContext): Promise<MessageTransports> {
  const [code, startup] = await Promise.all([
    readOwnFile(context, 'web-worker.js'),
    startupOf(context),
  ]);
  // Some hosts cannot start a worker from the extension's own URI.
  const blob = new Blob([code as Uint8Array<ArrayBuffer>], { type: 'text/javascript' });
  const worker = new Worker(URL.createObjectURL(blob));
  await new Promise<void>((resolve, reject) => {
    worker.onmessage = ({ data: failure }) => (failure ? reject(new Error(failure)) : resolve());
    worker.onerror = ({ message }) => reject(new Error(message));
    worker.postMessage(startup);
  });
  return { reader: new BrowserMessageReader(worker), writer: new BrowserMessageWriter(worker) };
}

export function activate(context: ExtensionContext): Promise<void> {
  return runClient(
    context,
    (options) => new LanguageClient(CLIENT_ID, CLIENT_NAME, () => startWorker(context), options),
  );
}
