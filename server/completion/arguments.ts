// A command's parameters, and the values of its arguments.

import { type Command, isSwitch, type Parameter } from '../facts/model.js';
import { commandRecords, verbs } from '../facts/tables.js';
import { shortNameOf } from '../facts/types.js';
import { commandCalledBy } from '../meaning/commands.js';
import { describeParameter } from '../meaning/describe.js';
import { itemOfSpan } from '../meaning/inference.js';
import { membersOf } from '../meaning/members.js';
import { nameOf } from '../project/file-system.js';
import { bind, type Binding, membershipOf } from '../reading/binding.js';
import { type Call, callAt, isString, startsWithDash, tailOf } from '../reading/place.js';
import {
  asStrings,
  BARE_ARGUMENT,
  except,
  type Item,
  itemsOf,
  type Offer,
  type Request,
  type Source,
  wordsIn,
} from './item.js';
import { memberItem } from './members.js';
import { pesterItems } from './pester.js';
import { commandItems } from './statements.js';
import { typesFor } from './types.js';
import { BOOLEANS, isBoolean, valuesOf } from './values.js';

function parameterItems(command: Command, { given, placed, sets }: Binding): Item[] {
  const remaining = [...command.parameters, ...command.commonParameters].filter(
    (parameter) => !given.has(parameter) && !placed.has(parameter),
  );
  const fits = (parameter: Parameter): boolean => sets.some((set) => membershipOf(parameter, set));
  return remaining.filter(fits).map((parameter) => ({
    label: `-${parameter.name}`,
    kind: 'parameter',
    detail: parameter.type && shortNameOf(parameter.type),
    isObsolete: parameter.obsolete,
    describe: () => describeParameter(parameter),
  }));
}

function upstreamMembers({ project, path }: Request, { upstream }: Call, kind?: string): Item[] {
  const members = upstream && membersOf(project, path, itemOfSpan(project, path, upstream), false);
  return (members ?? [])
    .filter((each) => !each.hidden && (!kind || each.kind === kind))
    .map(memberItem);
}

function moduleItems({ project }: Request): Item[] {
  const own = project.workspace.paths.filter((path) => /\.psm1$/i.test(path));
  const builtin = commandRecords(project.settings).flatMap(({ module }) => module ?? []);
  return itemsOf('module', [...own.map((path) => nameOf(path).slice(0, -5)), ...builtin]);
}

const variableNames = ({ project, path, index }: Request): Item[] =>
  project.workspace
    .visibleAt(path, index)
    .filter(({ kind }) => kind === 'variable' || kind === 'parameter')
    .map(({ name }) => ({ label: name, kind: 'variable' }));

/** Arguments that name things, by a built-in command and its parameter. */
const NAMING: [call: RegExp, items: (request: Request, call: Call) => Item[]][] = [
  [/^ForEach-Object (?:MemberName|Process)$/, upstreamMembers],
  [
    /^(?:\w+-Object|Format-\w+|ConvertTo-Html) (?:\w*Property|GroupBy)$/,
    (request, call) => upstreamMembers(request, call, 'property'),
  ],
  [/^Get-(?:Command|Help) Name$|^(?:Set|New)-Alias Value$/, commandItems],
  // Its first word is a name, though the default set takes it for an argument.
  [/^Get-Command (?:ArgumentList|undefined)$/, commandItems],
  [/^Export-ModuleMember Function$/, commandItems],
  [
    /^New-Item ItemType$/,
    () => itemsOf('value', wordsIn('File Directory SymbolicLink Junction HardLink')),
  ],
  [/^Set-StrictMode Version$/, () => itemsOf('value', wordsIn('Latest 3.0 2.0 1.0'))],
  [/^(?:Get|Import|Remove)-Module Name$|^Get-Command Module$/, moduleItems],
  [/^(?:Get|Set|Clear|Remove)-Variable Name$/, variableNames],
  [
    / Verb$/,
    () =>
      itemsOf(
        'value',
        verbs().map(({ name }) => name),
      ),
  ],
];

const PATH_PARAMETER = /path|file|dir|folder|destination|source|script|target/i;
const LOOKS_LIKE_PATH = /[\\/]|^[.~]/;

function valueOffer(request: Request, call: Call, command: Command, active?: Parameter): Offer {
  const subject = command.module ? `${command.name} ${active?.name}` : '';
  const named = NAMING.find(([pattern]) => pattern.test(subject))?.[1](request, call);
  const listed = call.before.slice(call.before.findLastIndex((w) => startsWithDash(w.text)) + 1);
  const items = except(
    named ?? valuesOf(request, active),
    listed.map(({ text }) => text),
  );
  const takesPaths =
    LOOKS_LIKE_PATH.test(request.place.current.text) ||
    (!items.length && PATH_PARAMETER.test(active?.name ?? 'path'));
  return { ...asStrings(request, items, BARE_ARGUMENT), takesPaths };
}

export const commandArguments: Source = (request) => {
  const { project, path, place, code } = request;
  const call = callAt(code);
  if (!call) return undefined;
  const command = commandCalledBy(project, path, call.name);
  const { text, startIndex } = call.current;
  const boundName = /^[-–—―]\w+:/.exec(text)?.[0] ?? '';
  const isName = !isString(place) && startsWithDash(text) && !boundName;
  if (!command) {
    const items = pesterItems(request, call, isName);
    return { startIndex: place.current.startIndex, items, takesPaths: !isName && !items.length };
  }

  if (isName) {
    const others = { ...call, current: { ...call.current, text: '-' } };
    return { startIndex, items: parameterItems(command, bind(command, others)) };
  }
  const binding = bind(command, call);
  const { active } = binding;
  const valueStart = isString(place) ? place.current.startIndex : startIndex + boundName.length;
  if (active && !isString(place) && (isSwitch(active) || isBoolean(active.type))) {
    return { startIndex: valueStart, items: BOOLEANS };
  }
  if (active?.name === 'TypeName' && command.name === 'New-Object') {
    return typesFor(request, /[\w.]*$/.exec(tailOf(place.current))?.[0] ?? '');
  }
  const offer = { ...valueOffer(request, call, command, active), startIndex: valueStart };
  const isAfterName = active !== undefined && binding.given.has(active);
  if (text || isString(place) || isAfterName) return offer;
  return { ...offer, items: [...offer.items, ...parameterItems(command, binding)] };
};
