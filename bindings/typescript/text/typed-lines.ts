// Follows the quotes and brackets of a command line by line, to tell whether a console would ask
// for more. Asking the parser after each line would take quadratic time.

/** What has been opened and not closed. */
export interface Opening {
  index: number;
  opener: string;
  closer: string;
}

const CLOSERS: Record<string, string> = {
  '(': ')',
  '$(': ')',
  '{': '}',
  "'": "'",
  '"': '"',
  "@'": "'@",
  '@"': '"@',
  '<#': '#>',
};

const anyOf = (patterns: string[]): RegExp => new RegExp(patterns.join('|'), 'g');

const STARTS_TOKEN = String.raw`(?<![^\s;|&(){},='"])`;
const ESCAPE = '`.';
const IN_CODE = anyOf([
  ESCAPE,
  String.raw`\$\{[^{}]*\}`,
  String.raw`${STARTS_TOKEN}(?:<#|#.*|--%[^|]*)`,
  String.raw`@['"](?=\s*$)`,
  `['"(){}]`,
]);

/** What matters inside each kind of text, by its closer. */
const IN_TEXT: Record<string, RegExp> = {
  "'": /'/g,
  '"': anyOf([ESCAPE, String.raw`\$\(`, '"']),
  "'@": /^'@/g,
  '"@': /^"@/g,
  '#>': /#>/g,
};

const WORD_OPERATOR = '-(?:and|x?or|f|join|[ic]?(?:eq|ne|[gl][te]|replace|(?:not)?(?:like|match)))';
/** After these a statement needs more. A lone sign may be an argument, as in `cd -` and `ls *`. */
const OPEN_END = new RegExp(
  String.raw`(?:[|,${'`'}]|&&|[\w\])}'"] [-+*/?]*=|[\d\])}'"] \+|\$\w+ \+|\s${WORD_OPERATOR})$`,
  'i',
);
const LONGEST_OPEN_END = 80;

const withPlainQuotes = (line: string): string =>
  line.replace(/[‘-‛]/g, "'").replace(/[“-„]/g, '"');

export class TypedLines {
  /** From the outermost in. */
  readonly open: Opening[] = [];
  #endsInOperator = false;

  get needsMore(): boolean {
    return this.open.length > 0 || this.#endsInOperator;
  }

  /** Whether the next line starts inside a string or a comment. */
  get isInText(): boolean {
    return Object.hasOwn(IN_TEXT, this.open.at(-1)?.closer ?? '');
  }

  /** Takes a line without its line end, and the index where it starts. */
  add(source: string, start: number): void {
    const line = withPlainQuotes(source);
    let codeEnd = line.length;
    for (let at = 0; ;) {
      const closer = this.open.at(-1)?.closer ?? '';
      const pattern = IN_TEXT[closer] ?? IN_CODE;
      pattern.lastIndex = at;
      const match = pattern.exec(line);
      if (!match) break;
      const [mark] = match;
      at = pattern.lastIndex;
      const closerOfMark = CLOSERS[mark];
      if (mark === closer) this.open.pop();
      else if (mark.startsWith('#')) codeEnd = match.index;
      else if (closerOfMark)
        this.open.push({ index: start + match.index, opener: mark, closer: closerOfMark });
    }
    const code = line.slice(0, codeEnd).trimEnd();
    if (code) this.#endsInOperator = OPEN_END.test(code.slice(-LONGEST_OPEN_END));
  }
}
