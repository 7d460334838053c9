// What PowerShell refuses in well-formed expressions.

import { typeKey, variableName } from '../../syntax/names.js';
import {
  childOf,
  childrenOf,
  fieldOf,
  isCast,
  isFieldOf,
  isOneOf,
  partsOf,
} from '../../syntax/navigate.js';
import type { Node, Snapshot } from '../../syntax/snapshot.js';
import { valueOf } from '../../syntax/values.js';
import { contextOf } from '../context.js';
import { explainEscape, explainEscapesIn } from '../escapes.js';
import { quote, repeatsIn } from '../report.js';
import { type Check, topic } from '../topic.js';
import { findNonConstant } from './constants.js';
import { isArgument, isLegacyWord } from './legacy.js';

const MOST_DIMENSIONS = 32;

function castKey(snapshot: Snapshot, cast: Node | undefined): string {
  return cast?.type === 'cast_expression' ? typeKey(snapshot, fieldOf(cast, 'type')) : '';
}

const checkCast: Check = (node, { snapshot }, report) => {
  const type = castKey(snapshot, node);
  const value = fieldOf(node, 'value');
  const isTarget = isFieldOf(node, 'assignment', 'left');
  if (type === 'ordered' && value?.type !== 'hashtable') {
    report('invalid-type', node, '`[ordered]` goes only before a hashtable `@{ }`');
  }
  if (type === 'void' && isTarget) {
    report('invalid-type', node, 'a variable cannot have the type `[void]`');
  }
  const isRefOfTypedTarget = type === 'ref' && isTarget && value?.type === 'cast_expression';
  if (isRefOfTypedTarget || castKey(snapshot, value) === 'ref') {
    report('invalid-type', node, '`[ref]` cannot be combined with another type here');
  }
};

const checkAttributed: Check = (node, { snapshot }, report) => {
  if (node.parent?.type === 'attributed_expression') return;
  let value: Node | undefined = node;
  while (isCast(value)) value = fieldOf(value, 'value');
  if (value?.type === 'variable' || value?.type === 'splat') return;
  const attribute = quote(snapshot, node.children[0] ?? node);
  const places = 'a variable, `param` or a definition';
  report('invalid-attribute', node, `the attribute ${attribute} must stand before ${places}`);
};

const isTypeOrMember = isOneOf(
  'class_definition',
  'enum_definition',
  'property_definition',
  'method_definition',
);

const checkAttributeArguments: Check = (node, { snapshot }, report) => {
  const items = partsOf(childOf(node, 'argument_list'));
  const isOnMethodParameter = node.parent?.type === 'parameter' && contextOf(snapshot, node).member;
  const place =
    isTypeOrMember(node.parent) || isOnMethodParameter ? 'class attribute' : 'attribute';
  for (const item of items) {
    const value = item.type === 'named_argument' ? fieldOf(item, 'value') : item;
    const fault = value && findNonConstant(snapshot, value, place);
    if (!fault) continue;
    const allowed = place === 'attribute' ? 'a constant or a script block' : 'a constant';
    const rule = `an attribute's argument must be ${allowed}`;
    const message = `${rule}, and ${quote(snapshot, fault)} is not`;
    report('invalid-attribute', fault, message);
  }
  const named = items.filter(({ type }) => type === 'named_argument');
  const names = named.flatMap((item) => fieldOf(item, 'name') ?? []);
  for (const [name] of repeatsIn(names, (each) => snapshot.textOf(each))) {
    report('duplicate-key', name, `the argument ${quote(snapshot, name)} is given twice`);
  }
};

const checkSplat: Check = (node, { snapshot }, report) => {
  const isInCommand = node.field === 'argument' || isFieldOf(node, 'command', 'name');
  if (isInCommand || /^@using:/i.test(snapshot.textOf(node))) return;
  const advice = `for its value write \`$${variableName(snapshot, node)}\``;
  report('misplaced-splat', node, `a splat can only be a whole argument of a command; ${advice}`);
};

const checkEscapes: Check = (node, { snapshot }, report) => {
  const explanation = explainEscapesIn(snapshot, node);
  if (explanation) report(...explanation);
};

function isPlainAccess(snapshot: Snapshot, access: Node): boolean {
  const index = fieldOf(access, 'index');
  if (index) return !findNonConstant(snapshot, index, 'attribute');
  const member = valueOf(snapshot, fieldOf(access, 'member'));
  return access.type !== 'method_call' && typeof member === 'string';
}

/** `$using:a.b[0]` is fetched from the caller, so it can hold only names and constant indexes. */
const checkUsingVariable: Check = (variable, { snapshot }, report) => {
  if (!/^using:/i.test(variableName(snapshot, variable))) return;
  for (let part = variable; part.field === 'object' && part.parent; part = part.parent) {
    if (isPlainAccess(snapshot, part.parent)) continue;
    const rule = 'a `$using:` variable takes only properties and constant indexes';
    report('invalid-variable', part.parent, `${rule}; put it in parentheses first`);
    return;
  }
};

const checkKeys: Check = (node, { snapshot }, report) => {
  const keys = childrenOf(node, 'hash_entry').flatMap((entry) => fieldOf(entry, 'key') ?? []);
  for (const [key, first] of repeatsIn(keys, (each) => valueOf(snapshot, each)?.toString())) {
    const line = snapshot.lineOf(first.start);
    report('duplicate-key', key, `the key ${quote(snapshot, key)} is already on line ${line}`);
  }
};

export const checkExpressions = topic({
  local: {
    cast_expression: checkCast,
    attributed_expression: checkAttributed,
    attribute: checkAttributeArguments,
    splat: checkSplat,
    function_name: checkEscapes,
    hashtable: checkKeys,
    dsc_settings: checkKeys,

    variable(node, subject, report) {
      const isBraced = subject.snapshot.text[node.start + 1] === '{';
      if (isBraced) checkEscapes(node, subject, report);
      if (node.field === 'object') checkUsingVariable(node, subject, report);
    },

    escape_sequence({ start }, { snapshot: { text } }, report) {
      const explanation = text.startsWith('`u', start) && explainEscape(text, start);
      if (explanation) report(...explanation);
    },

    number(node, { snapshot, isLegacy }, report) {
      if (valueOf(snapshot, node) !== undefined) return;
      if (isLegacy && isLegacyWord(snapshot, node) && isArgument(node)) return;
      report(
        'invalid-number',
        node,
        `${quote(snapshot, node)} is not a number that its type can hold`,
      );
    },

    array_type(node, _, report) {
      if (childrenOf(node, ',').length < MOST_DIMENSIONS) return;
      report('invalid-type', node, `an array can have at most ${MOST_DIMENSIONS} dimensions`);
    },
  },
});
