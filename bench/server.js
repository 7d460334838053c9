// @ts-check
// Times the language server as an editor meets it. docs/performance.md has the method.

import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { linesOf, load } from 'tree-sitter-posh';
import { makeFolder, startServer } from '../test/server/client.js';
import { median } from './timing.js';

const SCRIPTS = 300;
const LARGE_SIZE = 200_000;
const ROUNDS = 7;
const KEYSTROKES = 30;

const [source] = parseArgs({ allowPositionals: true }).positionals;
if (!source) {
  console.error('Usage: npm run bench:server -- FOLDER');
  process.exit(2);
}

/** Evenly spread over the folder's scripts that define a function and have no error. */
async function chooseScripts(/** @type {string} */ folder) {
  const powershell = await load();
  const texts = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ps1'))
    .sort()
    .map((name) => readFileSync(join(folder, name), 'utf8').replace(/^\ufeff/, ''))
    .filter((text) => /^function /im.test(text) && !/^(?:using|param|\[cmdlet)/im.test(text));
  const valid = texts.filter((text) => {
    const script = powershell.parse(text);
    const { hasError } = script.root;
    script.dispose();
    return !hasError;
  });
  if (valid.length < SCRIPTS) throw new Error(`${folder} has only ${valid.length} such scripts.`);
  const step = valid.length / SCRIPTS;
  return Array.from({ length: SCRIPTS }, (_, place) => valid[Math.floor(place * step)] ?? '');
}

const scripts = await chooseScripts(source);
const large = scripts.reduce((all, text) => {
  return all.length + text.length < LARGE_SIZE * 1.02 ? `${all}${text}\n` : all;
});
const folder = makeFolder({
  'Module.psm1': 'Get-ChildItem $PSScriptRoot/Public/*.ps1 | ForEach-Object { . $_.FullName }\n',
  ...Object.fromEntries(scripts.map((text, place) => [`Public/${place}.ps1`, text])),
});
const capabilities = {
  workspace: { configuration: true, didChangeWatchedFiles: { dynamicRegistration: true } },
  textDocument: { documentSymbol: { hierarchicalDocumentSymbolSupport: true } },
};

/** @param {() => unknown} work */
async function time(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** @param {ReturnType<typeof startServer>} server @param {string} uri */
const outline = (server, uri) =>
  server.request('textDocument/documentSymbol', { textDocument: { uri } });

/** @param {ReturnType<typeof startServer>} server */
async function timeKeystrokes(server) {
  const uri = folder.uriOf('Large.ps1');
  await server.open(uri, large);
  await outline(server, uri);
  const places = [...large.matchAll(/^ *\$\w/gm)].map((match) => match.index + match[0].length);
  const lines = linesOf(large);
  const times = [];
  for (let stroke = 0; stroke < KEYSTROKES; stroke++) {
    const { row, column } = lines.point(
      places[Math.floor((stroke / KEYSTROKES) * places.length)] ?? 0,
    );
    const start = { line: row, character: column };
    const contentChanges = [{ range: { start, end: start }, text: 'x' }];
    const textDocument = { uri, version: stroke + 2 };
    const type = () => server.notify('textDocument/didChange', { textDocument, contentChanges });
    times.push(await time(() => Promise.all([type(), outline(server, uri)])));
  }
  return median(times);
}

/** @param {string} backend */
async function measure(backend) {
  const startBare = () => time(() => spawnSync(process.execPath, ['-e', '0']));
  const bare = median([await startBare(), await startBare(), await startBare()]);
  const started = performance.now();
  const server = startServer(['--backend', backend]);
  await server.initialize({ rootUri: folder.uriOf(''), capabilities });
  await server.open(folder.uriOf('Public/0.ps1'), scripts[0] ?? '');
  await outline(server, folder.uriOf('Public/0.ps1'));
  const firstOutline = performance.now() - started;
  await server.request('workspace/symbol', { query: 'Get' });
  const firstSymbol = performance.now() - started;
  // Links wait for the whole index.
  await server.request('textDocument/documentLink', {
    textDocument: { uri: folder.uriOf('Module.psm1') },
  });
  const wholeIndex = performance.now() - started;
  const kibibytes = execFileSync('ps', ['-o', 'rss=', '-p', String(server.child.pid)]);
  const keystroke = await timeKeystrokes(server);
  server.stop();
  return {
    bare,
    firstOutline,
    firstSymbol,
    wholeIndex,
    keystroke,
    memory: Number(kibibytes) / 1024,
  };
}

const size = scripts.reduce((sum, text) => sum + text.length, 0);
console.log(`${SCRIPTS} scripts of ${size} characters, and one of ${large.length}`);
for (const backend of ['native', 'wasm']) {
  /** @type {Awaited<ReturnType<typeof measure>>[]} */
  const rounds = [];
  while (rounds.length < ROUNDS) rounds.push(await measure(backend));
  /** @param {keyof (typeof rounds)[number]} name */
  const typical = (name) => median(rounds.map((round) => round[name]));
  /** @param {keyof (typeof rounds)[number]} name */
  const inStarts = (name) =>
    `${(typical(name) / typical('bare')).toFixed(2)} starts (${typical(name).toFixed(1)} ms)`;
  console.log(`
${backend}, where a bare Node starts in ${typical('bare').toFixed(0)} ms
  From start to the first outline            ${inStarts('firstOutline')}
  From start to the first workspace symbol   ${inStarts('firstSymbol')}
  From start to the whole index              ${inStarts('wholeIndex')}
  From a keystroke to the outline            ${inStarts('keystroke')}
  Resident memory                            ${typical('memory').toFixed(0)} MB`);
}
folder.remove();
