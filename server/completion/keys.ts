// The keys of a hashtable and of an attribute, and their values.

import { type Command, isSameName, named, type Parameter } from '../facts/model.js';
import { attributes, manifestKeys } from '../facts/tables.js';
import { shortNameOf } from '../facts/types.js';
import { commandCalledBy } from '../meaning/commands.js';
import { describeParameter } from '../meaning/describe.js';
import { shapeOfSpan } from '../meaning/inference.js';
import { membersOf, type Shape } from '../meaning/members.js';
import { variableName } from '../meaning/tree.js';
import { bind } from '../reading/binding.js';
import {
  callAt,
  isAttributeArguments,
  isString,
  type Place,
  tailOf,
  unquoted,
  type Word,
} from '../reading/place.js';
import { placeAt } from '../reading/scan.js';
import {
  asStrings,
  BARE_KEY,
  except,
  type Item,
  type Offer,
  type Request,
  type Source,
  wordsIn,
} from './item.js';
import { BOOLEANS, isBoolean, valueOffer } from './values.js';

const keysIn = (names: string): Parameter[] => wordsIn(names).map((name) => ({ name }));

/** By a command and its parameter. */
const ARGUMENT_KEYS: [call: RegExp, keys: Parameter[]][] = [
  [/^(?:Select-Object|Group-Object) Property$/, keysIn('Name Label Expression')],
  [/^Sort-Object Property$/, keysIn('Expression Ascending Descending')],
  [/^Format-Table Property$/, keysIn('Name Label Expression FormatString Width Alignment')],
  [/^Format-(?:List|Wide) Property$/, keysIn('Name Label Expression FormatString')],
  [/^ConvertTo-Html Property$/, keysIn('Name Label Expression Width Alignment')],
  [/ FullyQualified(?:Name|Module)$/, keysIn('ModuleName ModuleVersion RequiredVersion GUID')],
  [
    /^Get-WinEvent FilterHashtable$/,
    keysIn('LogName ProviderName Path Keywords ID Level StartTime EndTime UserID Data'),
  ],
];

