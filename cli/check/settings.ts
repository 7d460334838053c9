// The flags of `check`, and what they come to.

import { DIAGNOSTIC_CODES } from 'tree-sitter-posh';
import { type Call, type Flag, JSON_FLAG, oneOf, UsageError } from '../command.js';
import type { Selection } from '../inputs.js';
import type { Task } from './check-file.js';

const FORMAT_NAMES = ['text', 'json', 'github', 'sarif'] as const;
export type FormatName = (typeof FORMAT_NAMES)[number];

export const CHECK_FLAGS: Record<string, Flag> = {
  ...JSON_FLAG,
  format: { value: 'NAME', summary: `Print as ${FORMAT_NAMES.join(', ')} (default: text)` },
  fix: { summary: 'Apply the fixes that cannot change what working code does' },
  ignore: { value: 'CODE,...', repeats: true, summary: 'Switch these codes off' },
  'max-warnings': { value: 'COUNT', summary: 'Fail if there are more warnings; 0 allows none' },
  exclude: { value: 'PATTERN', repeats: true, summary: 'Leave out these files or folders' },
  gitignore: { summary: 'Leave out what git ignores' },
  jobs: { value: 'COUNT', summary: 'Use this many threads (default: a core each, for much work)' },
};

export interface Settings {
  format: FormatName;
  selection: Selection;
  task: Task;
  maxWarnings: number;
  jobs: number | undefined;
}

const listOf = (value: unknown): string[] => (value as string[] | undefined) ?? [];

function readCount({ flags }: Call, flag: string, least: number): number | undefined {
  const value = flags[flag] as string | undefined;
  if (value === undefined) return undefined;
  if (/^\d+$/.test(value) && Number(value) >= least) return Number(value);
  throw new UsageError(`--${flag} takes a whole number from ${least} up, not "${value}"`);
}

function readFormat({ flags }: Call): FormatName {
  const named = oneOf('format', flags.format, [...FORMAT_NAMES]);
  if (!flags.json) return named ?? 'text';
  if (named && named !== 'json') throw new UsageError(`--json does not go with --format ${named}`);
  return 'json';
}

function readCodes({ flags }: Call): string[] {
  const codes = listOf(flags.ignore).flatMap((list) => list.split(',').map((code) => code.trim()));
  const unknown = codes.find((code) => !(DIAGNOSTIC_CODES as readonly string[]).includes(code));
  if (unknown === undefined) return codes;
  const hint = 'it takes codes such as forgotten-backtick, and --exclude takes paths';
  throw new UsageError(`--ignore knows no code "${unknown}"; ${hint}`);
}

export function readSettings(call: Call): Settings {
  const { flags, operands, backend, options } = call;
  const fixes = flags.fix === true;
  if (fixes && (!operands.length || operands.includes('-'))) {
    throw new UsageError('--fix rewrites files, and cannot take standard input');
  }
  const exclude = listOf(flags.exclude);
  if (exclude.includes('')) throw new UsageError('--exclude takes a pattern, not an empty text');
  return {
    format: readFormat(call),
    selection: { exclude, gitignore: flags.gitignore === true },
    task: { backend, options, ignoredCodes: readCodes(call), fixes },
    maxWarnings: readCount(call, 'max-warnings', 0) ?? Infinity,
    jobs: readCount(call, 'jobs', 1),
  };
}
