// @ts-check
// The grammars and highlighters that the benchmark compares. The peers are installed apart from the project, since their
// dependencies clash with its own.

import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const root = join(import.meta.dirname, '..');
const peers = join(
  process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'),
  'tree-sitter-posh',
  'peers',
);
const require = createRequire(import.meta.url);

const PEER_VERSIONS = {
  'tree-sitter-powershell': '0.26.4',
  'tree-sitter-pwsh': '0.38.1',
  shiki: '4.6.1',
  'highlight.js': '11.12.0',
};

export const OURS = 'tree-sitter-posh';
export const PEERS = ['tree-sitter-powershell', 'tree-sitter-pwsh'];
export const GRAMMARS = [OURS, ...PEERS];

/** @typedef {'native' | 'wasm'} BackendName */
/** @typedef {{ rootNode: { hasError: boolean }, edit(edit: object): void, delete?(): void }} Tree */
/** @typedef {{ parse(input: string | ((index: number) => string), old?: Tree): Tree }} Parser */

export function installPeers() {
  const manifest = JSON.stringify({ private: true, dependencies: PEER_VERSIONS });
  const path = join(peers, 'package.json');
  if (existsSync(join(peers, 'node_modules')) && readFileSync(path, 'utf8') === manifest) return;
  mkdirSync(peers, { recursive: true });
  writeFileSync(path, manifest);
  execSync('npm install --legacy-peer-deps --ignore-scripts --no-audit --no-fund', {
    cwd: peers,
    stdio: ['ignore', 2, 2],
  });
}

/** @param {string} grammar */
export const folderOf = (grammar) =>
  grammar === OURS ? root : join(peers, 'node_modules', grammar);

/** @param {string} grammar */
export const wasmOf = (grammar) => join(folderOf(grammar), 'tree-sitter-powershell.wasm');

/**
 * @param {string} grammar
 * @param {BackendName} backend
 * @returns {Promise<Parser>}
 */
export async function createParser(grammar, backend) {
  if (backend === 'native')
    return new (require('tree-sitter'))().setLanguage(require('node-gyp-build')(folderOf(grammar)));
  const runtime = require('web-tree-sitter');
  await runtime.Parser.init();
  return /** @type {never} */ (
    new runtime.Parser().setLanguage(await runtime.Language.load(wasmOf(grammar)))
  );
}

/** @returns {Promise<Record<string, (text: string) => unknown>>} */
export async function loadHighlighters() {
  const requirePeer = createRequire(join(peers, 'package.json'));
  const highlightJs = requirePeer('highlight.js');
  const { createHighlighter } = await import(pathToFileURL(requirePeer.resolve('shiki')).href);
  const shiki = await createHighlighter({ themes: ['nord'], langs: ['powershell'] });
  return {
    Shiki: (text) => shiki.codeToTokensBase(text, { lang: 'powershell', theme: 'nord' }),
    'highlight.js': (text) => highlightJs.highlight(text, { language: 'powershell' }),
  };
}
