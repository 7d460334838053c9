// @ts-check
// The grammars and highlighters that the benchmark compares. The peers are installed apart from the
// project, since their dependencies clash with its own.

import { execFileSync, execSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const root = join(import.meta.dirname, '..');
export const CACHE = join(
  process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'),
  'tree-sitter-posh',
);
const peers = join(CACHE, 'peers');
const require = createRequire(import.meta.url);

const PEER_VERSIONS = {
  'tree-sitter-powershell': '0.26.4',
  'tree-sitter-pwsh': '0.38.1',
  shiki: '4.6.1',
  'highlight.js': '11.12.0',
};

const RELEASE_COMMIT = '6afd607';

export const OURS = 'tree-sitter-posh';
export const RELEASE = `release-${RELEASE_COMMIT}`;
export const PEERS = ['tree-sitter-powershell', 'tree-sitter-pwsh'];

/** @typedef {'native' | 'wasm'} BackendName */
/**
 * @typedef {object} Tree
 * @property {{ hasError: boolean }} rootNode
 * @property {(edit: object) => void} edit
 * @property {() => void} [delete]
 */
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
export function folderOf(grammar) {
  if (grammar === OURS) return root;
  return grammar === RELEASE ? join(CACHE, RELEASE) : join(peers, 'node_modules', grammar);
}

/** Builds the last release from the history, once. False in a copy that lacks that history. */
export function installRelease() {
  if (existsSync(wasmOf(RELEASE))) return true;
  const folder = folderOf(RELEASE);
  let archive;
  try {
    const options = { cwd: root, maxBuffer: 2 ** 28 };
    archive = execFileSync('git', ['archive', RELEASE_COMMIT], { ...options, stdio: 'pipe' });
  } catch {
    return false;
  }
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  execFileSync('tar', ['-x'], { cwd: folder, input: archive });
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
  console.error(`Building ${RELEASE} in ${folder}, once.`);
  execSync('npm run build:addon && npm run build:wasm', { cwd: folder, stdio: 'pipe' });
  return true;
}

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