/** `$table.Key =` or `$table['Key'] =`. */
const ASSIGNED_KEY = /(\$[\w:]+)(?:\.(\w+)|\[['"](\w+)['"]\])[ \t]*=/g;

const PSDATA_KEYS = keysIn(`Tags LicenseUri ProjectUri IconUri ReleaseNotes Prerelease
  RequireLicenseAcceptance ExternalModuleDependencies`);

/** In a manifest, by the key whose value the hashtable is. */
const MANIFEST_TABLES: Record<string, Parameter[]> = {
  privatedata: keysIn('PSData'),
  psdata: PSDATA_KEYS,
};

const propertiesOf = ({ project, path }: Request, shape: Shape): Parameter[] =>
  membersOf(project, path, { ...shape, isType: false }, false).filter(
    ({ kind, hidden }) => kind === 'property' && !hidden,
  );

/** The command that a variable is next splatted to. */
function splatReceiver({ project, path, index }: Request, variable: string): Command | undefined {
  const text = project.textOf(path);
  const name = variableName(variable);
  const splats = [...text.matchAll(/(?<=\s)@([\p{L}\d_:]+)/gu)].filter(([splat]) =>
    isSameName(variableName(splat), name),
  );
  const splat = splats.find((each) => each.index > index) ?? splats.at(-1);
  const call = splat && callAt(placeAt(text, splat.index + 1));
  return call && commandCalledBy(project, path, call.name);
}

function splatKeys(request: Request, variable: string | undefined): Parameter[] {
  const command = variable?.startsWith('$') ? splatReceiver(request, variable) : undefined;
  return command ? [...command.parameters, ...command.commonParameters] : [];
}

function argumentKeys(request: Request, holder: Place): Parameter[] {
  const call = callAt(holder);
  const command = call && commandCalledBy(request.project, request.path, call.name);
  if (!command) return [];
  const subject = `${command.name} ${bind(command, call).active?.name}`;
  if (subject !== 'New-Object Property') {
    return ARGUMENT_KEYS.find(([pattern]) => pattern.test(subject))?.[1] ?? [];
  }
  const type = call.before.find(({ text }) => !text.startsWith('-'))?.text ?? '';
  return propertiesOf(request, { types: [unquoted(type)] });
}

function keysOfTable(request: Request, { outer }: Place): Parameter[] {
  if (!outer) return [];
  const assigned = outer.assignee?.at(-1)?.text;
  if (/\.psd1$/i.test(request.path)) {
    if (!outer.outer) return manifestKeys();
    const key = assigned?.toLowerCase() ?? '';
    return Object.hasOwn(MANIFEST_TABLES, key) ? (MANIFEST_TABLES[key] ?? []) : [];
  }
  if (callAt(outer)) return argumentKeys(request, outer);
  const lead = [...outer.before, outer.current].map(({ text }) => text).join('');
  const cast = /\[([\w.]+)\]$/.exec(lead.slice(-200))?.[1];
  if (cast && !/^(?:ordered|hashtable)$/i.test(cast)) {
    return /ps(?:custom)?object$/i.test(cast) ? [] : propertiesOf(request, { types: [cast] });
  }
  return splatKeys(request, assigned?.replace(/^\[.*\]/, ''));
}

const keyItem = (key: Parameter): Item => ({
  label: key.name,
  kind: 'key',
  detail: key.type && shortNameOf(key.type),
  describe: () => describeParameter(key, ''),
});

function entryOffer(request: Request, keys: Parameter[]): Offer | undefined {
  const { assignee, before, otherKeys } = request.code;
  if (!assignee) {
    const isKeyDue = !before.length || before.at(-1)?.text === ',';
    const items = except(keys.map(keyItem), otherKeys.map(unquoted));
    return asStrings(request, isKeyDue ? items : [], BARE_KEY);
  }
  const key = named(keys, unquoted(assignee.at(-1)?.text ?? ''));
  if (before.length && before.at(-1)?.text !== ',') return undefined;
  if (isBoolean(key?.type) && !isString(request.place)) {
    return { startIndex: request.code.current.startIndex, items: BOOLEANS };
  }
  return valueOffer(request, key);
}

export const entries: Source = (request) => {
  const { code } = request;
  if (!/^\w*$/.test(code.current.text)) return undefined;
  if (code.opener === '@{') return entryOffer(request, keysOfTable(request, code));
  if (!isAttributeArguments(code)) return undefined;
  const name = code.outer?.current.text.replace(/^.*\.|Attribute$/gi, '') ?? '';
  const takesNames = code.assignee || code === request.place;
  return entryOffer(request, (takesNames && named(attributes(), name)?.named) || []);
};

/** What a variable may be given as a key: those that are set anywhere, and a splat's. */
export function furtherKeys(request: Request, variable: string): Item[] {
  if (!variable.startsWith('$')) return [];
  const { project, path, index } = request;
  const name = variableName(variable);
  if (isSameName(name, 'PSBoundParameters')) {
    const inSight = project.workspace.visibleAt(path, index);
    return inSight.filter(({ kind }) => kind === 'parameter').map(({ name }) => keyItem({ name }));
  }
  const assigned = [...project.textOf(path).matchAll(ASSIGNED_KEY)]
    .filter((match) => isSameName(variableName(match[1] ?? ''), name))
    .map((match) => ({ name: match[2] ?? match[3] ?? '' }));
  return [...assigned, ...splatKeys(request, variable)].map(keyItem);
}

const KEYED_METHOD = /\.(?:ContainsKey|Contains|Remove|TryGetValue)$/i;

/** The table in `$table[` or `$table.ContainsKey(`. */
function tableAskedAt({ opener, before, outer }: Place): Word | undefined {
  if (!outer || before.length) return undefined;
  if (opener === '[') return outer.current;
  const { text, startIndex, endIndex } = outer.current;
  const length = opener === '(' && KEYED_METHOD.exec(tailOf(outer.current))?.[0].length;
  if (!length) return undefined;
  return { text: text.slice(0, -length), startIndex, endIndex: endIndex - length };
}

export const indexedKeys: Source = (request) => {
  const { project, path, code } = request;
  const table = tableAskedAt(code);
  if (!table || !/^\w*$/.test(code.current.text)) return undefined;
  const known = (shapeOfSpan(project, path, table).keys ?? []) as Parameter[];
  const keys = [...known.map(keyItem), ...furtherKeys(request, table.text)];
  return keys.length || code.opener === '[' ? asStrings(request, keys) : undefined;
};
