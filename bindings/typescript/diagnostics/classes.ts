// What PowerShell refuses in well-formed classes and enums.

import { childOf, childrenOf, fieldOf, fieldsOf, partsOf } from '../syntax/navigate.js';
import type { Node, Snapshot } from '../syntax/snapshot.js';
import { typeKey, variableName } from '../syntax/names.js';
import { isConstructor } from '../navigation/symbols.js';
import type { Check, Checks } from './context.js';
import { canFallThrough } from './flow.js';
import { type DiagnosticCode, findRepeats, quote, type Report } from './report.js';

const nameOf = (definition: Node): Node => fieldOf(definition, 'name') ?? definition;

const parametersOf = (method: Node): Node[] =>
  childrenOf(fieldOf(method, 'parameters'), 'parameter');

const returnsValue = (snapshot: Snapshot, method: Node): boolean => {
  const type = fieldOf(method, 'type');
  return type !== undefined && typeKey(snapshot, type) !== 'void';
};

function reportRepeats(
  snapshot: Snapshot,
  definitions: Node[],
  key: (definition: Node) => string,
  code: DiagnosticCode,
  report: Report,
): void {
  findRepeats(definitions, key, (definition, first) => {
    report(
      code,
      nameOf(definition),
      `${quote(snapshot, nameOf(definition))} is already defined on line ${snapshot.lineOf(nameOf(first).start)}`,
    );
  });
}

/** Overloads differ in their parameters' types, and a static constructor from the others. */
function signatureOf(snapshot: Snapshot, member: Node): string {
  if (member.type === 'property_definition') return variableName(snapshot, nameOf(member));
  if (member.type === 'enum_member') return snapshot.textOf(nameOf(member));
  const types = parametersOf(member)
    .map((parameter) => fieldOf(parameter, 'type'))
    .map((type) => (type ? snapshot.textOf(type) : '[object]'));
  return `${isConstructor(snapshot, member) && childOf(member, 'static') ? 'static ' : ''}${snapshot.textOf(nameOf(member))}(${types.join()})`;
}

const checkMembers: Check = (node, { snapshot }, report) => {
  // A warning, since PowerShell's parser lets it pass. The script fails when it is run.
  reportRepeats(
    snapshot,
    partsOf(node),
    (member) => signatureOf(snapshot, member),
    'duplicate-member',
    report,
  );
};

/** Types are known throughout the script block that they stand in, however deep in its statements. */
export function checkTypeNames(snapshot: Snapshot, report: Report): void {
  const scopes = [snapshot.root];
  const keys = new Map<Node, string>();
  for (const node of snapshot.nodes) {
    while (scopes.length > 1 && (scopes.at(-1)?.end ?? 0) <= node.start) scopes.pop();
    if (node.type === 'script_block') scopes.push(node);
    if (node.type === 'class_definition' || node.type === 'enum_definition')
      keys.set(node, `${scopes.at(-1)?.index ?? 0} ${snapshot.textOf(nameOf(node))}`);
  }
  reportRepeats(
    snapshot,
    [...keys.keys()],
    (definition) => keys.get(definition) ?? '',
    'duplicate-definition',
    report,
  );
}

const checkMemberPrefix: Check = (node, { snapshot }, report) => {
  findRepeats(
    node.children,
    ({ type }) => (type === 'static' || type === 'hidden' ? type : undefined),
    (modifier) => {
      report('duplicate-modifier', modifier, `\`${modifier.type}\` is given twice`);
    },
  );
  const [first, second] = fieldsOf(node, 'type');
  if (second) report('invalid-type', second, 'a member can have only one type');
  if (first && node.type === 'property_definition' && typeKey(snapshot, first) === 'void')
    report('invalid-type', first, 'a property cannot have the type `[void]`');
};

const hasAttribute = (snapshot: Snapshot, node: Node, name: string): Node | undefined =>
  childrenOf(node, 'attribute').find(
    (attribute) => typeKey(snapshot, attribute).replace(/attribute$/, '') === name,
  );

