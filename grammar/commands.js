// @ts-check
// Commands, their arguments and redirections, and the proposed ways to wrap them over lines.

import { many1, onSameLine, selfEnding, upTo } from './helpers.js';

/** @typedef {import('./helpers.js').Symbols} Symbols */

/** How many arguments hang straight under a command before the rest go into a hidden list. */
const DIRECT_ARGUMENTS = 4;

/** @param {Symbols} $ */
export const singleArgument = ($) => choice($._word, $._primary);

/** @param {Symbols} $ */
export const argumentValue = ($) => choice(singleArgument($), alias($._argument_array, $.array_literal));

/** @param {RuleOrLiteral} rule */
const argument = (rule) => field('argument', rule);

/** @param {Symbols} $ */
const plainArgument = ($) => argument(choice($._primary, $._word, $._other_argument));

/**
 * @param {Symbols} $
 * @param {RuleOrLiteral} lineRule The flag that tells the scanner what a newline before the value means.
 */
const boundParameter = ($, lineRule) => seq(
  field('name', alias($._colon_parameter, $.command_parameter)), choice(field('value', argumentValue($)), lineRule),
);

/**
 * @param {Symbols} $
 * @param {RuleOrLiteral} lineRule As in `boundParameter`.
 */
const redirection = ($, lineRule) => choice(
  field('operator', alias(/[1-6*]>&1|[1-6]>&2/, '>&1')),
  seq(field('operator', $._file_operator), choice(field('target', singleArgument($)), lineRule)),
);

/**
 * A workflow's keyword that reads as a command, but needs a block and looks past newlines for it.
 * @param {Symbols} $
 * @param {RuleOrLiteral} name
 */
const workflowCommand = ($, name) => seq(field('name', alias(name, $.command_name)), optional($.continuation_mark), argument($.script_block));

/** @param {Symbols} $ */
const endOfParameters = ($) => argument(alias($._end_of_parameters, $.command_parameter));

/**
 * After `--`, what looks like a parameter is a word.
 * @param {Symbols} $
 */
const literalArgument = ($) => argument(choice(argumentValue($), $._literal_parameter, $.argument_enclosure));

/** @param {Symbols} $ */
const wrappedArgument = ($) => argument(choice(
  argumentValue($), $.command_parameter, alias($._wrapped_bound_parameter, $.bound_parameter), $.argument_enclosure,
));

/** @param {Symbols} $ */
const wrappedRedirection = ($) => alias($._wrapped_redirection, $.redirection);

/** @param {Symbols} $ */
const wrappedNonArgument = ($) => choice(wrappedRedirection($), $.continuation_mark, $._wrapped);

/** @type {import('./helpers.js').Rules} */
export default {
  command: ($) => seq(
    choice(
      seq(field('name', $._name), upTo(plainArgument($), DIRECT_ARGUMENTS)),
      seq(field('name', $._name), ...Array.from({ length: DIRECT_ARGUMENTS }, () => plainArgument($)), $._arguments),
      seq($._invocation, optional($._arguments)),
    ),
    optional($._command_tail),
  ),

  _invocation: ($) => choice(
    seq(
      field('operator', choice('&', alias($._dot_source, '.'))),
      onSameLine($, field('name', choice(
        alias(choice($._invoked_name, $._compound_word), $.command_name), alias($._end_of_parameters, $.command_parameter), $._primary,
      ))),
    ),
    workflowCommand($, $._inline_script_name),
  ),

  _block_command: ($) => selfEnding($, workflowCommand($, $._block_command_name)),

  _arguments: ($) => many1(plainArgument($), 4),

  _other_argument: ($) => choice(
    $.command_parameter, $.bound_parameter, alias($._argument_array, $.array_literal), $.argument_enclosure,
  ),

  _argument_array: ($) => seq(singleArgument($), many1(seq(',', singleArgument($)), 2)),

  bound_parameter: ($) => boundParameter($, $._same_line),

  // All from the first element that is not a plain argument.
  _command_tail: ($) => choice(
    seq($.redirection, repeat(choice(plainArgument($), $.redirection)), optional($._change_of_reading)),
    $._change_of_reading,
  ),

  _change_of_reading: ($) => choice(
    argument($.stop_parsing),
    seq(
      endOfParameters($),
      repeat(choice(literalArgument($), $.redirection)),
      optional(choice(argument($.stop_parsing), seq($.continuation_mark, optional($._wrapped_literal_arguments)))),
    ),
    seq(
      $.continuation_mark,
      repeat(choice(wrappedArgument($), wrappedNonArgument($))),
      optional(choice(argument($.stop_parsing), seq(endOfParameters($), optional($._wrapped_literal_arguments)))),
    ),
  ),

  _wrapped_literal_arguments: ($) => choice(
    seq(repeat1(choice(literalArgument($), wrappedNonArgument($))), optional(argument($.stop_parsing))),
    argument($.stop_parsing),
  ),

  _literal_parameter: ($) => alias(choice($.command_parameter, $._colon_parameter, $._end_of_parameters), $.bareword),

  _wrapped_bound_parameter: ($) => boundParameter($, $._wrapped),

  _wrapped_redirection: ($) => redirection($, $._wrapped),

  argument_enclosure: ($) => seq(
    alias($._enclosure_open, '-{'),
    repeat(choice(wrappedArgument($), wrappedRedirection($))),
    optional(seq(endOfParameters($), repeat(choice(literalArgument($), wrappedRedirection($))))),
    optional(argument($.stop_parsing)),
    '}',
  ),

  stop_parsing: ($) => seq(alias($._stop_parsing, '--%'), optional($.verbatim_argument)),

  redirection: ($) => redirection($, $._same_line),

  // PowerShell reads `<` as a redirection, and then refuses it.
  _file_operator: () => choice(alias(/[1-6*]?>/, '>'), alias(/[1-6*]?>>/, '>>'), '<'),

  redirected_expression: ($) => seq(field('value', $.expression), repeat1($.redirection)),
};
