// Names of .NET types, and their members.

import { isSameName, type Member, named } from './model.js';
import { accelerators, commandRecords, typeRecords } from './tables.js';

/** Types that are not recorded, with a recorded one whose members they have. */
const STAND_INS: [type: RegExp, standIn: string][] = [
  [/\[,*\]$/, 'Array'],
  [/^ordered$/i, 'Collections.Specialized.OrderedDictionary'],
  [/(?:PSVersionHashTable|DefaultParameterDictionary)$/, 'Collections.Hashtable'],
  [/\.(?:Alias|Application|Function|Cmdlet|Filter)Info$/, 'Management.Automation.CommandInfo'],
  [/^Text\.\w+Encoding$/i, 'Text.Encoding'],
  [/Exception$/i, 'Exception'],
];

/** The places of a generic type's arguments, by the names that its members use. */
const TYPE_PARAMETERS: Record<string, number> = { T: 0, TKey: 0, TValue: 1 };

const withoutSystem = (type: string): string => type.replace(/^System\./i, '');

function splitGeneric(type: string): { name: string; typeArguments: string[] } {
  const [, name = type, list] = /^([^[]+)\[(.*[^[,])\]$/.exec(type) ?? [];
  const pieces = list?.match(/(?:[^,[\]]|\[[^\]]*\]+)+/g) ?? [];
  return { name, typeArguments: pieces.map((piece) => piece.trim()) };
}

function recordOf(type: string): ReturnType<typeof typeRecords>[number] | undefined {
  const standIn = STAND_INS.find(([pattern]) => pattern.test(withoutSystem(type)))?.[1];
  const { name } = splitGeneric(standIn ?? type);
  const full = named(accelerators(), name)?.type ?? withoutSystem(name);
  // After `using namespace`, a type goes by the end of its name.
  const ending = `.${full.toLowerCase()}`;
  const records = typeRecords();
  return named(records, full) ?? records.find((each) => each.name.toLowerCase().endsWith(ending));
}

/** With its namespace; undefined for a type that is not recorded. */
export function fullNameOf(type: string): string | undefined {
  const name = named(accelerators(), type)?.type ?? recordOf(type)?.name;
  const isStandIn = STAND_INS.some(([pattern]) => pattern.test(type));
  return name && !isStandIn ? withSystem(name) : undefined;
}

export const withSystem = (name: string): string =>
  name.startsWith('Microsoft.') ? name : `System.${name}`;

const SHORT_NAMES: Record<string, string> = {
  Boolean: 'bool',
  Int32: 'int',
  Int64: 'long',
  Object: 'object',
  String: 'string',
  SwitchParameter: 'switch',
  Void: 'void',
};

/** Without namespaces, for display. */
export const shortNameOf = (type: string): string =>
  type.replace(/(?:\w+[.+])*(\w+)/g, (_, last: string) =>
    Object.hasOwn(SHORT_NAMES, last) ? (SHORT_NAMES[last] as string) : last,
  );

/** Both static and not, with a generic type's arguments filled in. `*` has what all objects do. */
export function recordedMembersOf(type: string): Member[] {
  const { typeArguments } = splitGeneric(type);
  const fillIn = (key: string, value: unknown): unknown =>
    (key === 'type' || key === 'returns') && typeof value === 'string'
      ? value.replace(/\bT(?:Key|Value)?\b/g, (name) => {
          return typeArguments[TYPE_PARAMETERS[name] ?? 0] ?? name;
        })
      : value;
  const members = recordOf(type)?.members ?? [];
  return typeArguments.length ? JSON.parse(JSON.stringify(members, fillIn)) : members;
}

export function recordedEnumValuesOf(type: string): string[] {
  if (!recordOf(type)?.enum) return [];
  const isValue = (member: Member): boolean => member.static === true && member.kind === 'property';
  return recordedMembersOf(type)
    .filter(isValue)
    .map(({ name }) => name);
}

/** What a pipeline or `foreach` takes from a value of this type. */
export function elementOf(type: string): string {
  if (type.endsWith('[]')) return type.slice(0, -2);
  const [only, second] = splitGeneric(type).typeArguments;
  return only && !second ? only : type;
}

/** What an index takes from a value of this type. */
export function indexedOf(type: string): string | undefined {
  if (isSameName(shortNameOf(type), 'string')) return 'Char';
  if (/hashtable$|ordered|ArrayList$|Dictionary$/i.test(type)) return undefined;
  return splitGeneric(type).typeArguments[1] ?? elementOf(type);
}

let allNames: string[] | undefined;

/** Every type that the facts mention, without `System.`. */
export function knownTypeNames(): string[] {
  if (allNames) return allNames;
  const commands = commandRecords({ target: '7.6', system: undefined });
  const json = JSON.stringify([typeRecords(), commands]);
  const mentioned = json.match(/(?<="(?:type|returns)":")[\w.]+(?=["[])/g) ?? [];
  const recorded = [...typeRecords().map((t) => t.name), ...accelerators().map((a) => a.type)];
  const isType = (name: string): boolean => !/^(?:\*|T|T[A-Z]\w*)$/.test(name);
  return (allNames = [...new Set([...recorded, ...mentioned])].filter(isType));
}
