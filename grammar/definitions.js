// @ts-check
// Functions and their parameters, classes, enums and DSC configurations.

import { argumentValue } from './commands.js';
import { help } from './comments.js';
import { keyword, many, nextItem, onSameLine, selfEnding } from './helpers.js';
import { lines } from './lists.js';

/** @typedef {import('./helpers.js').Symbols} Symbols */

/** @param {Symbols} $ */
const attributeOrType = ($) => choice($.attribute, field('type', $.type_literal));

/** @param {Symbols} $ */
const base = ($) => seq(field('base', $.type), optional($._any_newline));

/** @param {Symbols} $ */
const listedParameter = ($) => choice($.parameter, $._resync_at_parameter);

/** @param {Symbols} $ */
const definedType = ($) => field('name', alias($.member_name, $.type_name));

/**
 * Attributes may also start an expression. Recursing to the right puts off the choice until the
 * keyword.
 * @param {string} name The hidden rule that holds the definition without its first attribute.
 * @param {($: Symbols) => RuleOrLiteral} definition
 * @returns {($: Symbols) => RuleOrLiteral}
 */
const attributed = (name, definition) => ($) => choice(definition($), seq($.attribute, $[name]));

const paramBlock = attributed('_param_block', ($) =>
  seq(keyword($, 'param'), field('parameters', $.parameter_list)),
);

const classDefinition = attributed('_class_definition', ($) =>
  selfEnding(
    $,
    keyword($, 'class'),
    definedType($),
    optional(seq(':', base($), repeat(seq(',', base($))))),
    field('body', $.class_body),
  ),
);

const enumDefinition = attributed('_enum_definition', ($) =>
  selfEnding(
    $,
    keyword($, 'enum'),
    definedType($),
    optional(choice(seq(':', base($)), $._any_newline)),
    field('body', $.enum_body),
  ),
);

const configurationDefinition = attributed('_configuration_definition', ($) =>
  selfEnding(
    $,
    keyword($, 'configuration'),
    field('name', argumentValue($)),
    field('body', $.script_block),
    optional($._dialect_end),
  ),
);

/** @type {import('./helpers.js').Rules} */
export default {
  function_definition: ($) =>
    selfEnding(
      $,
      keyword($, 'function', 'filter', 'workflow'),
      field('name', $.function_name),
      optional(field('parameters', $.parameter_list)),
      field('body', $.script_block),
      optional($._dialect_end),
    ),

  param_block: paramBlock,
  _param_block: paramBlock,

  parameter_list: ($) =>
    seq('(', optional(seq(listedParameter($), many(nextItem($, listedParameter($)), 3))), ')'),

  parameter: ($) =>
    seq(
      many(attributeOrType($), 3),
      field('name', choice($.variable, $.splat)),
      optional(seq('=', field('default', $.expression))),
    ),

  class_definition: classDefinition,
  _class_definition: classDefinition,

  class_body($) {
    const propertyLine = seq($.property_definition, $._terminator);
    const entry = choice(
      $.method_definition,
      seq(choice(propertyLine, help($)), repeat(';')),
      $._any_resync,
      $._resync_at_member,
      $._error_separator,
    );
    return seq('{', repeat(entry), optional($.property_definition), '}');
  },

  _member_prefix: ($) => repeat1(choice(attributeOrType($), keyword($, 'hidden', 'static'))),

  // PowerShell lets the value be left out after the `=`.
  property_definition: ($) =>
    seq(
      optional($._member_prefix),
      field('name', $.variable),
      optional(seq('=', choice(field('value', $.expression), $._no_value))),
    ),

  method_definition: ($) =>
    seq(
      optional($._member_prefix),
      field('name', $.member_name),
      onSameLine($, field('parameters', $.parameter_list)),
      optional(seq(':', $.base_call)),
      field('body', $.script_block),
    ),

  base_call: ($) =>
    seq(keyword($, 'base'), field('arguments', alias($._base_arguments, $.argument_list))),

  _base_arguments: ($) => seq('(', optional(seq($.expression, optional($._more_arguments))), ')'),

  enum_definition: enumDefinition,
  _enum_definition: enumDefinition,

  enum_body($) {
    const members = lines($, { item: $.enum_member, groupSize: 2, resync: $._any_resync });
    return seq('{', optional(members), '}');
  },

  enum_member: ($) =>
    seq(
      field('name', $.member_name),
      optional(seq('=', onSameLine($, field('value', $.expression)))),
    ),

  configuration_definition: configurationDefinition,
  _configuration_definition: configurationDefinition,

  dsc_node: ($) =>
    selfEnding(
      $,
      alias($._dsc_node, 'node'),
      field('name', argumentValue($)),
      field('body', $.script_block),
    ),

  dsc_resource($) {
    const named = seq(
      field('type', alias($._dsc_resource_type, $.type_name)),
      field('name', argumentValue($)),
    );
    const nameless = field('type', alias($._dsc_nameless_type, $.type_name));
    const body = field('body', $.dsc_settings);
    return selfEnding($, choice(named, nameless), body, optional($._dialect_end));
  },

  dsc_settings: ($) => seq('{', optional($._hash_entries), '}'),
};
