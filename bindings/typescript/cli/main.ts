#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { messageOf } from '../errors.js';
import { load } from '../index.js';
import { type Call, readArguments, USAGE, UsageError } from './arguments.js';
import { listFiles, readInput } from './inputs.js';
import { PRINTERS } from './printers.js';
import { Source } from './source.js';
import { inline, Terminal } from './terminal.js';

const [HAS_ERRORS, CANNOT_RUN] = [1, 2];

const terminal = new Terminal();

function raiseStatus(status: number): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), status);
}

function complain(message: string): void {
  terminal.warn(`tree-sitter-posh: ${inline(message)}\n`);
  raiseStatus(CANNOT_RUN);
}

/** In the command line's terms: with its flags for the API's options, and without the system's codes. */
function complainAbout(path: string, error: unknown): void {
  const message = messageOf(error)
    .replace('option maxSize', 'option --max-size')
    .replace('option timeoutMs', 'option --timeout');
  complain(`${path}: ${/^E[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message}`);
}

async function run(call: Call): Promise<void> {
  const files = listFiles(call.paths, complainAbout);
  if (call.command === 'lower' && files.length > 1)
    throw new UsageError(`lower rewrites one script at a time, and the paths name ${files.length}`);
  if (!files.length && !process.exitCode)
    terminal.warn(`tree-sitter-posh: no PowerShell files in ${inline(call.paths.join(', '))}\n`);
  const powershell = await load({ backend: call.backend });
  const printer = PRINTERS[call.command]({ call, terminal, hasManyFiles: files.length > 1 });
  // Outside the loop, where the bundler's rewrite of `using` would throw one file's error again for the next.
  const report = (path: string, bytes: Buffer): void => {
    using script = powershell.parse(bytes, call.options);
    const diagnostics = script.diagnostics();
    if (diagnostics.some(({ severity }) => severity === 'error')) raiseStatus(HAS_ERRORS);
    printer.print(new Source(path, bytes, script), diagnostics);
  };

  for (const [done, file] of files.entries()) {
    const path = file === '-' ? '<stdin>' : file;
    terminal.progress(done, files.length);
    try {
      report(path, await readInput(file, call.options));
    } catch (error) {
      complainAbout(path, error);
    }
  }
  printer.finish?.();
  terminal.clearProgress();
}

for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    // A reader that has seen enough, such as `head`, is no fault.
    if (error.code !== 'EPIPE' && stream === process.stdout)
      complainAbout('standard output', error);
    terminal.clearProgress();
    process.exit();
  });
}

try {
  const call = readArguments(process.argv.slice(2));
  if (call === 'help') terminal.print(USAGE);
  else if (call === 'version')
    terminal.print(
      `${(JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')) as { version: string }).version}\n`,
    );
  else await run(call);
} catch (error) {
  complain(messageOf(error));
  if (error instanceof UsageError) terminal.warn('Run "tree-sitter-posh --help" for the usage.\n');
}
