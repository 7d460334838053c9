// What PowerShell refuses in well-formed classes and enums.

import { Inherited } from '../../syntax/inherited.js';
import { attributeKey, isConstructor, typeKey, variableName } from '../../syntax/names.js';
import { childOf, childrenOf, fieldOf, fieldsOf, isOneOf, partsOf } from '../../syntax/navigate.js';
import type { Node, Snapshot } from '../../syntax/snapshot.js';
import { Survey } from '../../syntax/survey.js';
import { contextOf } from '../context.js';
import { type DiagnosticCode, quote, repeatsIn, type Report } from '../report.js';
import { type Check, type Topic, topic } from '../topic.js';
import { canFallThrough } from './flow.js';

export const nameOf = (definition: Node): Node => fieldOf(definition, 'name') ?? definition;

export function methodParameters(method: Node): Node[] {
  return childrenOf(fieldOf(method, 'parameters'), 'parameter');
}

function returnsValue(snapshot: Snapshot, method: Node): boolean {
  const type = fieldOf(method, 'type');
  return type !== undefined && typeKey(snapshot, type) !== 'void';
}

function reportRepeats(
  snapshot: Snapshot,
  repeats: [Node, Node][],
  code: DiagnosticCode,
  report: Report,
): void {
  for (const [definition, first] of repeats) {
    const name = nameOf(definition);
    const line = snapshot.lineOf(nameOf(first).start);
    report(code, name, `${quote(snapshot, name)} is already defined on line ${line}`);
  }
}

/** Overloads differ in their parameters' types, and a static constructor from the others. */
function signatureOf(snapshot: Snapshot, member: Node): string {
  if (member.type === 'property_definition') return variableName(snapshot, nameOf(member));
  const name = snapshot.textOf(nameOf(member));
  if (member.type === 'enum_member') return name;
  const types = methodParameters(member)
    .map((parameter) => fieldOf(parameter, 'type'))
    .map((type) => (type ? snapshot.textOf(type) : '[object]'));
  const isStaticConstructor = childOf(member, 'static') && isConstructor(snapshot, member);
  return `${isStaticConstructor ? 'static ' : ''}${name}(${types.join()})`;
}

/** A warning, since PowerShell's parser lets it pass. The script fails when it is run. */
const checkRepeatedMembers: Check = (node, { snapshot }, report) => {
  const repeats = repeatsIn(partsOf(node), (member) => signatureOf(snapshot, member));
  reportRepeats(snapshot, repeats, 'duplicate-member', report);
};

const SCRIPT_BLOCK = new Inherited<Node | undefined>(undefined, (node, outer) =>
  node.type === 'script_block' ? node : outer,
);

/** Types are known throughout the script block that they stand in, however deep in it. */
export const checkTypeNames: Topic = ({ snapshot }, report) => {
  const keyOf = (type: Node): string =>
    `${SCRIPT_BLOCK.at(snapshot, type)?.index} ${snapshot.textOf(nameOf(type))}`;
  const repeats = repeatsIn(snapshot.ofType('class_definition', 'enum_definition'), keyOf);
  reportRepeats(snapshot, repeats, 'duplicate-definition', report);
};

const isModifier = isOneOf('static', 'hidden');

const checkMemberPrefix: Check = (node, _, report) => {
  for (const [modifier] of repeatsIn(node.children.filter(isModifier), ({ type }) => type)) {
    report('duplicate-modifier', modifier, `\`${modifier.type}\` is given twice`);
  }
  const [, secondType] = fieldsOf(node, 'type');
  if (secondType) report('invalid-type', secondType, 'a member can have only one type');
};

const checkProperty: Check = (node, subject, report) => {
  checkMemberPrefix(node, subject, report);
  const type = fieldOf(node, 'type');
  if (type && typeKey(subject.snapshot, type) === 'void') {
    report('invalid-type', type, 'a property cannot have the type `[void]`');
  }
};

function findForbiddenBlock(method: Node): Node | undefined {
  const body = fieldOf(method, 'body');
  return childOf(body, 'param_block') ?? childOf(body, 'named_block');
}

const checkMethod: Check = (node, subject, report) => {
  checkMemberPrefix(node, subject, report);
  for (const parameter of methodParameters(node)) {
    const [, secondType] = fieldsOf(parameter, 'type');
    if (!secondType) continue;
    report('invalid-type', secondType, "a method's parameter can have only one type");
  }
  const block = findForbiddenBlock(node);
  if (!block) return;
  report('invalid-method', block, 'a method cannot have a `param` block or named blocks');
};

const TYPED_METHODS = new Survey({
  method_definition(method: Node, snapshot: Snapshot) {
    const [type, body] = [fieldOf(method, 'type'), fieldOf(method, 'body')];
    if (!type || findForbiddenBlock(method)) return undefined;
    const lacksReturn = body && returnsValue(snapshot, method) && canFallThrough(snapshot, body);
    return { method, type, lacksReturn };
  },
});

/** Not a local check: whether a method is a constructor depends on the name of its class. */
export const checkReturnTypes: Topic = ({ snapshot }, report) => {
  for (const { method, type, lacksReturn } of TYPED_METHODS.of(snapshot)) {
    if (isConstructor(snapshot, method)) {
      report('invalid-method', type, 'a constructor cannot have a return type');
    } else if (lacksReturn) {
      const name = nameOf(method);
      report(
        'invalid-return',
        name,
        `not every path through ${quote(snapshot, name)} returns a value`,
      );
    }
  }
};

const checkReturn: Check = (node, { snapshot }, report) => {
  if (!snapshot.ofType('method_definition').length) return;
  const { member } = contextOf(snapshot, node);
  if (member?.type !== 'method_definition') return;
  const hasValue = partsOf(node).length > 0;
  if (hasValue === returnsValue(snapshot, member)) return;
  const message = hasValue
    ? 'a method without a return type cannot return a value'
    : 'a method with a return type must return a value';
  report('invalid-return', node, message);
};

const isClassOrMember = isOneOf('class_definition', 'property_definition', 'method_definition');

const checkFlagsAttribute: Check = (node, { snapshot }, report) => {
  if (isClassOrMember(node.parent) && attributeKey(snapshot, node) === 'flags') {
    report('invalid-attribute', node, '`[Flags()]` goes only on an enum');
  }
};

const INTEGER_TYPES: ReadonlySet<string> = new Set(
  'byte sbyte short ushort int uint long ulong int16 uint16 int32 uint32 int64 uint64'.split(' '),
);

const checkEnumBase: Check = (node, { snapshot }, report) => {
  const base = fieldOf(node, 'base');
  if (!base || (base.type === 'type_name' && INTEGER_TYPES.has(typeKey(snapshot, base)))) return;
  report('invalid-type', base, 'an enum must be based on an integer type');
};

export const checkClasses = topic({
  local: {
    attribute: checkFlagsAttribute,
    class_body: checkRepeatedMembers,
    enum_body: checkRepeatedMembers,
    enum_definition: checkEnumBase,
    property_definition: checkProperty,
    method_definition: checkMethod,
  },
  wide: { return_statement: checkReturn },
});
