// What a command of the command line is. Each has a file in commands/.

import type { BackendName, ParseOptions } from 'tree-sitter-posh';

export interface Flag {
  /** What the usage calls its value. A flag without one is a switch. */
  value?: string;
  short?: string;
  /** Whether it may be given several times. */
  repeats?: boolean;
  summary: string;
}

export interface Call {
  /** The words after the command's name. */
  operands: string[];
  /** The values of the command's own flags. */
  flags: Record<string, boolean | string | (boolean | string)[] | undefined>;
  backend: BackendName | undefined;
  options: ParseOptions;
}

export interface Command {
  name: string;
  /** What follows the name in the usage. */
  synopsis: string;
  summary: string;
  flags: Record<string, Flag>;
  run(call: Call): Promise<void>;
}

export const JSON_FLAG: Record<string, Flag> = { json: { summary: 'Print JSON' } };

/** A wrong call. */
export class UsageError extends Error {}

/** A flag's value, which must be one of the choices if it is given. */
export function oneOf<Choice extends string>(
  flag: string,
  value: unknown,
  choices: Choice[],
): Choice | undefined {
  if (value === undefined || choices.includes(value as Choice)) return value as Choice | undefined;
  throw new UsageError(`--${flag} takes ${choices.join(' or ')}, not "${String(value)}"`);
}
