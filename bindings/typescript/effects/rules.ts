// What each type of node does by itself. A type that is neither harmless nor has a rule gives
// `code`, and a test fails until it is put in one list or the other.

import { splitScope } from '../commands/drives.js';
import { aliasesOn } from '../commands/signatures.js';
import { typeKey } from '../syntax/names.js';
import { childOf, fieldOf, operatorOf } from '../syntax/navigate.js';
import type { SnapshotType } from '../syntax/snapshot.js';
import { stringOf } from '../syntax/values.js';
import { blockOperator, memberExpression, switchClause, variable } from './blocks.js';
import { command } from './calls.js';
import { addConversion, attribute, classDefinition, constraints } from './conversions.js';
import { methodCall } from './methods.js';
import { usingStatement } from './modules.js';
import type { Rule } from './scene.js';
import { addTarget, dataStatement, redirection, writer } from './writes.js';

/** These do nothing beyond what their children do, or what their parent's rule says. */
export const HARMLESS: ReadonlySet<string> = new Set(
  [
    'program script_block block named_block param_block parameter_list',
    'if_statement elseif_clause else_clause switch_statement switch_body label',
    'for_statement while_statement do_statement break_statement continue_statement',
    'try_statement catch_clause finally_clause trap_statement',
    'return_statement throw_statement exit_statement',
    'pipeline pipeline_chain redirected_expression',
    'command_name command_parameter bound_parameter bareword splat stop_parsing verbatim_argument',
    'argument_enclosure continuation_mark',
    'class_body enum_definition enum_body enum_member function_name',
    'array_literal array_expression subexpression parenthesized_expression hashtable hash_entry',
    'ternary_expression attributed_expression index_expression argument_list named_argument',
    'member_name number escape_sequence string_content',
    'verbatim_string expandable_string verbatim_here_string expandable_here_string',
    'type_literal type_name generic_type array_type type_arguments assembly_name',
    // What a directive loads is added from its own parse, since a comment can be one too.
    'comment help_keyword line_continuation requires_directive',
  ].flatMap((types) => types.split(' ')),
);

const code: Rule = (node, scene) => scene.addCode(node);

const functionDefinition: Rule = (node, scene) => {
  const name = stringOf(scene.snapshot, fieldOf(node, 'name'));
  scene.add('session', name && splitScope(name).bare, node);
  const paramBlock = childOf(fieldOf(node, 'body'), 'param_block');
  for (const alias of aliasesOn(scene.snapshot, paramBlock)) scene.add('session', alias, node);
};

const cast: Rule = (node, scene) => {
  const [type, value] = [fieldOf(node, 'type'), fieldOf(node, 'value')];
  // On the left of `=`, what is converted is on the right.
  const isTarget = node.field === 'left' && node.parent?.type === 'assignment';
  addConversion(scene, type, node, isTarget ? fieldOf(node.parent ?? node, 'right') : value);
  // Whatever is given a reference can write through it.
  if (value?.type === 'variable' && /^ref$|psreference$/.test(typeKey(scene.snapshot, type)))
    addTarget(scene, value);
};

const asOperator: Rule = (node, scene) => {
  if (operatorOf(node) === '-as')
    addConversion(scene, fieldOf(node, 'right'), node, fieldOf(node, 'left'));
};

export const RULES: Partial<Record<SnapshotType, Rule[]>> = {
  command: [command],
  background_statement: [(node, scene) => scene.add('command', 'Start-Job', node)],
  redirection: [redirection],
  method_call: [methodCall],
  member_expression: [memberExpression],
  variable: [variable],
  assignment: [writer],
  unary_expression: [writer],
  foreach_statement: [writer],
  data_statement: [dataStatement],
  binary_expression: [asOperator, blockOperator],
  switch_clause: [switchClause],
  cast_expression: [cast],
  attribute: [attribute],
  parameter: [writer, constraints],
  function_definition: [functionDefinition],
  class_definition: [classDefinition],
  property_definition: [constraints],
  method_definition: [constraints],
  base_call: [(node, scene) => scene.add('method', 'new', node)],
  using_statement: [usingStatement],
  // What these run depends on the modules that are installed.
  configuration_definition: [code],
  dsc_node: [code],
  dsc_resource: [code],
  dsc_settings: [code],
};
