// @ts-check
// Commands, their arguments and redirections, and the proposed ways to wrap them over lines.

import { many1, onSameLine, selfEnding, upTo } from './helpers.js';

/** @typedef {import('./helpers.js').Symbols} Symbols */

/** How many arguments hang straight under a command before the rest go into a hidden list. */
const DIRECT_ARGUMENTS = 6;

/** @param {Symbols} $ */
export const singleArgument = ($) => choice($._word, $._primary);

/** @param {Symbols} $ */
export const argumentValue = ($) =>
  choice(singleArgument($), alias($._argument_array, $.array_literal));

/** @param {RuleOrLiteral} rule */
const argument = (rule) => field('argument', rule);

/** @param {Symbols} $ */
const plainArgument = ($) => argument(choice($._primary, $._word, $._other_argument));

/**
 * @param {Symbols} $
 * @param {...RuleOrLiteral} lineFlags What tells the scanner that a newline before the value is no
 *   blank.
 */
const boundParameter = ($, ...lineFlags) =>
  seq(
    field('name', alias($._colon_parameter, $.command_parameter)),
    choice(field('value', argumentValue($)), ...lineFlags),
  );

/**
 * @param {Symbols} $
 * @param {...RuleOrLiteral} lineFlags As in `boundParameter`.
 */
const redirection = ($, ...lineFlags) =>
  choice(
    field('operator', alias(/[1-6*]>&1|[1-6]>&2/, '>&1')),
    seq(
      field('operator', $._file_operator),
      choice(field('target', singleArgument($)), ...lineFlags),
    ),
  );

/**
 * A workflow's keyword that reads as a command, but needs a block and looks past newlines for it.
 * @param {Symbols} $
 * @param {RuleOrLiteral} name
 */
const workflowCommand = ($, name) =>
  seq(
    field('name', alias(name, $.command_name)),
    optional($.continuation_mark),
    argument($.script_block),
  );

/**
 * PowerShell stops parsing after `--%` even where that is the command's name.
 * @param {Symbols} $
 */
const stopParsingName = ($) =>
  seq(
    field('name', alias($._stop_parsing, $.command_name)),
    optional(argument($.verbatim_argument)),
  );

/** @param {Symbols} $ */
const endOfParameters = ($) => argument(alias($._end_of_parameters, $.command_parameter));

/**
 * After `--`, what looks like a parameter is a word.
 * @param {Symbols} $
 */
const literalArgument = ($) =>
  argument(choice(argumentValue($), $._literal_parameter, $.argument_enclosure));

/**
 * @param {Symbols} $
 * @param {RuleOrLiteral} bound The form of `-Name:value` that fits the place.
 */
const wrappedArgument = ($, bound) =>
  argument(
    choice(
      argumentValue($),
      $.command_parameter,
      alias(bound, $.bound_parameter),
      $.argument_enclosure,
    ),
  );

/** @param {Symbols} $ */
const wrappedNonArgument = ($) =>
  choice(alias($._wrapped_redirection, $.redirection), $.continuation_mark, $._wrapped);

/** @param {Symbols} $ */
const wrappedTail = ($) =>
  seq(
    $.continuation_mark,
    repeat(choice(wrappedArgument($, $._wrapped_bound_parameter), wrappedNonArgument($))),
    optional(
      choice(
        argument($.stop_parsing),
        seq(endOfParameters($), optional($._wrapped_literal_arguments)),
      ),
    ),
  );

/** @param {Symbols} $ */
const wrappedLiteralTail = ($) => seq($.continuation_mark, optional($._wrapped_literal_arguments));

