// Classes and enums, their members, and the places that name them.

import { isDotNetMember } from '../../builtins/members.js';
import { isConstructor, typeKey, variableName } from '../../syntax/names.js';
import {
  childOf,
  childrenOf,
  fieldOf,
  fieldsOf,
  isOneOf,
  operatorOf,
  partsOf,
} from '../../syntax/navigate.js';
import type { Node } from '../../syntax/snapshot.js';
import { stringOf } from '../../syntax/values.js';
import { type Builder, type Mention, partOf, spanOf } from './builder.js';
import type { CommandRules, NodeRule, NodeRules } from './reader.js';
import {
  addTo,
  bareName,
  CONSTRUCTOR_KEY,
  type MemberDeclaration,
  type MemberSite,
  type Source,
  type TypeDeclaration,
} from './sites.js';
import { mainTypeName, sourceOf } from './sources.js';

const isCollectionType = isOneOf('array_type', 'generic_type');

const readTypeName: NodeRule = (node, { builder }) => {
  if (builder.siteOf.has(node)) return;
  const name = builder.snapshot.textOf(node);
  const isItem = isCollectionType(node.parent) && node.field !== 'name';
  builder.siteOf.set(node, builder.addType(node, name, isItem));
  // `[Checked()]` also names the class `CheckedAttribute`.
  if (node.parent?.type === 'attribute' && !COMMON_ATTRIBUTE.test(name))
    builder.addType(node, `${name}attribute`);
};

const COMMON_ATTRIBUTE = /^(?:parameter|cmdletbinding|alias|outputtype)$|attribute$|\./i;

function typeDefinition(kind: TypeDeclaration['kind']): NodeRule {
  return (node, { builder }) => {
    const name = fieldOf(node, 'name');
    if (!name) return;
    const site = builder.addType(name, builder.snapshot.textOf(name));
    const declaration: TypeDeclaration = {
      kind,
      extent: spanOf(node),
      bases: [],
      members: new Map(),
    };
    site.declaration = declaration;
    builder.siteOf.set(name, site);
    builder.define(site);
    builder.frames.set(node, { ...builder.frame, self: site });
    for (const base of fieldsOf(node, 'base')) {
      const baseName = fieldOf(base, 'name') ?? base;
      builder.afterwards.push(() => {
        const source = sourceOf(builder, baseName);
        if (typeof source === 'object' && source.space === 'type') declaration.bases.push(source);
      });
    }
  };
}

function defineMember(
  builder: Builder,
  node: Node,
  kind: MemberDeclaration['kind'],
  arity?: number,
): MemberSite | undefined {
  const { snapshot } = builder;
  const nameNode = fieldOf(node, 'name');
  const owner = builder.frame.self;
  if (!nameNode || !owner?.declaration) return undefined;
  const name = kind === 'property' ? variableName(snapshot, nameNode) : snapshot.textOf(nameNode);
  const isStatic = kind === 'enum_member' || childOf(node, 'static') !== undefined;
  const site = builder.addMember({ ...spanOf(nameNode), name }, arity, isStatic);
  const isAbstract = partsOf(fieldOf(node, 'body'))[0]?.type === 'throw_statement';
  const declaration: MemberDeclaration = {
    kind,
    extent: spanOf(node),
    owner,
    isAbstract,
    type: undefined,
  };
  site.declaration = declaration;
  if (kind === 'constructor') {
    // The one word is the name of the class too.
    builder.addType(nameNode, name);
    site.key = CONSTRUCTOR_KEY;
  }
  addTo(owner.declaration.members, site.key, site);
  builder.written.add(nameNode);
  const givesOwnType = kind === 'constructor' || kind === 'enum_member';
  builder.afterwards.push(() => {
    declaration.type = givesOwnType
      ? owner
      : sourceOf(builder, fieldOf(node, 'type') ?? fieldOf(node, 'value'));
  });
  return site;
}

const readMethod: NodeRule = (node, { builder }) => {
  const arity = childrenOf(fieldOf(node, 'parameters'), 'parameter').length;
  const kind = isConstructor(builder.snapshot, node) ? 'constructor' : 'method';
  const method = defineMember(builder, node, kind, arity);
  builder.openScope('method', node, { callable: undefined, input: undefined }).links = { method };
};

