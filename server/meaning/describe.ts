// Commands, parameters and members in words, for hovers, completions and signatures.

import {
  type Command,
  isSwitch,
  type Member,
  type Overload,
  type Parameter,
} from '../facts/model.js';
import { shortNameOf } from '../facts/types.js';
import { membershipOf, positionalsOf, setsOf } from '../reading/binding.js';

/** Nothing in it is markup. */
export interface Description {
  code?: string;
  paragraphs: string[];
  /** Only from the facts, never from a script. */
  helpUrl?: string;
}

export interface Signature {
  label: string;
  /** Where each parameter stands in the label. */
  parameters: { start: number; end: number; description?: Description }[];
}

const LONGEST_DEFAULT = 60;
const WIDEST_SYNTAX = 80;

const present = (texts: (string | false | undefined)[]): string[] =>
  texts.filter((text): text is string => Boolean(text));

function signatureFrom(head: string, pieces: string[], separator: string, tail = ''): Signature {
  let start = head.length;
  const parameters = pieces.map((piece) => {
    const place = { start, end: start + piece.length };
    start = place.end + separator.length;
    return place;
  });
  return { label: `${head}${pieces.join(separator)}${tail}`.trimEnd(), parameters };
}

/** As `Get-Help` writes it: `[[-Path] <string[]>]`. */
function syntaxOf(parameter: Parameter, set: string): string {
  const { position, mandatory } = membershipOf(parameter, set) ?? {};
  const name = position === undefined ? `-${parameter.name}` : `[-${parameter.name}]`;
  const value = isSwitch(parameter) ? '' : ` <${shortNameOf(parameter.type ?? 'object')}>`;
  return mandatory ? `${name}${value}` : `[${name}${value}]`;
}

/** The positional ones first, then the other mandatory ones. */
export function parametersIn(command: Command, set: string): Parameter[] {
  const members = command.parameters.filter((each) => membershipOf(each, set));
  const mandatory = members.filter((each) => membershipOf(each, set)?.mandatory);
  return [...new Set([...positionalsOf(command, set), ...mandatory, ...members])];
}

/** `extra` is a common parameter that should be spelt out. */
export function commandSignature(command: Command, set: string, extra?: Parameter): Signature {
  const parameters = [...parametersIn(command, set), ...(extra ? [extra] : [])];
  const pieces = parameters.map((each) => syntaxOf(each, set));
  const signature = signatureFrom(`${command.name} `, pieces, ' ');
  signature.parameters.forEach((place, at) => {
    place.description = { paragraphs: describeParameter(parameters[at] as Parameter).paragraphs };
  });
  return signature;
}

function wrappedSyntax(command: Command, set: string): string {
  const lines = [command.name];
  const pieces = parametersIn(command, set).map((each) => syntaxOf(each, set));
  if (command.commonParameters.length) pieces.push('[<CommonParameters>]');
  for (const piece of pieces) {
    const longer = `${lines.at(-1)} ${piece}`;
    if (longer.length <= WIDEST_SYNTAX) lines[lines.length - 1] = longer;
    else lines.push(`    ${piece}`);
  }
  return lines.join('\n');
}

export function describeCommand(command: Command): Description {
  const { help, module, helpUrl, outputs = [] } = command;
  const documented = command.parameters.filter((parameter) => parameter.help);
  return {
    code: setsOf(command)
      .map((set) => wrappedSyntax(command, set))
      .join('\n'),
    paragraphs: present([
      help?.synopsis,
      help?.description,
      documented.map(({ name, help }) => `-${name}: ${help}`).join('\n'),
      outputs.length > 0 && `Output: ${[...new Set(outputs.map(shortNameOf))].join(', ')}`,
      module && `Module: ${module}`,
    ]),
    helpUrl,
  };
}

export const typed = (type: string | null | undefined, name: string): string =>
  type ? `[${shortNameOf(type)}] ${name}` : name;

export function describeParameter(parameter: Parameter, sigil = '-'): Description {
  const { name, type, aliases = [], values = [], sets = {} } = parameter;
  const memberships = Object.values(sets);
  const isBrief = (parameter.default ?? '').length <= LONGEST_DEFAULT;
  const initial = parameter.default ? ` = ${isBrief ? parameter.default : '…'}` : '';
  const facts = present([
    memberships.length > 0 && memberships.every(({ mandatory }) => mandatory) && 'Mandatory',
    values.length > 0 && `Values: ${values.join(', ')}`,
    aliases.length > 0 && `Aliases: ${aliases.join(', ')}`,
  ]);
  return {
    code: `${typed(type, `${sigil}${name}`)}${initial}`,
    paragraphs: present([parameter.help, facts.join('\n')]),
  };
}

export function methodSignature(name: string, { returns, parameters = [] }: Overload): Signature {
  const pieces = parameters.map((each) => typed(each.type, `$${each.name}`));
  return signatureFrom(`${typed(returns, name)}(`, pieces, ', ', ')');
}

export function describeMember({ name, kind, type, overloads, ...member }: Member): Description {
  const lines =
    kind === 'method'
      ? (overloads ?? [{}]).map((overload) => methodSignature(name, overload).label)
      : [typed(type, `$${name}`)];
  return {
    code: lines.map((line) => (member.static ? `static ${line}` : line)).join('\n'),
    paragraphs: present([member.target && `An alias of ${member.target}`]),
  };
}
