import { toVisible } from 'tree-sitter-posh';

export function usesColour(stream: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (FORCE_COLOR !== undefined) return !/^(?:0|false)$/.test(FORCE_COLOR);
  return !NO_COLOR && stream.isTTY && TERM !== 'dumb';
}

export type Painter = (text: string, sgr: string) => string;

/** Each line is closed by itself, so that a pager or `grep` keeps the colours. */
const inColour: Painter = (text, sgr) => text.replace(/[^\r\n]+/g, `\x1b[${sgr}m$&\x1b[0m`);

export const painterFor = (stream: NodeJS.WriteStream): Painter =>
  usesColour(stream) ? inColour : (text) => text;

/** For standard output. */
export const paint = painterFor(process.stdout);

/** GitHub's runner obeys a line of the log that starts with `::`, and a `##[` anywhere. */
const WORKFLOW_COMMAND = /^\s*:(?=:|$)|##(?=\w*\[)/g;
let isReadByRunner = process.env.GITHUB_ACTIONS === 'true';

export function defuseWorkflowCommands(): void {
  isReadByRunner = true;
}

/** Users' text within one line of output. */
export function inline(text: string): string {
  const visible = toVisible(text.replaceAll('\r', '␍').replaceAll('\n', '␊'));
  return isReadByRunner ? visible.replace(WORKFLOW_COMMAND, '$& ') : visible;
}

const PROGRESS_DELAY_MS = 400;
const PROGRESS_INTERVAL_MS = 80;

/** Standard output and standard error. On a terminal, long work shows a line of progress. */
class Terminal {
  private nextProgressAt = performance.now() + PROGRESS_DELAY_MS;
  private showsProgress = false;

  print(output: string | Uint8Array): void {
    if (output.length === 0) return;
    if (process.stdout.isTTY) this.clearProgress();
    process.stdout.write(output);
  }

  warn(text: string): void {
    this.clearProgress();
    process.stderr.write(text);
  }

  progress(done: number, total: number): void {
    if (!process.stderr.isTTY || performance.now() < this.nextProgressAt) return;
    this.nextProgressAt = performance.now() + PROGRESS_INTERVAL_MS;
    this.showsProgress = true;
    process.stderr.write(`\r${done}/${total} files\x1b[K`);
  }

  clearProgress(): void {
    if (this.showsProgress) process.stderr.write('\r\x1b[K');
    this.showsProgress = false;
  }
}

export const terminal = new Terminal();
