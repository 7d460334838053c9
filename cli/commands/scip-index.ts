import { statSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Command, UsageError } from '../command.js';
import { Project } from '../project/project.js';
import { documentsOf } from '../scip/documents.js';
import { encodeIndex } from '../scip/encode.js';
import { complainAbout } from '../status.js';
import { inline, terminal } from '../terminal.js';

export const index: Command = {
  name: 'index',
  synopsis: '[--output FILE] FOLDER',
  summary: 'Write a SCIP index, for precise code navigation',
  flags: { output: { value: 'FILE', summary: 'Where to write it (default: index.scip)' } },
  async run(call) {
    const [folder = '.', surplus] = call.operands;
    if (surplus !== undefined) throw new UsageError('index takes one folder');
    if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
      throw new UsageError(`index takes a folder, and "${folder}" is none`);
    }
    const output = (call.flags.output as string | undefined) ?? 'index.scip';
    const { workspace } = await Project.read(call, folder);
    if (!workspace.paths.length)
      terminal.warn(`tree-sitter-posh: no PowerShell files in ${inline(folder)}\n`);
    const bytes = await encodeIndex(resolve(folder), documentsOf(workspace, resolve(folder)));
    terminal.clearProgress();
    try {
      writeFileSync(output, bytes);
    } catch (error) {
      complainAbout(output, error);
    }
  },
};
