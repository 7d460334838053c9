import { existsSync } from 'node:fs';
import type { Outcome } from '../check/check-file.js';
import { type Format, jsonFormat, textFormat } from '../check/formats.js';
import { githubFormat } from '../check/github.js';
import { sarifFormat } from '../check/sarif.js';
import { CHECK_FLAGS, type FormatName, readSettings, type Settings } from '../check/settings.js';
import { counted, Tally } from '../check/tally.js';
import { checkAll, countThreads } from '../check/threads.js';
import type { Command } from '../command.js';
import { filesOf, loadFor, nameOf } from '../each-script.js';
import { realPathOf } from '../paths/spelling.js';
import { TextFile } from '../source.js';
import { complainAbout, HAS_ERRORS, messageOf, raiseStatus } from '../status.js';
import { defuseWorkflowCommands, inline, terminal } from '../terminal.js';

const FORMATS: Record<FormatName, () => Format> = {
  text: textFormat,
  json: jsonFormat,
  github: githubFormat,
  sarif: sarifFormat,
};

/** Two threads must not rewrite one file under two names. */
function withoutRepeats(files: string[]): string[] {
  const seen = new Set<string>();
  return files.filter((file) => {
    const path = existsSync(file) ? realPathOf(file) : file;
    return !seen.has(path) && seen.add(path);
  });
}

function printFailure(format: Format, path: string, error: unknown): void {
  complainAbout(path, error);
  terminal.print(format.failure?.(path, messageOf(error)) ?? '');
}

function printOutcome(format: Format, outcome: Outcome): void {
  const { text, diagnostics, obstacle, failure } = outcome;
  const path = nameOf(outcome.file);
  const file = new TextFile(path, text);
  if (diagnostics.some(({ severity }) => severity === 'error')) raiseStatus(HAS_ERRORS);
  terminal.print(diagnostics.map((diagnostic) => format.diagnostic(diagnostic, file)).join(''));
  if (obstacle) terminal.warn(`tree-sitter-posh: ${inline(path)}: not fixed, since ${obstacle}\n`);
  if (failure) printFailure(format, path, failure);
}

function conclude(tally: Tally, { maxWarnings, task }: Settings): void {
  terminal.clearProgress();
  if (process.stderr.isTTY) terminal.warn(`${tally.describe(task.fixes)}\n`);
  if (tally.warnings <= maxWarnings) return;
  const found = counted(tally.warnings, 'warning');
  terminal.warn(`tree-sitter-posh: ${found}, and --max-warnings allows ${maxWarnings}\n`);
  raiseStatus(HAS_ERRORS);
}

export const check: Command = {
  name: 'check',
  synopsis: '[--json] [PATH...]',
  summary: 'Report errors and warnings',
  flags: CHECK_FLAGS,
  async run(call) {
    const settings = readSettings(call);
    const { task, selection } = settings;
    if (settings.format === 'github') defuseWorkflowCommands();
    const format = FORMATS[settings.format]();
    const listed = filesOf(call.operands, selection, (...fault) => printFailure(format, ...fault));
    const files = task.fixes ? withoutRepeats(listed) : listed;
    const tally = new Tally();
    await checkAll({
      files,
      task,
      threads: settings.jobs ?? (await countThreads(files)),
      powershell: await loadFor(call),
      onOutcome(outcome) {
        tally.add(outcome);
        printOutcome(format, outcome);
      },
      onProgress: (done) => terminal.progress(done, files.length),
    });
    terminal.print(format.finish?.() ?? '');
    conclude(tally, settings);
  },
};
