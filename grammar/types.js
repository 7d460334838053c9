// @ts-check
// Type names and attributes.

import { many1, nextItem, onSameLine } from './helpers.js';

/** @param {import('./helpers.js').Symbols} $ */
const qualifiedType = ($) => seq($.type, optional(seq(',', $.assembly_name)));

/** @type {import('./helpers.js').Rules} */
export default {
  type_literal: ($) => seq('[', qualifiedType($), onSameLine($, ']')),

  type: ($) => choice($.type_name, $.generic_type, $.array_type),

  generic_type: ($) => seq(field('name', $.type_name), '[', $._type_list, ']'),

  // Only the first bracket after a name may end its line, since type arguments could follow it.
  array_type: ($) =>
    choice(
      seq(field('element', $.type_name), '[', choice(']', $._more_dimensions)),
      seq(
        field('element', choice($.generic_type, $.array_type)),
        '[',
        onSameLine($, choice(']', $._more_dimensions)),
      ),
    ),

  _more_dimensions: ($) => seq(repeat1(','), onSameLine($, ']')),

  type_arguments: ($) => seq(alias($._type_arguments_open, '['), $._type_list, ']'),

  _type_list($) {
    const bracketed = seq('[', onSameLine($, seq(qualifiedType($), onSameLine($, ']'))));
    const argument = seq(choice($.type, bracketed, $._type_argument_due), optional($._any_newline));
    return seq(argument, repeat(seq(',', argument)));
  },

  attribute: ($) =>
    seq(
      '[',
      field('name', $.type),
      optional(seq(',', $.assembly_name)),
      field('arguments', alias($._attribute_arguments, $.argument_list)),
      ']',
    ),

  // PowerShell lets a comma come first.
  _attribute_arguments: ($) =>
    seq(
      '(',
      optional(choice($.expression, $.named_argument)),
      optional($._more_attribute_arguments),
      ')',
    ),

  _more_attribute_arguments: ($) => many1(nextItem($, choice($.expression, $.named_argument)), 2),

  named_argument: ($) =>
    seq(
      field('name', $.member_name),
      optional(onSameLine($, seq('=', field('value', $.expression)))),
    ),
};
