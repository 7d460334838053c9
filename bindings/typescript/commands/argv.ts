// The words that a program receives. This follows PowerShell's NativeCommandParameterBinder.cs in
// its standard mode, short of expanding `~` and patterns.

import { argumentsOf, childOf, fieldOf } from '../syntax/navigate.js';
import type { Node } from '../syntax/snapshot.js';
import { constantOf, type Source, textsOf } from './constants.js';

const STOP_PARSING = '--%';
const ENVIRONMENT_VARIABLE = /%[^%]+%/;
const WHITE_SPACE = /[^\S\ufeff]|\x85/;

const splitAtSpaces = (text: string): string[] => text.split(' ').filter(Boolean);

/** Whether a blank stands outside the double quotes that the word holds. */
function needsQuotes(word: string): boolean {
  let isQuoted = false;
  for (let at = 0; at < word.length; at++) {
    if (word[at] === '"' && word[at - 1] !== '\\') isQuoted = !isQuoted;
    else if (!isQuoted && WHITE_SPACE.test(word.charAt(at))) return true;
  }
  return false;
}

/** At its first item without a blank, a comma list gives way to its own source text. */
function commaListWords({ snapshot }: Source, list: Node, items: string[]): string[] {
  const plain = items.findIndex((item) => item !== '' && !needsQuotes(item));
  return plain < 0 ? items : [...items.slice(0, plain), ...splitAtSpaces(snapshot.textOf(list))];
}

function wordsOf(source: Source, value: Node | undefined): string[] | undefined {
  if (value?.type === 'number') return [source.snapshot.textOf(value)];
  if (value?.type !== 'array_literal') return textsOf(source, value);
  const items = source.platform === '5.1' ? undefined : textsOf(source, value);
  return items && commaListWords(source, value, items);
}

function isStopParsing(source: Source, value: Node | undefined): boolean {
  const constant = constantOf(source, value);
  return !Array.isArray(constant) && constant?.value === STOP_PARSING;
}

/** `-a:b` is one word, and `-a: b` two. */
function boundWords(source: Source, bound: Node): string[] | undefined {
  const [name, value] = [fieldOf(bound, 'name'), fieldOf(bound, 'value')];
  if (!name || !value || isStopParsing(source, value)) return undefined;
  const prefix = source.snapshot.textOf(name);
  return wordsOf(source, value)
    ?.filter((word) => word !== prefix)
    .flatMap((word) => (name.end < value.start ? [prefix, word] : [prefix + word]));
}

const verbatimWords = (texts: string[] | undefined): string[] | undefined =>
  texts?.some((text) => ENVIRONMENT_VARIABLE.test(text))
    ? undefined
    : texts?.flatMap(splitAtSpaces);

function argumentWords(source: Source, argument: Node, isVerbatim: boolean): string[] | undefined {
  switch (argument.type) {
    case 'command_parameter':
      return [source.snapshot.textOf(argument)];
    case 'bound_parameter':
      return isVerbatim ? undefined : boundWords(source, argument);
    case 'stop_parsing': {
      const rest = childOf(argument, 'verbatim_argument');
      return rest ? verbatimWords([source.snapshot.textOf(rest)]) : [];
    }
    default:
      return isVerbatim ? verbatimWords(textsOf(source, argument)) : wordsOf(source, argument);
  }
}

/** Windows PowerShell joins the words into a line without escaping them. */
const survivesJoining = (word: string): boolean =>
  word !== '' && !word.includes('"') && !(word.endsWith('\\') && needsQuotes(word));

/** Null where any word is only known at run time. */
export function argvOf(source: Source, command: Node): string[] | null {
  const argv: string[] = [];
  let isVerbatim = false;
  for (const argument of argumentsOf(command)) {
    // Even in quotes, the mark is dropped and changes how later values are passed.
    if (isStopParsing(source, argument)) {
      isVerbatim = true;
      continue;
    }
    const words = argumentWords(source, argument, isVerbatim);
    if (!words) return null;
    for (const word of words) argv.push(word);
  }
  return source.platform !== '5.1' || argv.every(survivesJoining) ? argv : null;
}

/** Of one argument that no `--%` precedes; undefined where they are only known at run time. */
export const wordsOfArgument = (source: Source, argument: Node): string[] | undefined =>
  isStopParsing(source, argument) ? undefined : argumentWords(source, argument, false);
