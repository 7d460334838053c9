// Finds the `Place` of a cursor, in one pass over the text.

import type { Span } from '../project/project.js';
import { isLeadingKeyword, keywordOf, type Place, startsExpression, type Word } from './place.js';

export const CLOSERS: Record<string, string> = {
  '(': ')',
  '$(': ')',
  '@(': ')',
  '{': '}',
  '@{': '}',
  '[': ']',
  '"': '"',
  "'": "'",
  '@"': '\n"@',
  "@'": "\n'@",
};

const sticky = (...choices: RegExp[]): RegExp =>
  new RegExp(choices.map(({ source }) => source).join('|'), 'y');

const ESCAPE = /`(?:\r\n|[^])?/;
const BRACED_VARIABLE = /\$\{[^{}\r\n]*\}?/;
const PLAIN = /[^\s`$@(){}[\]"'‘-„|&;,=<]+/;
const TOKEN = sticky(/[^\S\r\n]+/, ESCAPE, BRACED_VARIABLE, /[$@]\(|@\{|&&|\|\|/, PLAIN, /[^]/);
const COMMENT = sticky(/#[^\r\n]*/, /<#[^]*?(?:#>|$)/);
const HERE_STRING_START = /@["'‘-„](?=[ \t]*[\r\n])/y;

/** For each kind of string: a run of its text, and what ends it. */
const STRINGS: Record<string, [text: RegExp, end: RegExp]> = {
  '"': [sticky(ESCAPE, /["“-„]{2}|\$\(|[^"“-„`$\r\n]+|[^"“-„]/), /["“-„]/y],
  "'": [/['‘-‛]{2}|[^'‘-‛\r\n]+|[\r\n]/y, /['‘-‛]/y],
  '@"': [sticky(ESCAPE, /\$\(|[^`$\r\n]+|\$|[\r\n](?!["“-„]@)/), /[\r\n]["“-„]@/y],
  "@'": [/[^\r\n]+|[\r\n](?!['‘-‛]@)/y, /[\r\n]['‘-‛]@/y],
};

/** How many unclosed brackets a closer may skip to find its own. */
const MOST_SKIPPED = 8;

const plainQuotes = (text: string): string => text.replace(/[“-„]/, '"').replace(/[‘-‛]/, "'");

/** What is known of a place while the scan is inside it. */
interface Frame extends Pick<Place, 'opener' | 'openedAt' | 'isClosed' | 'upstream'> {
  words: Span[];
  assignee: Span[] | undefined;
  previous: Span[];
  commasBefore: number;
  keys: Span[];
}

const newFrame = (opener: string, openedAt: number): Frame => ({
  opener,
  openedAt,
  isClosed: !opener,
  words: [],
  upstream: undefined,
  assignee: undefined,
  previous: [],
  commasBefore: 0,
  keys: [],
});

class Scan {
  #at = 0;
  readonly #frames = [newFrame('', 0)];
  /** Each frame that is open at the cursor, and a copy as it was then. Its lists still grow. */
  #atCursor: { live: Frame; copy: Frame }[] | undefined;

  constructor(
    private readonly text: string,
    private readonly cursor: number,
  ) {}

  run(): Place {
    while (this.#at < this.text.length) {
      const string = STRINGS[this.#top.opener];
      if (string) this.#readInString(...string);
      else this.#readInCode();
    }
    this.#remember();
    let place: Place | undefined;
    this.#atCursor?.forEach(({ live, copy }, depth, all) => {
      const end = all[depth + 1]?.copy.openedAt ?? this.cursor;
      place = this.#placeOf({ ...copy, isClosed: live.isClosed }, end, place);
    });
    return place as Place;
  }

  get #top(): Frame {
    return this.#frames.at(-1) as Frame;
  }

  #peek(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at;
    return pattern.exec(this.text)?.[0];
  }

  #textOf(span: Span | undefined): string {
    return span ? this.text.slice(span.startIndex, span.endIndex) : '';
  }

  #remember(): void {
    this.#atCursor ??= this.#frames.map((live) => ({ live, copy: { ...live } }));
  }

  /** Moves past a token, and gives where it started. */
  #take(token: string): number {
    const start = this.#at;
    this.#at += token.length;
    if (this.#at > this.cursor) this.#remember();
    return start;
  }

  #readInString(textPattern: RegExp, endPattern: RegExp): void {
    const token = this.#peek(textPattern);
    const { opener, openedAt } = this.#top;
    // A string that is being typed would otherwise swallow the lines below.
    const isCutShort =
      opener.length === 1 &&
      /^[\r\n]/.test(token ?? '') &&
      openedAt < this.cursor &&
      this.cursor <= this.#at;
    if (isCutShort) this.#remember();
    else this.#take(token ?? this.#peek(endPattern) ?? ' ');

    if (isCutShort || token === undefined) this.#leave(!isCutShort);
    else if (token === '$(') this.#frames.push(newFrame(token, this.#at - token.length));
  }

  #readInCode(): void {
    const frame = this.#top;
    const isInWord = frame.words.at(-1)?.endIndex === this.#at;
    const isInBareword = isInWord && !/[)}\]"',]/.test(this.text.charAt(this.#at - 1));
    const comment = isInBareword ? undefined : this.#peek(COMMENT);
    if (comment) return this.#readComment(comment);

    const token = plainQuotes(this.#peek(HERE_STRING_START) ?? this.#peek(TOKEN) ?? ' ');
    const start = this.#take(token);
    if (/^[\r\n]$/.test(token)) this.#endLine(frame);
    else if (/^`?\s/.test(token) && token !== '` ') return;
    else if ([';', '&&', '||'].includes(token)) this.#endStatement(frame);
    else if (token === '|') this.#pipe(frame);
    else if (token === ',') this.#comma(frame, start);
    else if (token === '=' && this.#mayAssign(frame)) this.#assign(frame);
    else if (')}]'.includes(token)) this.#close(token);
    else {
      this.#addToWord(frame, start);
      if (Object.hasOwn(CLOSERS, token)) this.#frames.push(newFrame(token, start));
    }
  }

  #readComment(comment: string): void {
    const isBlock = comment.startsWith('<');
    const hasEnd = isBlock && comment.length >= 4 && comment.endsWith('#>');
    const end = this.#at + comment.length;
    if (this.#at < this.cursor && (hasEnd ? this.cursor < end : this.cursor <= end)) {
      this.#frames.push({ ...newFrame(isBlock ? '<#' : '#', this.#at), isClosed: true });
      this.#remember();
      this.#frames.pop();
    }
    this.#take(comment);
  }

  #addToWord(frame: Frame, startIndex: number): void {
    const last = frame.words.at(-1);
    if (last?.endIndex === startIndex && this.text[last.startIndex] !== ',') {
      last.endIndex = this.#at;
      return;
    }
    const word = { startIndex, endIndex: this.#at };
    const isKey = !frame.assignee && (!last || this.text[last.startIndex] === ',');
    if (isKey) frame.keys.push(word);
    frame.words.push(word);
  }

  #comma(frame: Frame, startIndex: number): void {
    frame.commasBefore++;
    const separatesEntries = frame.opener === '(' && frame.assignee;
    if (separatesEntries) this.#endStatement(frame);
    else frame.words.push({ startIndex, endIndex: this.#at });
  }

  #mayAssign({ opener, words, assignee }: Frame): boolean {
    const first = this.#textOf(words[0]).slice(0, 20);
    const isInAttribute = opener === '(' && this.#frames.at(-2)?.opener === '[';
    const isKey = !assignee && (opener === '@{' || isInAttribute);
    return isKey || startsExpression(first) || /^(?:hidden|static)$/i.test(first);
  }

  #assign(frame: Frame): void {
    frame.assignee = frame.words;
    frame.words = [];
  }

  #pipe(frame: Frame): void {
    // A pipe may also start the line after its pipeline.
    const words = frame.words.length ? frame.words : frame.previous;
    const startIndex = (frame.upstream ?? words[0])?.startIndex ?? this.#at;
    frame.upstream = { startIndex, endIndex: words.at(-1)?.endIndex ?? startIndex };
    frame.words = [];
  }

  #endLine(frame: Frame): void {
    const last = frame.words.at(-1);
    if (!last || this.text[last.startIndex] === ',') return;
    if (frame.opener === '[') this.#leave(false);
    this.#endStatement(this.#top);
  }

  #endStatement(frame: Frame): void {
    const { words, upstream } = frame;
    frame.previous = upstream ? [upstream, ...words] : words;
    frame.words = [];
    frame.upstream = frame.assignee = undefined;
  }

  #close(closer: string): void {
    const nearest = this.#frames.slice(-MOST_SKIPPED).reverse();
    const skipped = nearest.findIndex(({ opener }) => CLOSERS[opener] === closer);
    if (skipped < 0) return;
    for (let count = 0; count < skipped; count++) this.#leave(false);
    const { opener } = this.#top;
    this.#leave(true);
    const { words, upstream } = this.#top;
    const first = this.#textOf(words[0]).slice(0, 20);
    if (opener === '{' && keywordOf(first, upstream)) this.#endStatement(this.#top);
  }

  #leave(isClosed: boolean): void {
    (this.#frames.pop() as Frame).isClosed = isClosed;
    const word = this.#top.words.at(-1);
    if (word) word.endIndex = this.#at;
  }

  #placeOf(frame: Frame, end: number, outer: Place | undefined): Place {
    const toWord = (span: Span): Word => ({ ...span, text: this.#textOf(span) });
    const words = frame.words.map(toWord);
    const touches = (word: Word): boolean =>
      word.text !== ',' && word.startIndex <= end && end <= word.endIndex;
    const isText = Object.hasOwn(STRINGS, frame.opener) || frame.opener.endsWith('#');
    const textStart = isText ? frame.openedAt + frame.opener.length : undefined;
    const startIndex = textStart ?? words.find(touches)?.startIndex ?? end;
    const before = words.filter((word) => word.endIndex <= end && !touches(word));
    return {
      ...frame,
      outer,
      before: before.slice(innerStatementStart(before)),
      current: toWord({ startIndex, endIndex: end }),
      after: words.filter((word) => word.startIndex >= end && !touches(word)),
      assignee: frame.assignee?.map(toWord),
      previous: frame.previous.map(toWord),
      otherKeys: frame.keys
        .filter((key) => key.startIndex !== startIndex)
        .map((key) => this.#textOf(key)),
    };
  }
}

/** Skips `return`, a loop's label, and the `$item in` of a `foreach`. */
function innerStatementStart([first, second]: Word[]): number {
  if (first && (isLeadingKeyword(first.text) || /^:\w/.test(first.text))) return 1;
  return first?.text.startsWith('$') && second?.text.toLowerCase() === 'in' ? 2 : 0;
}

export const placeAt = (text: string, cursor: number): Place => new Scan(text, cursor).run();
