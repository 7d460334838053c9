import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { CancellationTokenSource } from 'vscode-languageserver';
import { makeFolder, startServer } from './client.js';

const SOON = { timeout: 20_000, interval: 20 };

const at = (line, character) => ({ line, character });
const range = (line, from, to) => ({ start: at(line, from), end: at(line, to) });

/** A server on a new folder, which it is given as `rootUri` alone. */
async function start({ onTestFinished }, files, { flags, capabilities = {}, settings = {} } = {}) {
  const folder = makeFolder(files);
  const server = startServer(flags);
  server.settings = settings;
  onTestFinished(() => server.stop().then(() => folder.remove()));
  const { capabilities: offered } = await server.initialize({
    rootUri: folder.uriOf(''),
    capabilities,
  });
  let version = 1;
  return Object.assign(server, {
    folder,
    offered,
    ask: (method, uri, params, ...token) =>
      server.request(`textDocument/${method}`, { textDocument: { uri }, ...params }, ...token),
    change: (uri, ...contentChanges) =>
      server.notify('textDocument/didChange', {
        textDocument: { uri, version: ++version },
        contentChanges,
      }),
    symbols: async () =>
      (await server.request('workspace/symbol', { query: '' })).map(({ name }) => name).sort(),
    codesIn: (uri) =>
      server.received['textDocument/publishDiagnostics']
        ?.findLast((each) => each.uri === uri)
        ?.diagnostics.map(({ code }) => code),
  });
}

