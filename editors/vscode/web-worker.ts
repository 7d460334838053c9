import {
  BrowserMessageReader,
  BrowserMessageWriter,
  createConnection,
} from 'vscode-languageserver/browser';
import { startServer } from './server.js';

const port = self as unknown as Worker;

port.onmessage = ({ data }) =>
  startServer(
    data,
    () => createConnection(new BrowserMessageReader(port), new BrowserMessageWriter(port)),
    (failure) => port.postMessage(failure),
  );
