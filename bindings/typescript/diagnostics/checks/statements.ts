// What PowerShell refuses in the clauses and parameters of well-formed statements.

import { typeKey, variableName } from '../../syntax/names.js';
import { childOf, childrenOf, fieldOf, fieldsOf, nextOf } from '../../syntax/navigate.js';
import { stringOf } from '../../syntax/values.js';
import { quote, repeatsIn } from '../report.js';
import { type Check, topic } from '../topic.js';

const checkNamedBlocks: Check = (node, { snapshot }, report) => {
  const names = childrenOf(node, 'named_block').flatMap((block) => block.children[0] ?? []);
  for (const [name, first] of repeatsIn(names, ({ type }) => type)) {
    const line = snapshot.lineOf(first.start);
    report('duplicate-clause', name, `there is already a \`${name.type}\` block on line ${line}`);
  }
};

const checkDefaultClauses: Check = (node, { snapshot }, report) => {
  const keywords = childrenOf(node, 'switch_clause').flatMap(
    (each) => childOf(each, 'default') ?? [],
  );
  for (const [keyword, first] of repeatsIn(keywords, ({ type }) => type)) {
    const line = snapshot.lineOf(first.start);
    report('duplicate-clause', keyword, `there is already a \`default\` clause on line ${line}`);
  }
};

const checkCatchClauses: Check = (node, { snapshot }, report) => {
  const clauses = childrenOf(node, 'catch_clause');
  const catchAll = clauses.slice(0, -1).find((clause) => !fieldOf(clause, 'type'));
  if (catchAll) {
    const keyword = nextOf(catchAll)?.children[0] ?? catchAll;
    report('misplaced-catch', keyword, 'no `catch` can follow the one without a type');
  }
  const types = clauses.flatMap((clause) => fieldsOf(clause, 'type'));
  for (const [type, first] of repeatsIn(types, (each) => typeKey(snapshot, each) || undefined)) {
    if (type.parent === first.parent) continue;
    const line = snapshot.lineOf(first.start);
    report('misplaced-catch', type, `${quote(snapshot, type)} is already caught on line ${line}`);
  }
};

const checkTwoParameterLists: Check = (node, _, report) => {
  if (!childOf(fieldOf(node, 'parameters'), 'parameter')) return;
  const block = childOf(fieldOf(node, 'body'), 'param_block');
  if (!block) return;
  const message = 'a function with parameters after its name cannot also have a `param` block';
  report('duplicate-parameter', childOf(block, 'param') ?? block, message);
};

const checkParameters: Check = (node, { snapshot }, report) => {
  const parameters = childrenOf(node, 'parameter');
  const names = parameters.flatMap((parameter) => fieldOf(parameter, 'name') ?? []);
  for (const [name, first] of repeatsIn(names, (each) => variableName(snapshot, each))) {
    const line = snapshot.lineOf(first.start);
    const message = `the parameter ${quote(snapshot, name)} is already on line ${line}`;
    report('duplicate-parameter', name, message);
  }
  for (const type of parameters.flatMap((parameter) => fieldsOf(parameter, 'type'))) {
    if (!['void', 'ordered'].includes(typeKey(snapshot, type))) continue;
    report('invalid-type', type, `a parameter cannot have the type ${quote(snapshot, type)}`);
  }
};

const CONFIGURATION_NAME = /^[a-z][\w./-]*\n?$/i;

const checkConfigurationName: Check = (node, { snapshot }, report) => {
  const name = fieldOf(node, 'name');
  const value = stringOf(snapshot, name);
  const isMisspelt = value !== undefined && !CONFIGURATION_NAME.test(value);
  if (!name || (name.type !== 'number' && !isMisspelt)) return;
  const rule = 'starts with a letter, and has only ASCII letters, digits and `_ . / -`';
  report('invalid-configuration', name, `a configuration's name ${rule}`);
};

export const checkStatements = topic({
  local: {
    program: checkNamedBlocks,
    script_block: checkNamedBlocks,
    switch_body: checkDefaultClauses,
    try_statement: checkCatchClauses,
    function_definition: checkTwoParameterLists,
    parameter_list: checkParameters,
    configuration_definition: checkConfigurationName,
  },
});
