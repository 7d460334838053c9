import { PoshError } from '../text/errors.js';

export interface ParseOptions {
  /**
   * Reads the record of a session: only what was typed at a prompt is code. `auto` is for a text
   * that may also be a script, or start with one.
   */
  transcript?: boolean | 'auto' | undefined;
  /**
   * Accepts the proposed continuation syntax. The tree is the same without it, but each use is an
   * error.
   */
  proposals?: boolean | undefined;
  /** `5.1` adds diagnostics for what Windows PowerShell lacks. The default is `7.6`. */
  target?: '5.1' | '7.6' | undefined;
  /** Where 7.6 runs, which decides on aliases such as `ls`. The default is `windows`. */
  system?: 'windows' | 'unix' | undefined;
  /** For bytes without a byte order mark: a WHATWG label, or `utf-32le` or `utf-32be`. */
  encoding?: string | undefined;
  /** The largest input, in bytes or in a string's UTF-16 units. The default is 32 MiB. */
  maxSize?: number | undefined;
  /** How long a parse, or the reparse after an edit, may take. The default is no limit. */
  timeoutMs?: number | undefined;
}

export const DEFAULT_MAX_SIZE = 32 * 2 ** 20;

const isLimit = (value: unknown): boolean => typeof value === 'number' && value >= 0;

const EXPECTATIONS: Record<
  keyof ParseOptions,
  [test: (value: unknown) => boolean, description: string]
> = {
  transcript: [(value) => typeof value === 'boolean' || value === 'auto', "true, false or 'auto'"],
  proposals: [(value) => typeof value === 'boolean', 'true or false'],
  target: [(value) => value === '5.1' || value === '7.6', "'5.1' or '7.6'"],
  system: [(value) => value === 'windows' || value === 'unix', "'windows' or 'unix'"],
  encoding: [(value) => typeof value === 'string', 'the name of an encoding'],
  maxSize: [isLimit, 'a number of bytes'],
  timeoutMs: [isLimit, 'a number of milliseconds'],
};

export function checkOptions(options: ParseOptions): void {
  for (const [name, value] of Object.entries(options) as [keyof ParseOptions, unknown][]) {
    if (!Object.hasOwn(EXPECTATIONS, name))
      throw new PoshError(
        'invalid-argument',
        `Unknown option ${name}. There are ${Object.keys(EXPECTATIONS).join(', ')}.`,
      );
    const [test, description] = EXPECTATIONS[name];
    if (value !== undefined && !test(value))
      throw new PoshError(
        'invalid-argument',
        `The option ${name} must be ${description}, not ${String(value)}.`,
      );
  }
}

const describeSize = (size: number): string =>
  size >= 2 ** 20 && size % 2 ** 20 === 0 ? `${size / 2 ** 20} MiB` : `${size} bytes`;

export function checkSize(size: number, { maxSize = DEFAULT_MAX_SIZE }: ParseOptions): void {
  if (size > maxSize)
    throw new PoshError(
      'too-large',
      `The script is larger than the limit of ${describeSize(maxSize)}. The option maxSize raises it.`,
    );
}
