import type { Declaration, Name } from 'tree-sitter-posh';
import { builtinAliases } from '../facts/commands.js';
import { named } from '../facts/model.js';
import { attributes, builtinVariables } from '../facts/tables.js';
import { fullNameOf } from '../facts/types.js';
import { builtinNamed, commandCalledBy, commandDeclaredBy } from '../meaning/commands.js';
import {
  describeCommand,
  describeMember,
  describeParameter,
  type Description,
  typed,
} from '../meaning/describe.js';
import { shapeOfSpan } from '../meaning/inference.js';
import { membersDeclaredBy, membersOf } from '../meaning/members.js';
import { helpAround, readParameter } from '../meaning/signature.js';
import { nodeAround, variableName } from '../meaning/tree.js';
import type { Project, Span } from '../project/project.js';
import { parameterNamed } from '../reading/binding.js';
import { callAt, type Word } from '../reading/place.js';
import { placeAt } from '../reading/scan.js';
import { accessAt } from '../reading/surroundings.js';

export type Hover = Description & Span;

type Describe<Subject> = (
  project: Project,
  path: string,
  subject: Subject,
) => Description | undefined;

function asAlias(name: string, target: string, about: Description | undefined): Description {
  const paragraphs = [`${name} is an alias of ${target}.`, ...(about?.paragraphs ?? [])];
  return { ...about, paragraphs };
}

const describeCallable: Describe<Declaration> = (project, _, declaration) => {
  const command = commandDeclaredBy(project, declaration);
  const about = command && describeCommand(command);
  const { name, aliasOf } = declaration;
  return aliasOf ? asAlias(name, command?.name ?? aliasOf, about) : about;
};

const describeOwnMember: Describe<Declaration> = (project, _, declaration) => {
  const [member] = membersDeclaredBy(project, [declaration]);
  const paragraphs = [`A member of ${declaration.container}`];
  return member && { ...describeMember(member), paragraphs };
};

const firstLineOf = ({ path, extent }: Declaration, project: Project): string =>
  project
    .textOf(path)
    .slice(extent.startIndex, extent.endIndex)
    .split(/[{\r\n]/, 1)[0] ?? '';

const describeOwnType: Describe<Declaration> = (project, _, declaration) => {
  const { kind, name, path, endIndex, extent } = declaration;
  const bases = /^[^{]*/.exec(project.textOf(path).slice(endIndex, extent.endIndex))?.[0] ?? '';
  const members = project.workspace.membersOf(path, name).filter((d) => d.kind !== 'constructor');
  const names = [...new Set(members.map((member) => member.name))].join(', ');
  return { code: `${kind} ${name}${bases.trimEnd()}`, paragraphs: names ? [names] : [] };
};

/** By the kind of the declaration that a name leads to. */
const DECLARED: Partial<Record<Declaration['kind'], Describe<Declaration>>> = {
  function: describeCallable,
  alias: describeCallable,
  file: describeCallable,
  class: describeOwnType,
  enum: describeOwnType,
  property: describeOwnMember,
  method: describeOwnMember,
  constructor: describeOwnMember,
  enum_member: (project, _, declaration) => ({
    code: `[${declaration.container}]::${firstLineOf(declaration, project)}`,
    paragraphs: [],
  }),
  parameter: (project, _, declaration) =>
    project.withScript(declaration.path, (script) => {
      const node = nodeAround(script, declaration, ['parameter']);
      const help = helpAround(script, declaration.startIndex);
      return node && describeParameter(readParameter(script, node, help), '$');
    }),
};

const describeVariable: Describe<Word> = (project, path, word) => {
  const builtin = named(builtinVariables(project.settings), variableName(word.text));
  const spelling = `$${word.text.slice(1)}`;
  const type = builtin?.type === 'Object' ? undefined : builtin?.type;
  const { types } = word.text.startsWith('$') ? shapeOfSpan(project, path, word) : { types: [] };
  const paragraphs = builtin ? describeParameter(builtin).paragraphs : [];
  if (builtin) {
    paragraphs.unshift(`${builtin.kind === 'automatic' ? 'An' : 'A'} ${builtin.kind} variable`);
  }
  return { code: typed(types.join(' | ') || type, spelling), paragraphs };
};

const describeBuiltin: Describe<Word> = (project, _, { text }) => {
  const command = builtinNamed(project, text);
  const alias = named(builtinAliases(project.settings), text);
  const about = command && describeCommand(command);
  return alias ? asAlias(alias.name, alias.target, about) : about;
};

const describeArgumentName: Describe<Word> = (project, path, { text, endIndex }) => {
  const call = callAt(placeAt(project.textOf(path), endIndex));
  const command = call && commandCalledBy(project, path, call.name);
  const parameter = command && parameterNamed(command, text.slice(1).replace(/:$/, ''));
  return parameter && describeParameter(parameter);
};

const describeRecordedMember: Describe<Word> = (project, path, { text, endIndex }) => {
  const access = accessAt(project, placeAt(project.textOf(path), endIndex));
  if (!access) return undefined;
  const owner = shapeOfSpan(project, path, access.owner);
  const member = named(membersOf(project, path, owner, access.isStatic), text);
  return member && describeMember(member);
};

const describeRecordedType: Describe<Word> = (_, __, { text }) => {
  const attribute = named(attributes(), text);
  const fullName = fullNameOf(attribute?.type ?? text);
  const names = attribute?.named?.map(({ name }) => name).join(', ');
  if (!fullName) return undefined;
  const helpUrl = `https://learn.microsoft.com/dotnet/api/${fullName.toLowerCase()}`;
  const isGeneric = /\.Generic\./.test(fullName);
  return {
    code: `[${fullName}]`,
    paragraphs: names ? [names] : [],
    ...(!isGeneric && { helpUrl }),
  };
};

/** By the type of the node, for what no script declares. */
const UNDECLARED = {
  variable: describeVariable,
  splat: describeVariable,
  command_name: describeBuiltin,
  command_parameter: describeArgumentName,
  member_name: describeRecordedMember,
  type_name: describeRecordedType,
};

function declaredHover(project: Project, path: string, name: Name): Hover | undefined {
  const { definition, startIndex, endIndex } = name;
  const about = definition && DECLARED[definition.kind]?.(project, path, definition);
  return about ? { ...about, startIndex, endIndex } : undefined;
}

function undeclaredHover(project: Project, path: string, index: number): Hover | undefined {
  const found = project.withScript(path, (script) => {
    const types = Object.keys(UNDECLARED) as (keyof typeof UNDECLARED)[];
    const at = (startIndex: number) =>
      nodeAround(script, { startIndex, endIndex: startIndex + 1 }, types, 0);
    const node = at(index) ?? (index > 0 ? at(index - 1) : undefined);
    if (!node) return undefined;
    const { type, text, startIndex, endIndex } = node;
    return { type, word: { text, startIndex, endIndex } };
  });
  const about = found && UNDECLARED[found.type](project, path, found.word);
  return about && { ...about, startIndex: found.word.startIndex, endIndex: found.word.endIndex };
}

export function hover(project: Project, path: string, index: number): Hover | undefined {
  const name = project.workspace.nameAt(path, index);
  return (name && declaredHover(project, path, name)) ?? undeclaredHover(project, path, index);
}
