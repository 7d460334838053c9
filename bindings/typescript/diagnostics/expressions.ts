// What PowerShell refuses in well-formed expressions.

import {
  assignedVariables,
  childOf,
  childrenOf,
  fieldOf,
  operatorOf,
  partsOf,
} from '../syntax/navigate.js';
import type { Node, Snapshot } from '../syntax/snapshot.js';
import { typeKey, variableName } from '../syntax/names.js';
import { valueOf } from '../syntax/values.js';
import { findNonConstant } from './constants.js';
import type { Check, Checks } from './context.js';
import { explainEscape, explainEscapesIn } from './lexical.js';
import { findRepeats, quote, type Report } from './report.js';

const isCast = (node: Node | undefined): boolean =>
  node?.type === 'cast_expression' || node?.type === 'attributed_expression';

const castKey = (snapshot: Snapshot, cast: Node | null | undefined): string =>
  cast?.type === 'cast_expression' ? typeKey(snapshot, fieldOf(cast, 'type')) : '';

/** The first part of a target that cannot be assigned. */
function findUnassignable(
  snapshot: Snapshot,
  target: Node | undefined,
  allowsList: boolean,
): Node | undefined {
  const pending = target ? [target] : [];
  for (let next; (next = pending.pop());) {
    if (next.type === 'parenthesized_expression' || (next.type === 'array_literal' && allowsList))
      for (const part of partsOf(next).reverse()) pending.push(part);
    else if (isCast(next)) pending.push(...partsOf(next).slice(-1));
    else if (!/^(?:variable|splat|member_expression|index_expression|method_call)$/.test(next.type))
      return next;
    else if (childOf(next, '?.') ?? childOf(next, '?[')) return next;
    else if (/^\$using:/i.test(snapshot.text.slice(next.start, next.start + 7))) return next;
  }
  return undefined;
}

/** The automatic variables whose type no cast may change. */
const FIXED_TYPES = new Map(
  Object.entries({
    _: 'object',
    this: 'object',
    input: 'object',
    psscriptroot: 'string',
    pscommandpath: 'string',
  }),
);

function checkAutomaticTarget(snapshot: Snapshot, variable: Node, report: Report): void {
  const name = variableName(snapshot, variable).toLowerCase();
  const type = castKey(snapshot, variable.parent);
  if (
    type &&
    type !==
      (FIXED_TYPES.get(name) ?? (/^(?:args|pscmdlet|psboundparameters)$/.test(name) ? '' : type))
  ) {
    report(
      'invalid-assignment',
      variable,
      `the automatic variable ${quote(snapshot, variable)} cannot be given another type`,
    );
  }
}

const checkEscapes: Check = (node, { snapshot }, report) => {
  const explanation =
    snapshot.text[node.start + 1] === '{' || node.type === 'function_name'
      ? explainEscapesIn(snapshot, node)
      : undefined;
  if (explanation) report(...explanation);
};

const checkKeys: Check = (node, { snapshot }, report) => {
  const keys = childrenOf(node, 'hash_entry').flatMap((entry) => fieldOf(entry, 'key') ?? []);
  findRepeats(
    keys,
    (key) => valueOf(snapshot, key)?.toString(),
    (key, first) => {
      report(
        'duplicate-key',
        key,
        `the key ${quote(snapshot, key)} is already on line ${snapshot.lineOf(first.start)}`,
      );
    },
  );
};

/** `$using:a.b[0]` is fetched from the caller, so it can hold only names and constant indexes. */
function checkUsing(snapshot: Snapshot, variable: Node, report: Report): void {
  for (let part = variable; part.field === 'object' && part.parent; part = part.parent) {
    const access = part.parent;
    const [member, index] = [fieldOf(access, 'member'), fieldOf(access, 'index')];
    const isPlain = index
      ? !findNonConstant(snapshot, index, 'attribute')
      : access.type !== 'method_call' && typeof valueOf(snapshot, member) === 'string';
    if (isPlain) continue;
    report(
      'invalid-variable',
      access,
      'a `$using:` variable takes only properties and constant indexes; put it in parentheses first',
    );
    return;
  }
}

