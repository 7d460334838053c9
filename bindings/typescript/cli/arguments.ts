import { parseArgs } from 'node:util';
import type { BackendName } from '../backends/backend.js';
import { messageOf } from '../errors.js';
import type { ParseOptions } from '../options.js';
import { encodingNamed } from '../text/decode.js';

export const USAGE = `Reads PowerShell scripts, without PowerShell.

Usage: tree-sitter-posh COMMAND [OPTIONS] [PATH...]

Commands:
  highlight [--html]    Print the script in colour, or as a page
  parse [--json]        Print the syntax tree
  check [--json]        Report errors and warnings
  symbols [--json]      Print an outline
  find NAME [--json]    List where a name is defined and used
  commands [--json]     List every command that the script would run
  lower                 Rewrite proposed continuation syntax so that PowerShell runs it

A PATH is a file or a folder. With "-" or no path, standard input is read.

Options:
  --proposals           Accept the proposed continuation syntax
  --target 5.1|7.6      Check for this version of PowerShell (default: 7.6)
  --encoding NAME       Decode files that have no byte order mark as NAME
  --backend native|wasm Choose the back end (default: native if it is there)
  --max-size MIB        Refuse larger scripts (default: 32)
  --timeout SECONDS     Give up on a script that takes longer to parse
  -h, --help            Print this text
  -v, --version         Print the version

Colour goes only to a terminal; NO_COLOR turns it off and FORCE_COLOR on.
The exit status is 0, 1 if a script has errors, and 2 for a wrong call or an unreadable file.
`;

/** Each command, with the flag that gives it another format. */
const FORMAT_FLAGS = {
  highlight: 'html',
  parse: 'json',
  check: 'json',
  symbols: 'json',
  find: 'json',
  commands: 'json',
  lower: '',
} as const;

export type CommandName = keyof typeof FORMAT_FLAGS;

export interface Call {
  command: CommandName;
  format: 'text' | 'json' | 'html';
  /** What `find` looks for. */
  name: string;
  paths: string[];
  backend: BackendName | undefined;
  options: ParseOptions;
}

export class UsageError extends Error {}

function oneOf<Choice extends string>(
  flag: string,
  value: string | undefined,
  choices: Choice[],
): Choice | undefined {
  if (value === undefined || (choices as string[]).includes(value))
    return value as Choice | undefined;
  throw new UsageError(`--${flag} takes ${choices.join(' or ')}, not "${value}"`);
}

function amount(flag: string, value: string | undefined, unit: number): number | undefined {
  if (value !== undefined && !(Number(value) > 0))
    throw new UsageError(`--${flag} takes a number above 0, not "${value}"`);
  return value === undefined ? undefined : Math.ceil(Number(value) * unit);
}

function asUsage<Result>(step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    throw new UsageError(messageOf(error));
  }
}

export function readArguments(args: string[]): Call | 'help' | 'version' {
  const [boolean, string] = [{ type: 'boolean' }, { type: 'string' }] as const;
  const { values, positionals } = asUsage(() =>
    parseArgs({
      args,
      allowPositionals: true,
      options: {
        html: boolean,
        json: boolean,
        proposals: boolean,
        help: { ...boolean, short: 'h' },
        version: { ...boolean, short: 'v' },
        target: string,
        encoding: string,
        backend: string,
        'max-size': string,
        timeout: string,
      },
    }),
  );
  if (values.help) return 'help';
  if (values.version) return 'version';

  const [word, ...paths] = positionals;
  if (word === undefined || !Object.hasOwn(FORMAT_FLAGS, word)) {
    throw new UsageError(
      `${word === undefined ? 'missing a command' : `unknown command "${word}"`}; there are ${Object.keys(FORMAT_FLAGS).join(', ')}`,
    );
  }
  const command = word as CommandName;
  const formats = (['html', 'json'] as const).filter((flag) => values[flag]);
  const unfit = formats.find((flag) => flag !== FORMAT_FLAGS[command]);
  if (unfit) throw new UsageError(`${command} does not take --${unfit}`);
  const name = command === 'find' ? paths.shift() : '';
  if (name === undefined) throw new UsageError('find needs the NAME to look for');
  const { encoding } = values;

  return {
    command,
    name,
    format: formats[0] ?? 'text',
    paths: paths.length ? paths : ['-'],
    backend: oneOf('backend', values.backend, ['native', 'wasm']),
    options: {
      proposals: values.proposals === true || command === 'lower',
      target: oneOf('target', values.target, ['5.1', '7.6']),
      encoding: encoding === undefined ? undefined : asUsage(() => encodingNamed(encoding)),
      maxSize: amount('max-size', values['max-size'], 2 ** 20),
      timeoutMs: amount('timeout', values.timeout, 1000),
    },
  };
}