test.each(['index.js', 'browser.js', 'cli.js'])('%s holds none of the server', (name) => {
  const read = (file) => readFileSync(new URL(`../../dist/${file}`, import.meta.url), 'utf8');
  expect(read('server.js')).toContain('textDocument/hover');
  expect(read(name)).not.toMatch(/textDocument\/|from "(?:vscode-|#server)/);
});

describe.concurrent('over standard streams', () => {
  test('references and rename wait for the index, which shows progress', async (context) => {
    const calls = Array.from({ length: 40 }, (_, n) => [`c/${n}.ps1`, '\r\r\n"😀"; Get-It']);
    const utf16 = Buffer.from('\ufeffGet-It', 'utf16le');
    const files = { ...Object.fromEntries(calls), 'wide é.ps1': utf16 };
    const capabilities = { window: { workDoneProgress: true } };
    const server = await start(context, files, { capabilities });
    const uri = server.folder.uriOf('lib.ps1');
    await server.open(uri, 'function Get-It {}');

    const place = { position: at(0, 10), context: { includeDeclaration: false } };
    const cancellation = new CancellationTokenSource();
    const cancelled = server.ask('references', uri, place, cancellation.token);
    cancellation.cancel();
    await expect(cancelled).rejects.toMatchObject({ code: -32800 });

    const references = await server.ask('references', uri, place);
    expect(references).toHaveLength(41);
    expect(references[0]).toEqual({ uri: server.folder.uriOf('c/0.ps1'), range: range(2, 6, 12) });
    const wide = { uri: server.folder.uriOf('wide é.ps1'), range: range(0, 0, 6) };
    expect(references.at(-1)).toEqual(wide);
    const lastProgress = () => server.received['$/progress']?.at(-1).kind;
    await context.expect.poll(lastProgress, SOON).toBe('end');

    await server.change(uri, { text: 'function f($a) { $a }' });
    const { changes } = await server.ask('rename', uri, { position: at(0, 12), newName: '$b' });
    expect(changes[uri]).toEqual(
      [12, 18].map((n) => ({ range: range(0, n, n + 1), newText: 'b' })),
    );
  });

  test('diagnostics follow typing and settings, and have fixes', async (context) => {
    const capabilities = { workspace: { configuration: true } };
    const server = await start(context, {}, { capabilities, settings: { target: '5.1' } });
    const uri = 'untitled:Untitled-1';
    const codes = () => context.expect.poll(() => server.codesIn(uri), SOON);
    await server.open(uri, 'a && b\r\n');
    await codes().toEqual(['not-in-target']);

    server.settings = { target: '7.6', proposals: 'yes' };
    await server.notify('workspace/didChangeConfiguration', { settings: null });
    await codes().toEqual([]);
    expect(server.received['window/showMessage'][0].message).toMatch(/proposals must be true or/);

    await server.change(uri, { range: range(1, 0, 0), text: 'gci -Recrse' });
    await codes().toEqual(['unknown-parameter']);
    const params = { range: range(1, 6, 6), context: { diagnostics: [] } };
    const [fix] = await server.ask('codeAction', uri, params);
    await server.change(uri, ...fix.edit.changes[uri].map((e) => ({ ...e, text: e.newText })));
    await codes().toEqual([]);
  });

  test('it follows the disk by itself, and the folders that it is told of', async (context) => {
    const server = await start(context, { 'a.ps1': 'function A {}' });
    const symbols = () => context.expect.poll(server.symbols, SOON);
    await symbols().toEqual(['A']);
    server.folder.write('new/b.ps1', 'function B {}');
    await symbols().toEqual(['A', 'B']);
    server.folder.write('new/b.ps1', 'function C {}');
    server.folder.remove('a.ps1');
    await symbols().toEqual(['C']);

    const other = makeFolder({ 'd.ps1': 'function D {}', 'out/e.ps1': 'function E {}' });
    context.onTestFinished(() => server.stop().then(() => other.remove()));
    const [added, removed] = [other, server.folder].map(({ uriOf }) => [{ uri: uriOf('') }]);
    await server.notify('workspace/didChangeWorkspaceFolders', { event: { added, removed } });
    expect(await server.symbols()).toEqual(['D', 'E']);
    const settings = { 'tree-sitter-posh': { exclude: ['out'] } };
    await server.notify('workspace/didChangeConfiguration', { settings });
    expect(await server.symbols()).toEqual(['D']);
  });

  test('help and calls come in the forms that the editor takes', async (context) => {
    const textDocument = { hover: { contentFormat: ['markdown'] } };
    const files = { 'a.ps1': '# .SYNOPSIS\n# Is *far*.\nfunction Get-Far($One, $Two) {}' };
    const server = await start(context, files, { capabilities: { textDocument } });
    const uri = server.folder.uriOf('b.ps1');
    await server.open(uri, 'Get-Far 1 ');
    const { contents } = await server.ask('hover', uri, { position: at(0, 1) });
    expect(contents.value).toContain('Is \\*far\\*.');

    const { items } = await server.ask('completion', uri, { position: at(0, 5) });
    expect(items.filter(({ label }) => label === 'Get-Far')).toHaveLength(1);
    const item = items.find(({ label }) => label === 'Get-Far');
    expect(item.textEdit).toEqual({ range: range(0, 0, 5), newText: 'Get-Far' });
    const { documentation } = await server.request('completionItem/resolve', item);
    expect(documentation.value).toContain('Is *far*.');

    const help = await server.ask('signatureHelp', uri, { position: at(0, 10) });
    expect(help.signatures[0].parameters[help.activeParameter].label).toBe('[[-Two] <object>]');

    const [callee] = await server.ask('prepareCallHierarchy', uri, { position: at(0, 1) });
    const calls = await server.request('callHierarchy/incomingCalls', { item: callee });
    expect(calls).toMatchObject([{ from: { name: 'b.ps1' }, fromRanges: [range(0, 0, 7)] }]);
  });

  test('tokens come whole, for a range and as deltas', async (context) => {
    const server = await start(context, {});
    const uri = 'file:///C%3A/Work/a.ps1';
    await server.open(uri, '<# a\r\nb #>\r$c\n1');
    const { tokenTypes } = server.offered.semanticTokensProvider.legend;
    const token = (lines, length, type) => [lines, 0, length, tokenTypes.indexOf(type), 0];
    const { data, resultId } = await server.ask('semanticTokens/full', uri);
    const comment = [...token(0, 4, 'comment'), ...token(1, 4, 'comment')];
    expect(data).toEqual([...comment, ...token(1, 2, 'variable'), ...token(1, 1, 'number')]);
    const some = await server.ask('semanticTokens/range', uri, { range: range(2, 0, 2) });
    expect(some.data).toEqual(token(2, 2, 'variable'));

    await server.change(uri, { range: range(2, 2, 99), text: 'de' });
    const { edits } = await server.ask('semanticTokens/full/delta', uri, {
      previousResultId: resultId,
    });
    expect(edits).toEqual([{ start: 10, deleteCount: 5, data: token(1, 4, 'variable') }]);
  });

  test('a file over the limit or a bad request costs only its answer', async (context) => {
    const server = await start(context, {}, { flags: ['--max-size', '0.25'] });
    const uri = 'untitled:1';
    await server.open(uri, `function f {}\n${'#'.repeat(300_000)}`);
    await expect(server.ask('documentSymbol', uri)).rejects.toThrow(/larger than the limit/);
    await context.expect.poll(() => server.codesIn(uri), SOON).toEqual(['too-large']);
    await server.change(uri, { range: range(1, 0, 300_000), text: '' });

    await expect(server.ask('hover', uri, { position: at(-1, 0) })).rejects.toThrow(/not a line/);
    await expect(server.request('textDocument/hover', {})).rejects.toThrow(/no textDocument/);
    await expect(server.ask('foldingRange', 'untitled:2')).rejects.toThrow(/neither open nor/);
    await server.notify('textDocument/didChange', { textDocument: { uri } });
    server.child.stdin.write('Content-Length: 5\r\n\r\n{oops');
    expect(await server.ask('documentSymbol', uri)).toMatchObject([{ name: 'f' }]);

    await server.change(uri, { text: `${'function f {'.repeat(5000)}${'}'.repeat(5000)}` });
    expect(await server.ask('documentSymbol', uri)).toHaveLength(100);

    await server.request('shutdown');
    const exit = new Promise((resolve) => server.child.on('exit', resolve));
    await server.notify('exit');
    expect(await exit).toBe(0);
  });
});