export const EXPRESSION_CHECKS: Checks = {
  assignment(node, { snapshot }, report) {
    const fault = findUnassignable(snapshot, fieldOf(node, 'left'), operatorOf(node) === '=');
    if (fault)
      report(
        'invalid-assignment',
        fault,
        `${quote(snapshot, fault)} cannot be assigned to; only a variable, a property or an element can`,
      );
    else
      for (const variable of assignedVariables(node))
        checkAutomaticTarget(snapshot, variable, report);
  },

  unary_expression(node, { snapshot }, report) {
    const operator = operatorOf(node);
    const fault =
      (operator === '++' || operator === '--') &&
      findUnassignable(snapshot, fieldOf(node, 'operand'), false);
    if (fault)
      report(
        'invalid-assignment',
        fault,
        `\`${operator}\` needs a variable, a property or an element, and ${quote(snapshot, fault)} is none`,
      );
  },

  cast_expression(node, { snapshot }, report) {
    const [type, value] = [castKey(snapshot, node), fieldOf(node, 'value')];
    if (type === 'ordered' && value?.type !== 'hashtable')
      report('invalid-type', node, '`[ordered]` goes only before a hashtable `@{ }`');
    if (type === 'void' && node.field === 'left' && node.parent?.type === 'assignment')
      report('invalid-type', node, 'a variable cannot have the type `[void]`');
    const isTarget = node.field === 'left' && node.parent?.type === 'assignment';
    if (
      castKey(snapshot, value) === 'ref' ||
      (type === 'ref' && isTarget && value?.type === 'cast_expression')
    ) {
      report('invalid-type', node, '`[ref]` cannot be combined with another type here');
    }
  },

  attributed_expression(node, { snapshot }, report) {
    if (node.parent?.type === 'attributed_expression') return;
    let value: Node | undefined = node;
    while (isCast(value)) value = fieldOf(value, 'value');
    if (value?.type !== 'variable' && value?.type !== 'splat') {
      report(
        'invalid-attribute',
        node,
        `the attribute ${quote(snapshot, node.children[0] ?? node)} must stand before a variable, \`param\` or a definition`,
      );
    }
  },

  splat(node, { snapshot }, report) {
    if (
      node.field === 'argument' ||
      (node.field === 'name' && node.parent?.type === 'command') ||
      /^@using:/i.test(snapshot.textOf(node))
    )
      return;
    report(
      'misplaced-splat',
      node,
      `a splat can only be a whole argument of a command; for its value write \`$${variableName(snapshot, node)}\``,
    );
  },

  variable(node, site, report) {
    checkEscapes(node, site, report);
    if (node.field === 'object' && /^using:/i.test(variableName(site.snapshot, node)))
      checkUsing(site.snapshot, node, report);
  },

  function_name: checkEscapes,
  hashtable: checkKeys,
  dsc_settings: checkKeys,

  escape_sequence(node, { snapshot }, report) {
    const explanation =
      snapshot.text.startsWith('`u', node.start) && explainEscape(snapshot.text, node.start);
    if (explanation) report(...explanation);
  },

  number(node, { snapshot }, report) {
    if (valueOf(snapshot, node) === undefined)
      report(
        'invalid-number',
        node,
        `${quote(snapshot, node)} is not a number that its type can hold`,
      );
  },

  array_type(node, _, report) {
    if (childrenOf(node, ',').length >= 32)
      report('invalid-type', node, 'an array can have at most 32 dimensions');
  },

  attribute(node, { snapshot, context }, report) {
    const items = partsOf(childOf(node, 'argument_list'));
    const isInClass =
      /^(?:class|enum|property|method)_definition$/.test(node.parent?.type ?? '') ||
      (node.parent?.type === 'parameter' && context.member);
    for (const item of items) {
      const value = item.type === 'named_argument' ? fieldOf(item, 'value') : item;
      const fault =
        value && findNonConstant(snapshot, value, isInClass ? 'class attribute' : 'attribute');
      if (fault)
        report(
          'invalid-attribute',
          fault,
          `an attribute's argument must be a constant${isInClass ? '' : ' or a script block'}, and ${quote(snapshot, fault)} is not`,
        );
    }
    const names = items.flatMap((item) =>
      item.type === 'named_argument' ? (fieldOf(item, 'name') ?? []) : [],
    );
    findRepeats(
      names,
      (name) => snapshot.textOf(name),
      (name) => {
        report('duplicate-key', name, `the argument ${quote(snapshot, name)} is given twice`);
      },
    );
  },
};
