// @ts-check
// Statements that start with a keyword and steer the flow of control.

import { singleArgument } from './commands.js';
import { chain, closeParenthesis, keyword, onSameLine, selfEnding } from './helpers.js';

/** @typedef {import('./helpers.js').Symbols} Symbols */

/** @param {Symbols} $ */
const body = ($) => field('body', $.block);

/** @param {Symbols} $ */
const label = ($) => optional(field('label', $.label));

/** @param {Symbols} $ */
const condition = ($) => seq('(', field('condition', chain($)), closeParenthesis($));

/** @param {Symbols} $ */
const loopName = ($) =>
  optional(field('label', choice(alias($.member_name, $.bareword), $._primary)));

/** @type {import('./helpers.js').Rules} */
export default {
  if_statement: ($) =>
    selfEnding(
      $,
      keyword($, 'if'),
      condition($),
      body($),
      repeat($.elseif_clause),
      optional($.else_clause),
    ),

  elseif_clause: ($) => seq(keyword($, 'elseif'), condition($), body($)),

  else_clause: ($) => seq(keyword($, 'else'), body($)),

  while_statement: ($) => selfEnding($, label($), keyword($, 'while'), $._loop_condition, body($)),

  do_statement: ($) =>
    selfEnding(
      $,
      label($),
      keyword($, 'do'),
      body($),
      keyword($, 'while', 'until'),
      $._loop_condition,
    ),

  _loop_condition: condition,

  for_statement: ($) =>
    selfEnding($, label($), keyword($, 'for'), '(', optional($._for_initializer), ')', body($)),

  _for_initializer: ($) => forPart($, 'initializer', $._for_condition),

  _for_condition: ($) => forPart($, 'condition', $._for_update),

  _for_update: ($) => seq(field('update', chain($)), optional($._any_newline)),

  foreach_statement: ($) =>
    selfEnding(
      $,
      label($),
      keyword($, 'foreach'),
      repeat($._foreach_flag),
      $._foreach_header,
      body($),
    ),

  _foreach_flag: ($) =>
    choice(
      $.command_parameter,
      seq(alias($._throttle_flag, $.command_parameter), singleArgument($)),
    ),

  _foreach_header: ($) =>
    seq(
      '(',
      choice(field('variable', choice($.variable, $.splat)), $._command_mode),
      keyword($, 'in'),
      field('collection', chain($)),
      closeParenthesis($),
    ),

  switch_statement: ($) =>
    selfEnding(
      $,
      label($),
      keyword($, 'switch'),
      choice(
        $._switch_value,
        seq(repeat1($.command_parameter), onSameLine($, choice($._switch_value, $._switch_file))),
        $._switch_file,
      ),
      field('body', $.switch_body),
    ),

  _switch_value: ($) => seq('(', field('value', chain($)), closeParenthesis($)),

  _switch_file: ($) =>
    seq(
      alias($._file_flag, $.command_parameter),
      field('value', singleArgument($)),
      repeat($.command_parameter),
      optional($._any_newline),
    ),

  switch_body: ($) =>
    seq(
      '{',
      $.switch_clause,
      repeat(choice($.switch_clause, ';', $._any_resync, $._error_separator)),
      '}',
    ),

  switch_clause: ($) =>
    seq(choice(keyword($, 'default'), field('pattern', singleArgument($))), body($)),

  try_statement: ($) =>
    selfEnding(
      $,
      keyword($, 'try'),
      body($),
      choice($.finally_clause, seq(repeat1($.catch_clause), optional($.finally_clause))),
    ),

  catch_clause($) {
    const type = field('type', $.type_literal);
    return seq(keyword($, 'catch'), optional(seq(type, repeat(seq(',', type)))), body($));
  },

  finally_clause: ($) => seq(keyword($, 'finally'), body($)),

  trap_statement: ($) =>
    selfEnding($, keyword($, 'trap'), optional(field('type', $.type_literal)), body($)),

  data_statement: ($) =>
    selfEnding(
      $,
      keyword($, 'data'),
      optional(field('name', alias($.member_name, $.bareword))),
      optional($._supported_commands),
      body($),
    ),

  _supported_commands: ($) =>
    seq(
      alias($._supported_command_flag, $.command_parameter),
      singleArgument($),
      repeat(seq(',', singleArgument($))),
      optional($._any_newline),
    ),

  return_statement: ($) => seq(keyword($, 'return'), optional(chain($))),

  throw_statement: ($) => seq(keyword($, 'throw'), optional(chain($))),

  exit_statement: ($) => seq(keyword($, 'exit'), optional(chain($))),

  break_statement: ($) => selfEnding($, keyword($, 'break'), loopName($)),

  continue_statement: ($) => selfEnding($, keyword($, 'continue'), loopName($)),
};

/**
 * A part of a `for` header and those after it. A newline ends a part, but only a semicolon leaves
 * one out.
 * @param {Symbols} $
 * @param {string} name
 * @param {RuleOrLiteral} next
 */
function forPart($, name, next) {
  const part = field(name, chain($));
  return choice(part, seq(choice(seq(part, $._terminator), ';'), optional(next)));
}