/** @type {import('./helpers.js').Rules} */
export default {
  command($) {
    const name = field('name', $._name);
    const withFewArguments = seq(name, upTo(plainArgument($), DIRECT_ARGUMENTS));
    const directArguments = Array.from({ length: DIRECT_ARGUMENTS }, () => plainArgument($));
    const withManyArguments = seq(name, ...directArguments, $._arguments);
    const invoked = seq($._invocation, optional($._arguments));
    return seq(choice(withFewArguments, withManyArguments, invoked), optional($._command_tail));
  },

  _invocation($) {
    const operator = field('operator', choice('&', alias($._dot_source, '.')));
    const word = alias(choice($._invoked_name, $._compound_word), $.command_name);
    const name = choice(
      field('name', choice(word, $._primary)),
      field('name', alias($._end_of_parameters, $.command_parameter)),
      stopParsingName($),
    );
    return choice(
      seq(operator, onSameLine($, name)),
      workflowCommand($, $._inline_script_name),
      stopParsingName($),
    );
  },

  _block_command: ($) => selfEnding($, workflowCommand($, $._block_command_name)),

  _arguments: ($) => many1(plainArgument($), 6),

  _other_argument: ($) =>
    choice(
      $.command_parameter,
      $.bound_parameter,
      alias($._argument_array, $.array_literal),
      $.argument_enclosure,
    ),

  _argument_array: ($) => seq(singleArgument($), many1(seq(',', singleArgument($)), 2)),

  bound_parameter: ($) => boundParameter($, $._same_line),

  // All from the first element that is not a plain argument.
  _command_tail: ($) =>
    choice(
      seq(
        $.redirection,
        repeat(choice(plainArgument($), $.redirection)),
        optional($._change_of_reading),
      ),
      $._change_of_reading,
    ),

  _change_of_reading($) {
    const stopParsing = argument($.stop_parsing);
    const wrappedRest = choice($._wrapped_literal_tail, $._wrapped_literal_tail_twin);
    const afterEndOfParameters = seq(
      endOfParameters($),
      repeat(choice(literalArgument($), $.redirection)),
      optional(choice(stopParsing, wrappedRest)),
    );
    return choice(stopParsing, afterEndOfParameters, $._wrapped_tail, $._wrapped_tail_twin);
  },

  // A reparse must not reuse a wrapped command whole: it would then read the next line by the
  // standard rules. Tree-sitter never reuses what it reduced in a conflict, so each of these has a
  // twin to conflict with.
  _wrapped_tail: wrappedTail,
  _wrapped_tail_twin: wrappedTail,
  _wrapped_literal_tail: wrappedLiteralTail,
  _wrapped_literal_tail_twin: wrappedLiteralTail,

  _wrapped_literal_arguments: ($) =>
    choice(
      seq(
        repeat1(choice(literalArgument($), wrappedNonArgument($))),
        optional(argument($.stop_parsing)),
      ),
      argument($.stop_parsing),
    ),

  _literal_parameter: ($) =>
    alias(choice($.command_parameter, $._colon_parameter, $._end_of_parameters), $.bareword),

  _wrapped_bound_parameter: ($) => boundParameter($, $._wrapped),

  _wrapped_redirection: ($) => redirection($, $._wrapped),

  _enclosed_bound_parameter: ($) => boundParameter($),

  _enclosed_redirection: ($) => redirection($),

  argument_enclosure($) {
    const redirected = alias($._enclosed_redirection, $.redirection);
    return seq(
      alias($._enclosure_open, '-{'),
      repeat(choice(wrappedArgument($, $._enclosed_bound_parameter), redirected)),
      optional(seq(endOfParameters($), repeat(choice(literalArgument($), redirected)))),
      optional(argument($.stop_parsing)),
      '}',
    );
  },

  stop_parsing: ($) => seq(alias($._stop_parsing, '--%'), optional($.verbatim_argument)),

  redirection: ($) => redirection($, $._same_line),

  // PowerShell reads `<` as a redirection, and then refuses it.
  _file_operator: () => choice(alias(/[1-6*]?>/, '>'), alias(/[1-6*]?>>/, '>>'), '<'),

  redirected_expression: ($) => seq(field('value', $.expression), repeat1($.redirection)),
};
