// Holds the parsed script, so that no parse, view or query can delay a keystroke.

import { load, type PowerShell, type Workspace } from 'tree-sitter-posh';
import type { NameUses, Request, Response } from './protocol.js';
import { coloursOf, viewOf } from './views.js';

const PATH = 'script.ps1';

let workspace: Workspace | undefined;

function usesAt(files: Workspace, index: number): NameUses {
  const [definition] = files.definition(PATH, index);
  const uses = files.references(PATH, index).map(({ startIndex, endIndex, role }) => ({
    from: startIndex,
    to: endIndex,
    isDefinition: role === 'definition',
  }));
  return {
    uses,
    definition: definition && { from: definition.startIndex, to: definition.endIndex },
  };
}

function answer(powershell: PowerShell, request: Request): Response {
  const start = performance.now();
  if (request.kind === 'open') {
    workspace?.dispose();
    workspace = powershell.workspace(request.options);
    // As an edit, since the names are then worked out only once they are asked for.
    workspace.set(PATH, '');
    workspace.edit(PATH, { startIndex: 0, endIndex: 0, text: request.text });
  }
  if (!workspace) throw new Error('No script is open.');
  if (request.kind === 'edit') workspace.edit(PATH, request.edits);
  const script = workspace.script(PATH);
  const milliseconds = performance.now() - start;

  switch (request.kind) {
    case 'analyse':
      return {
        kind: 'analysis',
        diagnostics: script.diagnostics(),
        view: viewOf(powershell, script, request.view),
      };
    case 'name':
      return { kind: 'name', ...usesAt(workspace, request.index) };
    case 'colour':
      return { kind: 'colours', colours: coloursOf(script, request.screen) };
    default:
      return {
        kind: 'parse',
        colours: coloursOf(script, request.screen),
        isIncremental: request.kind === 'edit',
        milliseconds,
      };
  }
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
