// Parts the record of a session into prompts, typed commands and output.

import type { Span } from './ranges.js';
import { type Opening, TypedLines } from './typed-lines.js';

/** A prompt, or a line of output. */
export interface Aside extends Span {
  kind: 'prompt' | 'output';
}

export interface Transcript {
  text: string;
  /** As long as `text`, with the same line feeds, and with blanks for all that was not typed. */
  code: string;
  /** In order. */
  asides: Aside[];
  /** What a command left open, and `code` closes so that the next command is read by itself. */
  unclosed: Opening[];
}

/** `[server]: `, `[DBG]: `, `(venv) `, `server\`. */
const LABELS = String.raw`(?:\[[^\]]{1,200}\]:? ?|\([\w.-]{1,200}\) |[\w-]{1,63}\\){0,5}`;
const LOCATION = String.raw`(?:[\w.\\-]{1,200}:|[/\\~\[])[^>]*`;
const POWERSHELL_PROMPT = String.raw`PS(?: ${LOCATION}| )?>+`;
/** Without blanks and dots, so that a program's path and its redirection are none. */
const BARE_PROMPT = String.raw`[A-Za-z]:\\[^\s<>|.]*>+`;
const PROMPT = new RegExp(String.raw`^(\s*)${LABELS}(?:${POWERSHELL_PROMPT}|${BARE_PROMPT}) ?`);
const CONTINUATION_PROMPT = /^\s*>> ?/;

/** Lines that go on with a command which looked whole, each with how that command must end. */
const SEQUELS: [end: RegExp, line: RegExp][] = [
  [/\}\s*$/, /^\s*(?:elseif\s*\(|(?:else|finally)\s*(?:\{|$)|catch\s*(?:[[{]|$))/i],
  [/^[\s}]*(?:function|filter|class|enum|if|else|for|while|switch|try|catch|finally)/i, /^\s*\{/],
  [/\S/, /^\s+\| *[a-z%?]/i],
];

const DEFINITION = String.raw`(?:function|filter|workflow|class|enum|using|param)\b`;
const STARTS_AS_CODE = new RegExp(String.raw`^\s*(?:[$#[@(]|<#|${DEFINITION}|[a-z]+-[a-z])`, 'i');

interface Line {
  start: number;
  text: string;
  /** The length of a prompt that starts a command; 0 if there is none. */
  prompt: number;
}

/** A prompt that is indented further than the first is output, such as an example in help. */
function linesOf(text: string, mayStartAsScript: boolean): Line[] {
  const script = mayStartAsScript ? new TypedLines() : undefined;
  let margin: number | undefined;
  return Array.from(text.matchAll(/[^\r\n]+/g), ({ 0: line, index: start }) => {
    const inScript = margin === undefined ? script : undefined;
    const [prompt = '', indent = ''] = (!inScript?.isInText && PROMPT.exec(line)) || [];
    if (prompt) margin ??= indent.length;
    else inScript?.add(line, start);
    return { start, text: line, prompt: indent.length <= (margin ?? 0) ? prompt.length : 0 };
  });
}

interface Entry {
  /** For each line of the command, the length of its prompt. */
  prompts: number[];
  open: Opening[];
}

/** Lines without `>>` count only if they complete the command. Else they are its error message. */
function readEntry(lines: Line[], first: number): Entry {
  const typed = new TypedLines();
  const prompts: number[] = [];
  let certain = 0;
  let last = '';
  for (let line; (line = lines[first + prompts.length]);) {
    const { start, text } = line;
    if (prompts.length > 0 && line.prompt) break;
    const prompt = line.prompt || (CONTINUATION_PROMPT.exec(text)?.[0].length ?? 0);
    const isSequel = SEQUELS.some(([end, next]) => next.test(text) && end.test(last));
    if (!prompt && !typed.needsMore && !isSequel) break;
    last = text.slice(prompt);
    typed.add(last, start + prompt);
    prompts.push(prompt);
    if (prompt || !typed.needsMore) certain = prompts.length;
  }
  if (certain === prompts.length) return { prompts, open: typed.open };
  const { open } = readEntry(lines.slice(first, first + certain), 0);
  return { prompts: prompts.slice(0, certain), open };
}

// Prompts and output have different blanks, so that any change of roles is a change of the code.
const blankPrompt = (length: number, start = ''): string => start.padEnd(length, '\t');
const blankOutput = (length: number): string => ' '.repeat(length);

/** A here-string ends only at a line's start. A carriage return gives it one, and adds no row. */
const blankContinuation = (length: number, typed: string): string =>
  /^['"‘-„]@/.test(typed) ? `${blankPrompt(length - 1)}\r` : blankPrompt(length);

/** What stands in the next prompt's place to end a command. */
const terminatorOf = (open: Opening[]): string =>
  open.reduce((rest, { closer }) => (closer.endsWith('@') ? '\r' : '') + closer + rest, ';');

/** With `mayStartAsScript`, the lines before any prompt are code, unless they read as a banner. */
export function readTranscript(text: string, mayStartAsScript: boolean): Transcript {
  const lines = linesOf(text, mayStartAsScript);
  const firstPrompt = lines.findIndex(({ prompt }) => prompt > 0);
  const transcript: Transcript = { text, code: '', asides: [], unclosed: [] };
  const setAside = (kind: Aside['kind'], start: number, blanks: string): void => {
    transcript.code += text.slice(transcript.code.length, start) + blanks;
    transcript.asides.push({ kind, start, end: start + blanks.length });
  };

  let place = 0;
  if (mayStartAsScript && firstPrompt < 0) place = lines.length;
  else if (mayStartAsScript && STARTS_AS_CODE.test(text)) place = firstPrompt;

  let previous: Entry | undefined;
  for (let line; (line = lines[place]); place++) {
    if (!line.prompt) {
      if (line.text.trim()) setAside('output', line.start, blankOutput(line.text.length));
      continue;
    }
    const terminator = previous ? terminatorOf(previous.open) : '';
    const hasRoom = terminator.length <= line.prompt;
    if (hasRoom) transcript.unclosed.push(...(previous?.open.slice(-1) ?? []));
    setAside('prompt', line.start, blankPrompt(line.prompt, hasRoom ? terminator : ';'));
    previous = readEntry(lines, place);
    for (const prompt of previous.prompts.slice(1)) {
      const { start, text: typed } = lines[++place] as Line;
      if (prompt) setAside('prompt', start, blankContinuation(prompt, typed.slice(prompt)));
    }
  }
  transcript.code += text.slice(transcript.code.length);
  return transcript;
}

/** The place in `asides` of the first that ends after an index. */
export function asideAfter({ asides }: Transcript, index: number): number {
  let [low, high] = [0, asides.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((asides[middle] as Aside).end > index) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** A span's text without the prompts and output in it. */
export function typedText(transcript: Transcript, { start, end }: Span): string {
  let typed = '';
  let at = start;
  for (let place = asideAfter(transcript, start), aside; (aside = transcript.asides[place++]);) {
    if (aside.start >= end) break;
    typed += transcript.text.slice(at, aside.start);
    at = aside.end;
  }
  return typed + transcript.text.slice(at, end);
}