/** A base class may supply any of these, so only a class without one is checked. */
function checkDscResource(snapshot: Snapshot, node: Node, report: Report): void {
  const members = partsOf(fieldOf(node, 'body'));
  const methods = members.filter(
    (member) => member.type === 'method_definition' && !childOf(member, 'static'),
  );
  const constructors = methods.filter((method) => isConstructor(snapshot, method));
  const has = (name: string, type: string): boolean =>
    methods.some(
      (method) =>
        snapshot.textOf(nameOf(method)).toLowerCase() === name &&
        !parametersOf(method).length &&
        (typeKey(snapshot, fieldOf(method, 'type')) || 'void').replace(/^boolean$/, 'bool') ===
          type,
    );
  const isKey = (member: Node): boolean =>
    partsOf(childOf(hasAttribute(snapshot, member, 'dscproperty'), 'argument_list')).some(
      (argument) => /^key(?!\s*=\s*\$false)\b/i.test(snapshot.textOf(argument)),
    );
  const className = snapshot.textOf(nameOf(node));
  const lacking = [
    !has('get', className.toLowerCase()) && `\`[${className}] Get()\``,
    !has('set', 'void') && '`[void] Set()`',
    !has('test', 'bool') && '`[bool] Test()`',
    !members.some(isKey) && 'a `[DscProperty(Key)]` property',
    constructors.length > 0 &&
      constructors.every((method) => parametersOf(method).length) &&
      'a constructor without parameters',
  ].filter(Boolean);
  if (lacking.length)
    report('invalid-dsc-resource', nameOf(node), `a DSC resource needs ${lacking.join(' and ')}`);
}

const INTEGER_TYPE = /^(?:s?byte|u?short|u?long|u?int(?:16|32|64)?)$/;

export const CLASS_CHECKS: Checks = {
  attribute(node, { snapshot }, report) {
    const isOnDefinition = /^(?:class|property|method)_definition$/.test(node.parent?.type ?? '');
    if (isOnDefinition && /^flags(?:attribute)?$/.test(typeKey(snapshot, node)))
      report('invalid-attribute', node, '`[Flags()]` goes only on an enum');
  },

  class_body: checkMembers,
  enum_body: checkMembers,
  property_definition: checkMemberPrefix,

  class_definition(node, { snapshot }, report) {
    if (hasAttribute(snapshot, node, 'dscresource') && !fieldOf(node, 'base'))
      checkDscResource(snapshot, node, report);
  },

  enum_definition(node, { snapshot }, report) {
    const base = fieldOf(node, 'base');
    if (base && !(base.type === 'type_name' && INTEGER_TYPE.test(typeKey(snapshot, base))))
      report('invalid-type', base, 'an enum must be based on an integer type');
  },

  method_definition(node, site, report) {
    const { snapshot } = site;
    const body = fieldOf(node, 'body');
    const [block, type] = [
      childOf(body, 'param_block') ?? childOf(body, 'named_block'),
      fieldOf(node, 'type'),
    ];
    checkMemberPrefix(node, site, report);
    for (const second of parametersOf(node).flatMap(
      (parameter) => fieldsOf(parameter, 'type')[1] ?? [],
    )) {
      report('invalid-type', second, "a method's parameter can have only one type");
    }
    if (block)
      report('invalid-method', block, 'a method cannot have a `param` block or named blocks');
    else if (type && isConstructor(snapshot, node))
      report('invalid-method', type, 'a constructor cannot have a return type');
    else if (body && returnsValue(snapshot, node) && canFallThrough(snapshot, body)) {
      report(
        'invalid-return',
        nameOf(node),
        `not every path through ${quote(snapshot, nameOf(node))} returns a value`,
      );
    }
  },

  return_statement(node, { snapshot, context: { member } }, report) {
    const hasValue = partsOf(node).length > 0;
    if (member?.type !== 'method_definition' || hasValue === returnsValue(snapshot, member)) return;
    report(
      'invalid-return',
      node,
      hasValue
        ? 'a method without a return type cannot return a value'
        : 'a method with a return type must return a value',
    );
  },
};
