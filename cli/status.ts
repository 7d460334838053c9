// The exit status, and the complaints that raise it.

import { inline, terminal } from './terminal.js';

export const HAS_ERRORS = 1;
const CANNOT_RUN = 2;

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function raiseStatus(status: number): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), status);
}

export function complain(message: string): void {
  terminal.warn(`tree-sitter-posh: ${inline(message)}\n`);
  raiseStatus(CANNOT_RUN);
}

/**
 * In the command line's terms: with flags for the API's options, and without the system's codes.
 */
export function complainAbout(path: string, error: unknown): void {
  const message = messageOf(error)
    .replace('option maxSize', 'option --max-size')
    .replace('option timeoutMs', 'option --timeout');
  const systemMessage = /^E[A-Z]+: ([^,]+)/.exec(message)?.[1];
  complain(`${path}: ${systemMessage ?? message}`);
}
