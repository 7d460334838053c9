// The members of a value, from the scripts' classes and the facts about .NET.

import type { Declaration, Script } from 'tree-sitter-posh';
import { isSameName, type Member, type Overload } from '../facts/model.js';
import { recordedEnumValuesOf, recordedMembersOf } from '../facts/types.js';
import type { Project } from '../project/project.js';
import { parameterNodesOf } from './signature.js';
import { nodeAround, typeNamedBy, variableName } from './tree.js';

/** What is known of an expression's value. */
export interface Shape {
  /** It has one of these. */
  types: string[];
  /** Whether it is the type itself, as in `[int]`. */
  isType?: boolean;
  /** The keys of a hashtable, or the properties of a custom object. */
  keys?: Member[];
}

export const UNKNOWN: Shape = { types: [] };

export const shapeOf = (...types: (string | null | undefined)[]): Shape => ({
  types: types.filter((type): type is string => Boolean(type) && !/^void$/i.test(type ?? '')),
});

function memberDeclaredBy(script: Script, declaration: Declaration): Member {
  const { kind, name, isStatic } = declaration;
  const type = declaration.type ?? undefined;
  if (kind === 'enum_member') {
    return { name, kind: 'property', static: true, type: declaration.container ?? undefined };
  }
  const node = nodeAround(script, declaration, ['method_definition', 'property_definition']);
  const hidden = node?.children.some((child) => child.type === 'hidden');
  if (node?.type !== 'method_definition') {
    return { name, kind: 'property', static: isStatic, hidden, type };
  }
  const parameters = parameterNodesOf(node.parametersNode).map((parameter) => ({
    name: variableName(parameter.nameNode?.text ?? ''),
    type: typeNamedBy(parameter.typeNodes.at(-1)),
  }));
  const returns = kind === 'constructor' ? name : (typeNamedBy(node.typeNodes.at(-1)) ?? 'void');
  const method = { kind: 'method' as const, hidden, overloads: [{ returns, parameters }] };
  return kind === 'constructor'
    ? { ...method, name: 'new', static: true }
    : { ...method, name, static: isStatic };
}

export function membersDeclaredBy(project: Project, declarations: Declaration[]): Member[] {
  return [...new Set(declarations.map(({ path }) => path))].flatMap((path) =>
    project.withScript(path, (script) =>
      declarations.filter((d) => d.path === path).map((d) => memberDeclaredBy(script, d)),
    ),
  );
}

function membersOfType(project: Project, path: string, type: string): Member[] {
  const { workspace } = project;
  const own = project
    .declarations()
    .find(({ kind, name }) => (kind === 'class' || kind === 'enum') && isSameName(name, type));
  if (!own) return recordedMembersOf(type);

  const isInheritedConstructor = ({ kind, name }: Declaration): boolean =>
    kind === 'constructor' && !isSameName(name, type);
  const declarations = workspace.membersOf(path, type).filter((d) => !isInheritedConstructor(d));
  const members = membersDeclaredBy(project, declarations);
  if (own.kind === 'class' && !members.some(({ name }) => name === 'new')) {
    members.push({ name: 'new', kind: 'method', static: true, overloads: [{ returns: own.name }] });
  }
  const inherited = recordedMembersOf(own.kind === 'enum' ? 'Enum' : 'Object');
  return [...members, ...inherited.filter(({ name }) => name !== 'new')];
}

const parameterTypesOf = ({ parameters = [] }: Overload): string =>
  parameters
    .map(({ type = 'object' }) => type)
    .join()
    .toLowerCase();

/** One for each name, with the overloads of all that have it. */
function merged(members: Member[]): Member[] {
  const byName = new Map<string, Member>();
  for (const member of members) {
    const first = byName.get(member.name.toLowerCase());
    if (!first) byName.set(member.name.toLowerCase(), { ...member });
    else if (first.overloads && member.overloads) {
      const known = new Set(first.overloads.map(parameterTypesOf));
      const added = member.overloads.filter((each) => !known.has(parameterTypesOf(each)));
      first.overloads = [...first.overloads, ...added];
    }
  }
  return [...byName.values()];
}

/** What may follow `::` if `isStatic`, or else `.`. */
export function membersOf(
  project: Project,
  path: string,
  { types, isType, keys = [] }: Shape,
  isStatic: boolean,
): Member[] {
  const owners = isType && !isStatic ? ['Type'] : types;
  const members = owners.flatMap((type) => membersOfType(project, path, type));
  const fitting = members.filter((m) => m.kind !== 'indexer' && Boolean(m.static) === isStatic);
  return merged(isStatic ? fitting : [...keys, ...fitting]);
}

/** What every object has, whatever its type. */
export const universalMembers = (): Member[] =>
  [...recordedMembersOf('Object'), ...recordedMembersOf('*')].filter((member) => !member.static);

export function enumValuesOf(project: Project, path: string, type: string): string[] {
  const element = type.replace(/\[\]$|^.*FlagsExpression\[|\]$/g, '');
  const own = project.workspace.membersOf(path, element).filter((d) => d.kind === 'enum_member');
  return own.length ? own.map(({ name }) => name) : recordedEnumValuesOf(element);
}
