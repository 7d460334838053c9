import { load } from 'tree-sitter-posh';
import { type Command, UsageError } from '../command.js';
import { version } from '../version.js';

export const lsp: Command = {
  name: 'lsp',
  synopsis: '[--stdio]',
  summary: 'Run the language server',
  flags: {
    stdio: { summary: 'Talk on standard input and output, as it does anyway' },
    clientProcessId: { value: 'PID', summary: 'End when this process does' },
  },
  async run({ operands, backend, options }) {
    if (operands.length) throw new UsageError('lsp takes no path; the editor names the folders');
    const [powershell, { serveOnStdio }] = await Promise.all([
      load({ backend }),
      import('#server'),
    ]);
    serveOnStdio({ powershell, options, version: version() });
  },
};
