// Where a cursor stands. Half-typed code often has no useful tree, so this reads only brackets,
// quotes and words, which are there from the first keystroke.

import type { Span } from '../project/project.js';

/** A run of text with no space in it but inside brackets and quotes, such as `$a.F(1, 2).Le`. */
export interface Word extends Span {
  text: string;
}

/** The script, or a bracket, string or comment that is open at the cursor. */
export interface Place {
  /** Such as `(`, `@{`, `"` or `<#`. Empty for the script. */
  opener: string;
  openedAt: number;
  isClosed: boolean;
  outer: Place | undefined;
  /** The words of the command or expression before the current one. A comma is a word. */
  before: Word[];
  /** Up to the cursor, or to the opener of the next place inward. It may be empty. */
  current: Word;
  after: Word[];
  /** The pipeline up to the last `|`. */
  upstream: Span | undefined;
  /** The words before an `=`. */
  assignee: Word[] | undefined;
  /** The words of the previous statement, which may be the head of a brace on a new line. */
  previous: Word[];
  commasBefore: number;
  /** In a hashtable or an attribute's arguments, the first word of each other entry. */
  otherKeys: string[];
}

const DASH = /^[-–—―]/;
const EXPRESSION_START = /^(?:[$@(['"‘-„{!,+]|[-–—―]|\.?\d[\w.]*(?:$|[^\w-]))/;

/** After these, a new command or expression starts. */
const LEADING_KEYWORD = /^(?:return|throw|exit)$/i;
const STATEMENT_KEYWORDS = `begin break catch class clean configuration continue data do
  dynamicparam else elseif end enum filter finally for foreach function if param process switch trap
  try until using while workflow`.split(/\s+/);

export const startsWithDash = (text: string): boolean => DASH.test(text);

export const startsExpression = (text: string): boolean => EXPRESSION_START.test(text);

export const isLeadingKeyword = (text: string): boolean => LEADING_KEYWORD.test(text);

/** The end of a word. A pattern that ends in `$` would be tried from each of its characters. */
export const tailOf = ({ text }: Word): string => text.slice(-200);

export const isString = ({ opener }: Place): boolean => /["']/.test(opener);

export const unquoted = (text: string): string => text.replace(/^['"‘-„]|['"‘-„]$/g, '');

/** The keyword that a statement starts with, in lower case. After a pipe, `foreach` is none. */
export function keywordOf(first: string | undefined, upstream?: Span): string | undefined {
  const keyword = /^[a-z]+(?=$|[({])/i.exec(first ?? '')?.[0].toLowerCase();
  return keyword && !upstream && STATEMENT_KEYWORDS.includes(keyword) ? keyword : undefined;
}

/** The words that lead up to a place's opener, such as `class A : B` or `if`. */
export function headOf({ outer }: Place): Word[] {
  if (!outer) return [];
  const words = outer.current.text ? [...outer.before, outer.current] : outer.before;
  return words.length || outer.assignee || outer.upstream ? words : outer.previous;
}

export const keywordBefore = (place: Place): string | undefined =>
  keywordOf(headOf(place)[0]?.text, place.outer?.upstream);

export const isAttributeArguments = ({ opener, outer }: Place): boolean =>
  opener === '(' && outer?.opener === '[' && /^[\w.]+$/.test(outer.current.text);

export const isMethodArguments = ({ opener, outer }: Place): boolean =>
  opener === '(' && outer !== undefined && /[^\s.](?:\.|::)\w+$/.test(tailOf(outer.current));

/** Whether a place holds statements, rather than keys, members, a type or a list. */
export function holdsStatements(place: Place): boolean {
  if (place.assignee) return !isAttributeArguments(place);
  if (place.opener === '{') return !/^(?:class|enum|switch)$/.test(keywordBefore(place) ?? '');
  if (place.opener !== '(') return ['', '$(', '@('].includes(place.opener);
  const isInClass = place.outer?.opener === '{' && keywordBefore(place.outer) === 'class';
  const declaresParameters =
    /^(?:param|function|filter)$/.test(keywordBefore(place) ?? '') ||
    headOf(place).at(-1)?.text.toLowerCase().endsWith('param') ||
    (isInClass && !place.outer?.assignee);
  return !declaresParameters && !isAttributeArguments(place) && !isMethodArguments(place);
}

/** A command around the cursor. */
export interface Call {
  name: Word;
  /** The arguments before the current word. */
  before: Word[];
  current: Word;
  after: Word[];
  upstream: Span | undefined;
}

/** Undefined unless the cursor is among a command's arguments. */
export function callAt(place: Place): Call | undefined {
  const [first, ...rest] = place.before;
  if (!first || !holdsStatements(place)) return undefined;
  const hasOperator = first.text === '&' || first.text === '.';
  const isCommand = !startsExpression(first.text) && !keywordOf(first.text, place.upstream);
  const name = hasOperator ? rest.shift() : isCommand ? first : undefined;
  const { current, after, upstream } = place;
  return name && { name, before: rest, current, after, upstream };
}

/** From the innermost to the script. */
export function* outwardFrom(place: Place): Generator<Place> {
  for (let at: Place | undefined = place; at; at = at.outer) yield at;
}
