import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { createConnection, PortMessageReader, PortMessageWriter } from 'vscode-languageserver/node';
import { startServer } from './server.js';

const port = parentPort as MessagePort;

void startServer(
  workerData,
  () => createConnection(new PortMessageReader(port), new PortMessageWriter(port)),
  (failure) => port.postMessage(failure),
);
