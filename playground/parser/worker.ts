// Holds the parsed script, so that no parse, view or query can delay a keystroke.

import { load, type PowerShell, type Script } from 'tree-sitter-posh';
import type { Request, Response } from './protocol.js';
import { coloursOf, viewOf } from './views.js';

let script: Script | undefined;

function answer(powershell: PowerShell, request: Request): Response {
  const start = performance.now();
  if (request.kind === 'open') {
    script?.dispose();
    script = powershell.parse(request.text, request.options);
  }
  if (!script) throw new Error('No script is open.');
  if (request.kind === 'analyse')
    return {
      kind: 'analysis',
      diagnostics: script.diagnostics(),
      view: viewOf(powershell, script, request.view),
    };
  if (request.kind === 'edit') for (const edit of request.edits) script.edit(edit);
  const milliseconds = performance.now() - start;
  return {
    kind: 'parse',
    colours: coloursOf(script),
    isIncremental: request.kind === 'edit',
    milliseconds,
  };
}

const reply = (response: Response): void => postMessage(response);
const fail = (error: unknown): void =>
  reply({ kind: 'failure', message: error instanceof Error ? error.message : String(error) });

load().then((powershell) => {
  addEventListener('message', ({ data }: MessageEvent<Request>) => {
    try {
      reply(answer(powershell, data));
    } catch (error) {
      fail(error);
    }
  });
  reply({ kind: 'ready' });
}, fail);
