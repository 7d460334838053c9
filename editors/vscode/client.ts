// What the extension does on the desktop and in a browser alike.

import { type ExtensionContext, FileType, Uri, workspace } from 'vscode';
import {
  type BaseLanguageClient,
  type LanguageClientOptions,
  RevealOutputChannelOn,
} from 'vscode-languageclient';
import { SETTINGS_SECTION } from '../../server/project/settings.js';
import {
  LIST_FOLDER,
  type ListFolder,
  READ_FILE,
  type ReadFile,
  type Startup,
} from './messages.js';
import { offerSemanticColours } from './semantic-colours.js';

/** The client reads its setting `trace.server` under this. */
export const CLIENT_ID = SETTINGS_SECTION;
export const CLIENT_NAME = 'PowerShell (tree-sitter-posh)';

/** Not every scheme: the old side of a diff would count as a second definition of everything. */
const SCHEMES = ['file', 'untitled', 'vscode-remote', 'vscode-vfs', 'vscode-notebook-cell'];

let client: BaseLanguageClient | undefined;

export const readOwnFile = async (context: ExtensionContext, name: string): Promise<Uint8Array> =>
  workspace.fs.readFile(Uri.joinPath(context.extensionUri, 'dist', name));

export async function startupOf(context: ExtensionContext): Promise<Startup> {
  const [grammarWasm, runtimeWasm] = await Promise.all([
    readOwnFile(context, 'tree-sitter-powershell.wasm'),
    readOwnFile(context, 'web-tree-sitter.wasm'),
  ]);
  return { grammarWasm, runtimeWasm, version: context.extension.packageJSON.version };
}

const listFolder: ListFolder = async ({ uri }) =>
  (await workspace.fs.readDirectory(Uri.parse(uri))).map(([name, type]) => ({
    name,
    isFolder: Boolean(type & FileType.Directory),
    isLink: Boolean(type & FileType.SymbolicLink),
  }));

const readFile: ReadFile = async ({ uri, maxSize }) => {
  const { type, size } = await workspace.fs.stat(Uri.parse(uri));
  if (!(type & FileType.File)) throw new Error('It is not a regular file.');
  if (size > maxSize) throw new Error(`It is larger than the limit of ${maxSize} bytes.`);
  // A view of a larger buffer would take all of that along to the worker.
  return new Uint8Array(await workspace.fs.readFile(Uri.parse(uri)));
};

export async function runClient(
  context: ExtensionContext,
  create: (options: LanguageClientOptions) => BaseLanguageClient,
): Promise<void> {
  const ofFolders = workspace.workspaceFolders?.map(({ uri }) => uri.scheme) ?? [];
  const schemes = [...new Set([...SCHEMES, ...ofFolders])];
  client = create({
    documentSelector: schemes.map((scheme) => ({ language: 'powershell', scheme })),
    // An answer that is refused, as for a file over the limit, is no reason to open a panel.
    revealOutputChannelOn: RevealOutputChannelOn.Never,
  });
  client.onRequest(LIST_FOLDER, listFolder);
  client.onRequest(READ_FILE, readFile);
  await client.start();
  void offerSemanticColours(context);
}

export const deactivate = (): Promise<void> | undefined => client?.stop();
