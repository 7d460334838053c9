// Reads the command line's words, and says what they may be.

import { parseArgs } from 'node:util';
import { type Call, type Command, type Flag, oneOf, UsageError } from './command.js';
import { messageOf } from './status.js';

/** The flags that every command takes. */
const COMMON_FLAGS: Record<string, Flag> = {
  proposals: { summary: 'Accept the proposed continuation syntax' },
  target: { value: '5.1|7.6', summary: 'Check for this version of PowerShell (default: 7.6)' },
  system: { value: 'windows|unix', summary: "Use this system's aliases (default: windows)" },
  encoding: { value: 'NAME', summary: 'Decode files that have no byte order mark as NAME' },
  backend: {
    value: 'native|wasm',
    summary: 'Choose the back end (default: native if it is there)',
  },
  'max-size': { value: 'MIB', summary: 'Refuse larger scripts (default: 32)' },
  timeout: { value: 'SECONDS', summary: 'Give up on a script that takes longer to parse' },
  help: { short: 'h', summary: "Print this text, or after a command's name its own options" },
  version: { short: 'v', summary: 'Print the version' },
};

type Request =
  | { kind: 'help'; command: Command | undefined }
  | { kind: 'version' }
  | { kind: 'run'; command: Command; call: Call };

export function readArguments(args: string[], commands: readonly Command[]): Request {
  const { values, positionals } = splitWords(args, commands);
  const [name, ...operands] = positionals;
  const command = commands.find((candidate) => candidate.name === name);
  if (values.help) return { kind: 'help', command };
  if (values.version) return { kind: 'version' };
  if (!command) {
    const fault = name === undefined ? 'missing a command' : `unknown command "${name}"`;
    throw new UsageError(`${fault}; there are ${commands.map((each) => each.name).join(', ')}`);
  }
  const unfit = Object.keys(values).find((flag) => !COMMON_FLAGS[flag] && !command.flags[flag]);
  if (unfit) throw new UsageError(`${command.name} does not take --${unfit}`);

  const backend = oneOf('backend', values.backend, ['native', 'wasm']);
  const options: Call['options'] = {
    proposals: values.proposals === true,
    target: oneOf('target', values.target, ['5.1', '7.6']),
    system: oneOf('system', values.system, ['windows', 'unix']),
    encoding: values.encoding as string | undefined,
    maxSize: amount('max-size', values['max-size'], 2 ** 20),
    timeoutMs: amount('timeout', values.timeout, 1000),
  };
  return { kind: 'run', command, call: { operands, flags: values, backend, options } };
}

/** A flag may stand before the command's name, so this knows the flags of all commands. */
function splitWords(
  args: string[],
  commands: readonly Command[],
): { values: Call['flags']; positionals: string[] } {
  const flags = [COMMON_FLAGS, ...commands.map((command) => command.flags)].flatMap(Object.entries);
  const options = Object.fromEntries(
    flags.map(([name, { value, short, repeats = false }]: [string, Flag]) => [
      name,
      { type: value ? 'string' : 'boolean', multiple: repeats, ...(short && { short }) } as const,
    ]),
  );
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new UsageError(messageOf(error));
  }
}

function amount(flag: string, value: unknown, unit: number): number | undefined {
  if (value === undefined) return undefined;
  if (Number(value) > 0) return Math.ceil(Number(value) * unit);
  throw new UsageError(`--${flag} takes a number above 0, not "${String(value)}"`);
}

function table(rows: [term: string, meaning: string][]): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  return rows.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}\n`).join('');
}

function describeFlags(flags: Record<string, Flag>): string {
  return table(
    Object.entries(flags).map(([name, { short, value, summary }]) => [
      `${short ? `-${short}, ` : ''}--${name}${value ? ` ${value}` : ''}`,
      summary,
    ]),
  );
}

export function usageOf({ name, synopsis, summary, flags }: Command): string {
  return `${summary}.

Usage: tree-sitter-posh ${name} [OPTIONS] ${synopsis}

Options:
${describeFlags({ ...flags, ...COMMON_FLAGS })}`;
}

export function usageOfAll(commands: readonly Command[]): string {
  return `Reads PowerShell scripts, without PowerShell.

Usage: tree-sitter-posh COMMAND [OPTIONS] [PATH...]

Commands:
${table(commands.map(({ name, synopsis, summary }) => [`${name} ${synopsis}`, summary]))}
A PATH is a file or a folder. With "-" or no path, standard input is read.

Options:
${describeFlags(COMMON_FLAGS)}
Colour goes only to a terminal; NO_COLOR turns it off and FORCE_COLOR on.
The exit status is 0, 1 if a script has errors, and 2 for a wrong call or an unreadable file.
`;
}
