#!/usr/bin/env node
import { readArguments, usageOf, usageOfAll } from './arguments.js';
import { UsageError } from './command.js';
import { COMMANDS } from './commands/index.js';
import { withFolderUnquoted } from './paths/quoted-folder.js';
import { complain, complainAbout, messageOf } from './status.js';
import { terminal } from './terminal.js';
import { version } from './version.js';

for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    // A reader that has seen enough, such as `head`, is no fault. Windows has two codes for it.
    const isClosed = error.code === 'EPIPE' || error.code === 'EOF';
    const isFault = !isClosed && stream === process.stdout;
    if (isFault) complainAbout('standard output', error);
    terminal.clearProgress();
    process.exit();
  });
}

try {
  const request = readArguments(withFolderUnquoted(process.argv.slice(2)), COMMANDS);
  if (request.kind === 'run') await request.command.run(request.call);
  else if (request.kind === 'version') terminal.print(`${version()}\n`);
  else terminal.print(request.command ? usageOf(request.command) : usageOfAll(COMMANDS));
} catch (error) {
  complain(messageOf(error));
  if (error instanceof UsageError) terminal.warn('Run "tree-sitter-posh --help" for the usage.\n');
}
