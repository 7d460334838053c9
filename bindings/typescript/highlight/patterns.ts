// Reads the part of Tree-sitter's query language that queries/highlights.scm keeps to: chains of
// one child for each level, with a capture on the innermost. Matching these on a snapshot is
// several times faster than fetching captures from a runtime, and stays linear at any depth.

import { snapshotType, type SnapshotType } from '../syntax/node.js';

export interface Step {
  type: SnapshotType;
  field?: string | undefined;
  capture?: string | undefined;
}

type TextTest = (text: string) => boolean;

export interface Pattern {
  /** From the innermost node outwards. */
  steps: Step[];
  /** Of the captured node's text. */
  tests: TextTest[];
}

const COMMENT = ';.*';
const STRING = '"(?:\\\\.|[^"\\\\])*"';
const BRACKET = '[()[\\]]';
const WORD = '[^\\s()[\\]";]+';
const TOKEN = new RegExp([COMMENT, STRING, BRACKET, WORD].join('|'), 'g');

const STRING_ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', 0: '\0' };

function unquote(token: string): string {
  const unescape = (_: string, character: string): string => STRING_ESCAPES[character] ?? character;
  return token.slice(1, -1).replace(/\\(.)/g, unescape);
}

const unsupported = (what: string): Error =>
  new Error(`highlights.scm: the API cannot match ${what}`);

const isAnyOf =
  (values: string[]): TextTest =>
  (text) =>
    values.includes(text);

const PREDICATES: Partial<Record<string, (values: string[]) => TextTest>> = {
  '#eq?': isAnyOf,
  '#any-of?': isAnyOf,
  '#match?': ([source = '']) => {
    const expression = new RegExp(source);
    return (text) => expression.test(text);
  },
};

function predicate(name: string, values: string[]): TextTest {
  const test = PREDICATES[name.replace('#not-', '#')]?.(values);
  if (!test) throw unsupported(name);
  return name.startsWith('#not-') ? (text) => !test(text) : test;
}

function withOutermost({ steps, tests }: Pattern, change: Partial<Step>): Pattern {
  return { tests, steps: steps.with(-1, { ...(steps.at(-1) as Step), ...change }) };
}

class QueryReader {
  /** The next one is last. */
  readonly #tokens: string[];

  constructor(query: string) {
    this.#tokens = (query.match(TOKEN) ?? []).filter((token) => !token.startsWith(';')).reverse();
  }

  get isDone(): boolean {
    return this.#tokens.length === 0;
  }

  /** `field: node @capture`, where the node may be a list of choices. */
  readChoices(): Pattern[] {
    const field = this.#peek().endsWith(':') ? this.#take().slice(0, -1) : undefined;
    const choices = this.#readNode();
    const capture = this.#peek().startsWith('@') ? this.#take().slice(1) : undefined;
    const change = { ...(field && { field }), ...(capture && { capture }) };
    return choices.map((choice) => withOutermost(choice, change));
  }

  #readNode(): Pattern[] {
    const first = this.#take();
    if (first === '(') return this.#readParenthesized();
    if (first.startsWith('"')) {
      return [{ steps: [{ type: snapshotType(unquote(first), false) }], tests: [] }];
    }
    if (first !== '[') throw unsupported(first);
    const choices: Pattern[] = [];
    while (this.#peek() !== ']') choices.push(...this.readChoices());
    this.#take();
    return choices;
  }

  #readParenthesized(): Pattern[] {
    const type = /^[a-zA-Z]/.test(this.#peek()) ? snapshotType(this.#take(), true) : undefined;
    const hasChild = this.#peek() !== ')' && !this.#isAtPredicate();
    const children = hasChild ? this.readChoices() : [{ steps: [], tests: [] }];
    const ownTests: TextTest[] = [];
    while (this.#isAtPredicate()) ownTests.push(this.#readPredicate());
    if (this.#take() !== ')') throw unsupported(`more than one child of ${type ?? 'a group'}`);
    return children.map(({ steps, tests }) => ({
      steps: type ? [...steps, { type }] : steps,
      tests: [...tests, ...ownTests],
    }));
  }

  #isAtPredicate(): boolean {
    return this.#peek(2).startsWith('#');
  }

  /** `(#name? @capture "value" …)` */
  #readPredicate(): TextTest {
    const [, name] = [this.#take(), this.#take(), this.#take()];
    const values: string[] = [];
    while (this.#peek().startsWith('"')) values.push(unquote(this.#take()));
    this.#take();
    return predicate(name, values);
  }

  #peek(ahead = 1): string {
    return this.#tokens.at(-ahead) ?? '';
  }

  #take(): string {
    return this.#tokens.pop() ?? '';
  }
}

/** One pattern for each choice in the query, in order. */
export function readPatterns(query: string): Pattern[] {
  const reader = new QueryReader(query);
  const patterns: Pattern[] = [];
  while (!reader.isDone) patterns.push(...reader.readChoices());
  if (!patterns.every(({ steps }) => steps[0]?.capture)) {
    throw unsupported('a pattern without a capture on its innermost node');
  }
  return patterns;
}
