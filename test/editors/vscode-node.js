// VS Code in Chromium with its server, on a folder on disk. That runs the extension in Node, as the desktop does.

import { execFileSync, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { makeFolder } from '../server/client.js';
import { openPage, QUIET_SETTINGS, VSCODE, VSIX } from './openvscode.js';

async function portOf(server) {
  for await (const line of createInterface(server.stdout)) {
    const port = /^Server bound to .*:(\d+)/.exec(line)?.[1];
    if (port) return port;
  }
  throw new Error('OpenVSCode Server ended before it listened.');
}

export async function openFolder({ files, viewport }) {
  const workspace = makeFolder(files);
  const home = makeFolder({ 'data/Machine/settings.json': JSON.stringify(QUIET_SETTINGS) });
  // `--install-extension` would look the extension up in a marketplace.
  execFileSync('python3', ['-m', 'zipfile', '-e', VSIX, join(home.path, 'extensions')]);

  const token = randomUUID();
  const server = spawn(
    // conda-forge pairs it with Node 18, which is older than that of any VS Code that we support.
    process.execPath,
    [
      join(VSCODE, 'out', 'server-main.js'),
      ...['--host=127.0.0.1', '--port=0', '--telemetry-level=off', '--disable-workspace-trust'],
      `--connection-token=${token}`,
      `--server-data-dir=${home.path}`,
    ],
    // In a group of its own, so that its extension host ends with it.
    { detached: true, stdio: ['ignore', 'pipe', 'inherit'] },
  );
  const ended = once(server, 'close');
  const port = await portOf(server);
  server.stdout.resume();

  const first = `vscode-remote://127.0.0.1:${port}${join(workspace.path, Object.keys(files)[0])}`;
  const query = new URLSearchParams({
    tkn: token,
    folder: workspace.path,
    payload: JSON.stringify([['openFile', first]]),
  });
  return openPage(`http://127.0.0.1:${port}/?${query}`, { viewport }, async () => {
    process.kill(-server.pid, 'SIGKILL');
    await ended;
    for (const folder of [workspace, home]) folder.remove();
  });
}
