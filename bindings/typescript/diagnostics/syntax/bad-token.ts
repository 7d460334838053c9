// Failures where the text that could not be read is wrong in itself.

import { DOUBLE_QUOTES, isSingleQuote, SINGLE_QUOTES } from '../../text/characters.js';
import { explainEscapesIn } from '../escapes.js';
import { replace, suggestion } from '../fixes.js';
import type { Failure } from './failures.js';
import { applyFirst, type Rule } from './rules.js';

const QUOTES = SINGLE_QUOTES + DOUBLE_QUOTES;
const NAME_CHARACTERS = '\\p{L}\\p{Nd}_?';

const badEscape: Rule = ({ snapshot, next, token }) =>
  isSingleQuote(token[0]) ? undefined : explainEscapesIn(snapshot, next);

const finalBacktick: Rule = ({ snapshot, next, token }) => {
  if (token !== '`' || next.end < snapshot.text.length) return undefined;
  return ['invalid-escape', next, 'the script ends with a backtick, which has nothing to escape'];
};

const BAD_BRACED_VARIABLES: [form: RegExp, message: string][] = [
  [/^\$\{\}$/, 'a variable in braces needs a name'],
  [/^\$\{(?:[^`{}]|`.)*\{/, "a `{` in a variable's name needs a backtick before it"],
  [/^\$\{[^}]*$/, "missing `}` at the end of the variable's name"],
];

const badBracedVariable: Rule = ({ next, token }) => {
  const [, message] = BAD_BRACED_VARIABLES.find(([form]) => form.test(token)) ?? [];
  return message ? ['invalid-variable', next, message] : undefined;
};

const SIGIL = '[$@]\\{?';
const LONE_DRIVE = new RegExp(`^${SIGIL}([${NAME_CHARACTERS}]*):(?![${NAME_CHARACTERS}:])`, 'u');

/** `"$name: text"` */
const driveWithoutName: Rule = ({ snapshot, next: { start }, token }) => {
  const [written, drive] = LONE_DRIVE.exec(token) ?? [];
  if (!written) return undefined;
  const mayBeVariable = drive && !token.includes('{');
  const hint = mayBeVariable ? `; for the variable and then a colon, write \`\${${drive}}:\`` : '';
  const span = { start, end: start + written.length };
  const braced = `\${${drive ?? ''}}:`;
  const isInString = snapshot.text.slice(Math.max(0, start - 200), start).includes('"');
  const fix =
    mayBeVariable && isInString ? suggestion(`Write ${braced}`, replace(span, braced)) : undefined;
  return ['invalid-variable', span, `missing a variable name after \`${written}\`${hint}`, fix];
};

const HERE_HEADER = new RegExp(`^@[${QUOTES}]`);
const MORE_ON_LINE = /^[^\S\r\n]*\S/;

const textAfterHereHeader: Rule = ({ snapshot, next, token }) => {
  const rest = snapshot.text.slice(next.start + 2, next.start + 200);
  if (!HERE_HEADER.test(token) || !MORE_ON_LINE.test(rest)) return undefined;
  return ['invalid-here-string', next, `nothing may follow \`${token.slice(0, 2)}\` on its line`];
};

const LONE_AT_SIGN = new RegExp(`^@(?![${NAME_CHARACTERS}$^:({${QUOTES}])`, 'u');

const loneAtSign: Rule = ({ next, token }) => {
  if (!LONE_AT_SIGN.test(token)) return undefined;
  const message = 'an `@` must start a splat, an array, a hashtable or a here-string';
  return ['unexpected-token', next, message];
};

function startsStatement({ snapshot, previous, next }: Failure): boolean {
  if (!previous?.isNamed) return true;
  const isOnNewLine = snapshot.lineOf(previous.end) < snapshot.lineOf(next.start);
  return isOnNewLine || /[)}]/.test(snapshot.text.charAt(previous.end - 1));
}

const lateUsing: Rule = (failure) => {
  if (!/^using$/i.test(failure.token) || !startsStatement(failure)) return undefined;
  const message = 'a `using` statement must come before all others in the script';
  return ['misplaced-using', failure.next, message];
};

const reservedKeyword: Rule = (failure) => {
  const { next, token } = failure;
  if (!/^(?:from|define|var)$/i.test(token) || !startsStatement(failure)) return undefined;
  const advice = 'to run a command of that name, put `&` before it';
  return ['reserved-keyword', next, `\`${token}\` is a reserved keyword; ${advice}`];
};

const RULES = [
  badEscape,
  finalBacktick,
  badBracedVariable,
  driveWithoutName,
  textAfterHereHeader,
  loneAtSign,
  lateUsing,
  reservedKeyword,
];

export const explainBadToken: Rule = (failure) => applyFirst(RULES, failure);
