// VS Code for the web in Chromium, on a virtual workspace, with the extension as it was packed.
// Only the static files of OpenVSCode Server are served, so there is no Node to run an extension in.

import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { openPage, QUIET_SETTINGS, VSCODE, VSIX } from './openvscode.js';

const WORKBENCH = 'out/vs/code/browser/workbench/workbench';
/** OpenVSCode's change to VS Code, by which a page always looks for a server where it came from. */
const FORCED_REMOTE = ',remoteAuthority:window.location.host';

const TYPES = { '.js': 'text/javascript', '.css': 'text/css', '.html': 'text/html' };
TYPES['.wasm'] = 'application/wasm';

/** An extension that writes the workspace's files and opens the first. */
const seeder = (files, contributes) => ({
  'package.json': JSON.stringify({
    name: 'seed',
    publisher: 'zz',
    version: '1.0.0',
    engines: { vscode: '^1.91.0' },
    browser: './main.js',
    activationEvents: ['*'],
    contributes,
  }),
  'main.js': `const { Uri, window, workspace } = require('vscode');
    exports.activate = async () => {
      const files = Object.entries(${JSON.stringify(files)});
      const uriOf = (name) => Uri.parse('tmp:/ws/' + name);
      for (const [name, text] of files) {
        await workspace.fs.writeFile(uriOf(name), new TextEncoder().encode(text));
      }
      await window.showTextDocument(uriOf(files[0][0]), { preview: false });
    };`,
});

/** `contributes` are those of another extension, which loads after ours. */
export async function openWorkbench({ files, settings, contributes, viewport, scale = 1 }) {
  const unpacked = mkdtempSync(join(tmpdir(), 'vsix-'));
  execFileSync('python3', ['-m', 'zipfile', '-e', VSIX, unpacked]);
  const seed = seeder(files, contributes);

  const contentOf = (path, authority) => {
    if (path === '/') {
      const extensionAt = (at) => ({ scheme: 'http', authority, path: at });
      const configuration = JSON.stringify({
        folderUri: { scheme: 'tmp', path: '/ws' },
        configurationDefaults: { ...QUIET_SETTINGS, ...settings },
        productConfiguration: { enableTelemetry: false },
        additionalBuiltinExtensions: ['/extension', '/seed'].map(extensionAt),
      });
      const values = {
        WORKBENCH_WEB_BASE_URL: '/workbench',
        WORKBENCH_NLS_FALLBACK_URL: '/workbench/out/nls.messages.js',
        WORKBENCH_WEB_CONFIGURATION: configuration.replaceAll('"', '&quot;'),
      };
      const page = readFileSync(join(VSCODE, `${WORKBENCH}.html`), 'utf8');
      return page.replace(/\{\{(\w+)\}\}/g, (_, name) => values[name] ?? '');
    }
    if (path === `/workbench/${WORKBENCH}.js`) {
      return readFileSync(join(VSCODE, `${WORKBENCH}.js`), 'utf8').replace(FORCED_REMOTE, '');
    }
    const [, top, ...rest] = path.split('/');
    if (top === 'seed') return seed[rest.join('/')];
    const file = join(top === 'workbench' ? VSCODE : join(unpacked, top), ...rest);
    return existsSync(file) && extname(file) ? readFileSync(file) : undefined;
  };
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const content = contentOf(pathname, request.headers.host);
    const type = TYPES[pathname === '/' ? '.html' : extname(pathname)] ?? 'text/plain';
    response.writeHead(content === undefined ? 404 : 200, { 'Content-Type': type }).end(content);
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));

  const address = `http://127.0.0.1:${server.address().port}`;
  return openPage(address, { viewport, scale }, () => {
    server.close();
    rmSync(unpacked, { recursive: true });
  });
}