const readAccess: NodeRule = (node, { builder }) => {
  const name = builder.mentionIn(fieldOf(node, 'member'));
  if (!name) return;
  const given = fieldOf(node, 'arguments');
  const arity = given && (given.type === 'script_block' ? 1 : partsOf(given).length);
  const site = builder.addMember(name, arity, operatorOf(node) === '::');
  builder.siteOf.set(node, site);
  builder.afterwards.push(() => (site.receiver = sourceOf(builder, fieldOf(node, 'object'))));
  if (arity && !isDotNetMember(bareName(site))) {
    builder.afterwards.push(
      () => (site.values = partsOf(given).map((each) => sourceOf(builder, each))),
    );
  }
};

/** The constant keys of a hashtable, with or without `[ordered]`. */
export function keysOf(builder: Builder, value: Node | undefined): Mention[] {
  const table = value?.type === 'cast_expression' ? fieldOf(value, 'value') : value;
  if (table?.type !== 'hashtable') return [];
  return childrenOf(table, 'hash_entry').flatMap(
    (entry) => builder.mentionIn(fieldOf(entry, 'key')) ?? [],
  );
}

/** The types to which a hashtable or a string is converted without naming members. */
const PLAIN_TYPES: ReadonlySet<string> = new Set([
  'pscustomobject',
  'psobject',
  'ordered',
  'hashtable',
  'string',
  'char',
  'regex',
  'version',
  'uri',
  'xml',
  'int',
  'datetime',
]);

/** A conversion sets properties by a hashtable's keys, and finds an enum's member by a string. */
function readConversion(
  builder: Builder,
  value: Node | undefined,
  receiver: () => Source | undefined,
): void {
  const constant = value?.type.endsWith('_string') ? builder.mentionIn(value) : undefined;
  for (const name of constant ? [constant] : keysOf(builder, value)) {
    const site = builder.addMember(name, undefined, name === constant);
    builder.afterwards.push(() => (site.receiver = receiver()));
  }
}

function convertedBy(builder: Builder, type: Node | undefined, value: Node | undefined): void {
  if (!type || PLAIN_TYPES.has(typeKey(builder.snapshot, type))) return;
  readConversion(builder, value, () => sourceOf(builder, mainTypeName(type)));
}

export const TYPE_RULES: NodeRules = {
  type_name: readTypeName,
  class_definition: typeDefinition('class'),
  enum_definition: typeDefinition('enum'),
  method_definition: readMethod,
  enum_member: (node, { builder }) => void defineMember(builder, node, 'enum_member'),
  member_expression: readAccess,
  method_call: readAccess,

  property_definition(node, { builder }) {
    defineMember(builder, node, 'property');
    convertedBy(builder, fieldOf(node, 'type'), fieldOf(node, 'value'));
  },

  parameter: (node, { builder }) =>
    convertedBy(builder, fieldOf(node, 'type'), fieldOf(node, 'default')),

  cast_expression(node, { builder }) {
    const value = node.field === 'left' ? fieldOf(node.parent, 'right') : fieldOf(node, 'value');
    convertedBy(builder, fieldOf(node, 'type'), value);
  },

  hashtable(node, { builder }) {
    for (const { name } of keysOf(builder, node))
      builder.summary.adHocMembers.add(builder.key('member', name));
  },
};

const TYPE_NAME = /[\p{L}_][\p{L}\p{Nd}_.]*/gu;

export const TYPE_COMMANDS: CommandRules = {
  'new-object': {
    shape: {
      positional: ['typename', 'argumentlist'],
      named: ['property', 'comobject'],
      switches: ['strict'],
    },
    read(call, command, { builder }) {
      const type = builder.mentionIn(call.get('typename'));
      if (!type) return;
      // In `List[Name]`, the last name is that of the items.
      const sites = [...type.name.matchAll(TYPE_NAME)].map(({ 0: name, index }) =>
        builder.addType(
          partOf(type, index, index + name.length),
          name,
          /\[/.test(type.name.slice(1)),
        ),
      );
      const made = sites.at(-1);
      if (made) builder.siteOf.set(command, made);
      readConversion(builder, call.get('property'), () => made);
    },
  },
  'add-member': {
    shape: { positional: ['membertype', 'name', 'value'], named: ['notepropertyname'] },
    read(call, _, { builder }) {
      const given = ['membertype', 'name', 'notepropertyname'].map((name) =>
        stringOf(builder.snapshot, call.get(name)),
      );
      for (const name of given)
        if (name) builder.summary.adHocMembers.add(builder.key('member', name));
    },
  },
};
