// Forms of other languages that are valid PowerShell too, and mean something else there.

import { fieldOf, previousOf } from '../../syntax/navigate.js';
import { replace, suggestion } from '../fixes.js';
import { quote } from '../report.js';
import { type Check, topic } from '../topic.js';

/** `1: { }` and `default: { }` match the texts `1:` and `default:`. */
const checkCaseLabel: Check = (clause, { snapshot }, report) => {
  const pattern = fieldOf(clause, 'pattern');
  if (pattern?.type !== 'bareword' || !/^(?:default|\d+):$/i.test(snapshot.textOf(pattern))) return;
  const colon = { start: pattern.end - 1, end: pattern.end };
  const message = 'the colon is part of the text to match; a clause of a `switch` takes none';
  report('foreign-syntax', pattern, message, suggestion('Remove the colon', replace(colon, '')));
};

/** `a &> b` starts a job, and then runs a command named `>`. */
const checkBothStreams: Check = (job, { snapshot }, report) => {
  if (snapshot.text[job.end] !== '>') return;
  const sign = { start: job.end - 1, end: job.end + 1 };
  const message = '`&` starts a job here; to redirect every stream write `*>`';
  report('foreign-operator', sign, message, suggestion('Write *>', replace(sign, '*>')));
};

/** Common static members. The object that describes a type has none of these names. */
const STATIC_MEMBERS = new Set(
  `abs ceiling combine empty exists floor format isnullorempty isnullorwhitespace join max maxvalue
  min minvalue new newguid newline now parse pi pow readalltext readline round sqrt today tryparse
  utcnow writealltext writeline`.split(/\s+/),
);

/** `[DateTime].Now` is null. */
const checkDotAfterType: Check = (access, { snapshot }, report) => {
  const owner = access.children[0];
  const member = owner?.type === 'type_literal' && fieldOf(access, 'member');
  const dot = member && previousOf(member);
  if (!dot || dot.type !== '.') return;
  if (!STATIC_MEMBERS.has(snapshot.textOf(member).toLowerCase())) return;
  const fault = `a dot looks for ${quote(snapshot, member)} on the object that describes the type`;
  const fix = suggestion('Write ::', replace(dot, '::'));
  report('foreign-operator', dot, `${fault}; a static member follows \`::\``, fix);
};

/** A scope or one of these drives may have a name that starts with a dash. */
const PREFIXES = /^(?:alias|function|variable|env|global|script|local|private|using)$/i;
const DEFAULTED = /^\$\{(\w+):-/;

/** `${name:-default}` reads `-default` from a drive. */
const checkDefaultValue: Check = (variable, { snapshot }, report) => {
  if (snapshot.text[variable.start + 1] !== '{') return;
  const [, name] = DEFAULTED.exec(snapshot.textOf(variable)) ?? [];
  if (!name || PREFIXES.test(name)) return;
  const fault = `\`${name}:\` is read as a drive here`;
  report('foreign-syntax', variable, `${fault}; for a default write \`$${name} ?? 'value'\``);
};

export const checkForeignForms = topic({
  local: {
    switch_clause: checkCaseLabel,
    background_statement: checkBothStreams,
    member_expression: checkDotAfterType,
    method_call: checkDotAfterType,
    variable: checkDefaultValue,
  },
});
