// Casts, type constraints and attributes, each of which can run a constructor.

import { acceleratedType, shortTypeName } from '../builtins/types.js';
import { constantOf, textOf, withoutParentheses } from '../commands/constants.js';
import { attributeType } from '../commands/signatures.js';
import { childrenOf, fieldOf, fieldsOf, partsOf } from '../syntax/navigate.js';
import type { Node } from '../syntax/snapshot.js';
import type { Rule, Scene } from './scene.js';

/** As `shortTypeName` gives them. Converting to one of these runs nothing but PowerShell. */
const PLAIN_TYPES = new Set(
  `sbyte byte int16 uint16 int32 uint32 int64 uint64 single double decimal numerics.biginteger
   string char boolean switchparameter datetime timespan version array void object psobject
   pscustomobject collections.specialized.ordereddictionary`.split(/\s+/),
);

/** The attributes that only describe or check. Any other is a class whose code runs. */
const PLAIN_ATTRIBUTES = new Set(
  `alias allowemptycollection allowemptystring allownull argumentcompleter argumentcompletions
   cmdletbinding dscproperty dscresource experimental flags norunspaceaffinity obsolete outputtype
   parameter psdefaultvalue pstypename supportswildcards diagnostics.codeanalysis.suppressmessage
   validatecount validatedrive validatelength validatenotnull validatenotnullorempty
   validatenotnullorwhitespace validatepattern validaterange validatescript validateset
   validatetrusteddata validateuserdrive`.split(/\s+/),
);

/** These make an instance of a type that they are given. */
const INSTANTIATING_ATTRIBUTES = new Set(['validateset', 'argumentcompleter']);

/** Without the brackets of an array; undefined if the node is no type, or names an assembly. */
function elementTypeOf({ snapshot }: Scene, literal: Node | undefined): string | undefined {
  const [type, assembly] = literal?.type === 'type_literal' ? partsOf(literal) : [];
  let element = type;
  while (element?.type === 'array_type') element = fieldOf(element, 'element');
  return element && !assembly ? snapshot.textOf(element) : undefined;
}

function isPlainType(scene: Scene, literal: Node | undefined): boolean {
  const name = elementTypeOf(scene, literal);
  return name !== undefined && PLAIN_TYPES.has(shortTypeName(name));
}

export const isPlainCast = (scene: Scene, cast: Node): boolean =>
  isPlainType(scene, fieldOf(cast, 'type'));

/** A dictionary converts to an object by setting a property for each key. */
function addProperties(scene: Scene, type: Node | undefined, value: Node | undefined, at: Node) {
  const name = elementTypeOf(scene, type) ?? '';
  if (shortTypeName(name) === 'collections.hashtable') return;
  const inner = value && withoutParentheses(value);
  if (inner?.type === 'hashtable') {
    for (const entry of childrenOf(inner, 'hash_entry')) {
      scene.add('property', textOf(scene, fieldOf(entry, 'key')), entry);
      // The value is converted to the property's type in turn.
      if (fieldOf(entry, 'value')?.type === 'hashtable') scene.add('property', null, entry);
    }
  } else if (!acceleratedType(name) && !isText(scene, inner)) {
    scene.add('property', null, at);
  }
}

const isText = (scene: Scene, value: Node | undefined): boolean =>
  value?.type.endsWith('string') || constantOf(scene, value) !== undefined;

/** @param value What is converted, if there is only one such thing. */
export function addConversion(scene: Scene, type: Node | undefined, at: Node, value?: Node): void {
  if (isPlainType(scene, type && withoutParentheses(type))) return;
  scene.add('method', 'new', at);
  addProperties(scene, type, value, at);
}

/** The types of a parameter, a property or a method's result. */
export const constraints: Rule = (node, scene) => {
  for (const type of fieldsOf(node, 'type')) addConversion(scene, type, type);
};

export const attribute: Rule = (node, scene) => {
  const key = attributeType(scene.snapshot, node);
  const list = fieldOf(node, 'arguments');
  if (PLAIN_ATTRIBUTES.has(key)) {
    const types = INSTANTIATING_ATTRIBUTES.has(key) ? childrenOf(list, 'type_literal') : [];
    for (const type of types) scene.add('method', 'new', type);
    return;
  }
  scene.add('method', 'new', node);
  for (const argument of childrenOf(list, 'named_argument'))
    scene.add('property', textOf(scene, fieldOf(argument, 'name')), argument);
};

/** Making an instance of the class runs its base's constructor, written out or not. */
export const classDefinition: Rule = (node, scene) => {
  for (const base of fieldsOf(node, 'base')) scene.add('method', 'new', base);
};
