// @ts-check
// Expressions, from operators down to operands.

import {
  anyStatement,
  chain,
  closeParenthesis,
  many1,
  nextItem,
  onSameLine,
  operator,
} from './helpers.js';
import { lines } from './lists.js';
import {
  BITWISE_OPERATORS,
  COMPARISON_OPERATORS,
  FORMAT_OPERATOR,
  LOGICAL_OPERATORS,
  PREFIX_OPERATORS,
  REGEX_OPERATORS,
} from './vocabulary.js';

/** @typedef {import('./helpers.js').Symbols} Symbols */

/**
 * As about_Operator_Precedence has them, but for `??`, which PowerShell's parser binds tighter than
 * a comparison.
 */
const PRECEDENCE = {
  ternary: 1,
  logical: 2,
  bitwise: 3,
  comparison: 4,
  coalesce: 5,
  sum: 6,
  product: 7,
  format: 8,
  range: 9,
  cast: 10,
};

/**
 * An operand with its prefixes and postfixes. A function and not a rule, to save a node.
 * @param {Symbols} $
 */
export const unary = ($) => choice($._primary, $._prefixed, $.type_literal);

/** @param {Symbols} $ */
const accessed = ($) =>
  seq(field('object', choice($._primary, $.type_literal)), field('operator', $._access_operator));

/** @type {import('./helpers.js').Rules} */
export default {
  expression: ($) => choice(unary($), $._compound_expression),

  _compound_expression: ($) => choice($.binary_expression, $.ternary_expression, $.array_literal),

  ternary_expression: ($) =>
    prec.right(
      PRECEDENCE.ternary,
      seq(
        field('condition', $.expression),
        alias($._question, '?'),
        field('consequence', $.expression),
        choice(':', $._late_colon),
        field('alternative', $.expression),
      ),
    ),

  _late_colon: ($) => seq($._any_newline, ':'),

  binary_expression($) {
    /** @type {(level: number, sign: RuleOrLiteral, right?: RuleOrLiteral) => RuleOrLiteral} */
    const binary = (level, sign, right = field('right', $.expression)) =>
      prec.left(level, seq(field('left', $.expression), field('operator', sign), right));
    return choice(
      binary(PRECEDENCE.logical, $._logical_operator),
      binary(PRECEDENCE.bitwise, $._bitwise_operator),
      binary(PRECEDENCE.comparison, $._comparison_operator),
      binary(
        PRECEDENCE.comparison,
        $._regex_operator,
        choice(field('right', $.expression), $._regex_follows),
      ),
      binary(PRECEDENCE.coalesce, alias($._coalesce, '??')),
      binary(PRECEDENCE.sum, $._sum_operator),
      binary(PRECEDENCE.product, $._product_operator),
      binary(PRECEDENCE.format, operator(FORMAT_OPERATOR)),
      binary(PRECEDENCE.range, '..'),
    );
  },

  _logical_operator: () => choice(...LOGICAL_OPERATORS.map(operator)),

  _bitwise_operator: () => choice(...BITWISE_OPERATORS.map(operator)),

  _comparison_operator: () => choice(...COMPARISON_OPERATORS.map(operator)),

  _regex_operator: () => choice(...REGEX_OPERATORS.map(operator)),

  _sum_operator: ($) => choice(alias($._plus, '+'), alias($._minus, '-')),

  _product_operator: ($) =>
    choice(alias($._star, '*'), alias($._slash, '/'), alias($._percent, '%')),

  _prefix_operator: ($) =>
    choice(
      ...PREFIX_OPERATORS.map(operator),
      '!',
      alias($._plus, '+'),
      alias($._minus, '-'),
      '++',
      operator('--'),
    ),

  array_literal: ($) => seq(unary($), many1(seq(',', unary($)), 4)),

  _prefixed: ($) =>
    choice(
      $.unary_expression,
      $.cast_expression,
      $.attributed_expression,
      alias($._single_element_array, $.array_literal),
      alias($._prefixed_member, $.member_expression),
    ),

  _single_element_array: ($) => seq(alias($._prefix_comma, ','), unary($)),

  unary_expression: ($) =>
    choice(
      seq(field('operator', $._prefix_operator), field('operand', unary($))),
      seq(field('operand', $._primary), field('operator', choice('++', operator('--')))),
    ),

  // A type is a cast whenever an operand can follow it: `[int] -1` is no subtraction.
  cast_expression: ($) =>
    prec.right(PRECEDENCE.cast, seq(field('type', $.type_literal), field('value', unary($)))),

  attributed_expression: ($) => seq(field('attribute', $.attribute), field('value', unary($))),

  _primary: ($) => choice($._atom, $.member_expression, $.method_call, $.index_expression),

  _atom: ($) =>
    choice(
      $.variable,
      $.splat,
      $.number,
      $._string,
      $.parenthesized_expression,
      $.subexpression,
      $.array_expression,
      $.hashtable,
      $.script_block,
    ),

  _access_operator: ($) =>
    choice('.', alias($._static_access, '::'), alias($._conditional_access, '?.')),

  // The empty token at the end lets all places share one set of states for a computed member.
  _member: ($) => choice($.member_name, seq($._atom, $._member_end)),

  member_expression: ($) => seq(accessed($), field('member', $._member)),

  // `$a.[string]$b`: such a member takes all the postfixes that follow.
  _prefixed_member: ($) => seq(accessed($), $._prefixed_member_start, field('member', unary($))),

  method_call: ($) =>
    seq(
      accessed($),
      field('member', $._member),
      optional(field('type_arguments', $.type_arguments)),
      choice(
        field('arguments', $.argument_list),
        seq($._call_block, field('arguments', $.script_block)),
      ),
    ),

  argument_list($) {
    const rest = seq(nextItem($, $.expression), optional($._more_arguments));
    return seq(alias($._call_open, '('), optional(seq($.expression, optional(rest))), ')');
  },

  _more_arguments: ($) => many1(nextItem($, $.expression), 3),

  index_expression: ($) =>
    seq(
      field('object', $._primary),
      $._index_operator,
      field('index', $.expression),
      choice(']', $._late_bracket),
    ),

  _index_operator: ($) => choice(alias($._index_open, '['), alias($._conditional_index_open, '?[')),

  _late_bracket: ($) => seq($._any_newline, choice(']', $._closer_due)),

  parenthesized_expression: ($) => seq('(', chain($), closeParenthesis($)),

  subexpression: ($) => seq('$(', optional($._enclosed_statements), ')'),

  array_expression: ($) => seq('@(', optional($._enclosed_statements), ')'),

  hashtable: ($) => seq('@{', optional($._hash_entries), '}'),

  _hash_entries: ($) => lines($, { item: $.hash_entry, groupSize: 6, resync: $._resync_at_entry }),

  hash_entry: ($) =>
    seq(
      field('key', choice($.member_name, unary($))),
      onSameLine($, seq('=', field('value', anyStatement($)))),
    ),
};
