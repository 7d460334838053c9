// Reads the part of Tree-sitter's query language that queries/highlights.scm keeps to: chains of one child per level, with one capture.
// Matching these on a snapshot is several times faster than fetching captures from a runtime, and stays linear at any depth.

import { snapshotType, type SnapshotType } from '../syntax/snapshot.js';

export interface Step {
  type: SnapshotType;
  field?: string | undefined;
  capture?: string | undefined;
}

export interface Pattern {
  /** From the innermost node outwards. */
  steps: Step[];
  tests: ((text: string) => boolean)[];
}

const TOKEN = /;.*|"(?:\\.|[^"\\])*"|[()[\]]|[^\s()[\]";]+/g;
const STRING_ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', 0: '\0' };

const unquote = (token: string): string =>
  token
    .slice(1, -1)
    .replace(/\\(.)/g, (_, character: string) => STRING_ESCAPES[character] ?? character);

function predicate(name: string, values: string[]): (text: string) => boolean {
  const isNegated = name.startsWith('#not-');
  if (/^#(?:not-)?(?:eq|any-of)\?$/.test(name))
    return (text) => values.includes(text) !== isNegated;
  if (!/^#(?:not-)?match\?$/.test(name))
    throw new Error(`highlights.scm: the API cannot match ${name}`);
  const expression = new RegExp(values[0] ?? '');
  return (text) => expression.test(text) !== isNegated;
}

/** One pattern for each choice in the query, in order. */
export function readPatterns(query: string): Pattern[] {
  const tokens = (query.match(TOKEN) ?? []).filter((token) => !token.startsWith(';')).reverse();
  const peek = (ahead = 1): string => tokens.at(-ahead) ?? '';
  const take = (): string => tokens.pop() ?? '';
  const withOutermost = ({ steps, tests }: Pattern, change: Partial<Step>): Pattern => ({
    tests,
    steps: steps.map((step, i) => (i === steps.length - 1 ? { ...step, ...change } : step)),
  });

  function readParenthesized(): Pattern[] {
    const type = /^[a-zA-Z]/.test(peek()) ? snapshotType(take(), true) : undefined;
    let inner: Pattern[] =
      peek() === ')' || peek(2).startsWith('#') ? [{ steps: [], tests: [] }] : readChoices();
    while (peek(2).startsWith('#')) {
      const [, name = ''] = [take(), take(), take()];
      const values = [];
      while (peek().startsWith('"')) values.push(unquote(take()));
      const test = predicate(name, values);
      inner = inner.map(({ steps, tests }) => ({ steps, tests: [...tests, test] }));
      take();
    }
    if (take() !== ')')
      throw new Error(
        `highlights.scm: the API cannot match more than one child of ${type ?? 'a group'}`,
      );
    return type ? inner.map(({ steps, tests }) => ({ steps: [...steps, { type }], tests })) : inner;
  }

  function readChoices(): Pattern[] {
    const field = peek().endsWith(':') ? take().slice(0, -1) : undefined;
    const first = take();
    let choices: Pattern[] = [];
    if (first.startsWith('"'))
      choices = [{ steps: [{ type: snapshotType(unquote(first), false) }], tests: [] }];
    else if (first === '(') choices = readParenthesized();
    else if (first !== '[') throw new Error(`highlights.scm: the API cannot match ${first}`);
    else for (; peek() !== ']' || !take();) choices.push(...readChoices());
    const capture = peek().startsWith('@') ? take().slice(1) : undefined;
    return choices.map((choice) =>
      withOutermost(choice, { ...(field && { field }), ...(capture && { capture }) }),
    );
  }

  const patterns: Pattern[] = [];
  while (tokens.length) patterns.push(...readChoices());
  return patterns;
}
