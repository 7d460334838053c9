// @ts-check
// Strings and words. One with nothing inside but text is a single token. Any other is a head, parts
// and a tail, where the head and the tail take the text next to them.

import { many } from './helpers.js';

/** @type {import('./helpers.js').Rules} */
export default {
  _string: ($) =>
    choice(
      $._quoted_string,
      $.verbatim_here_string,
      alias($._empty_verbatim_here_string, $.verbatim_here_string),
      $.expandable_here_string,
      alias($._empty_expandable_here_string, $.expandable_here_string),
    ),

  _quoted_string: ($) =>
    choice(
      $.verbatim_string,
      alias($._verbatim_string, $.verbatim_string),
      $.expandable_string,
      alias($._expandable_string, $.expandable_string),
    ),

  // The second form is for what may be another language: a regular expression, or several lines.
  verbatim_string: ($) =>
    choice(
      seq($._verbatim_head, repeat(choice($._text, $.escape_sequence)), $._verbatim_tail),
      seq(
        $._verbatim_quote,
        many(choice($.string_content, $.escape_sequence), 1),
        $._verbatim_tail,
      ),
    ),

  expandable_string: ($) =>
    choice(
      seq($._expandable_head, many($._string_part, 3), $._expandable_tail),
      seq(
        $._expandable_quote,
        many(choice($.string_content, $._string_part), 1),
        $._expandable_tail,
      ),
    ),

  verbatim_here_string: ($) =>
    seq(
      alias($._verbatim_here_head, "@'"),
      optional($.string_content),
      alias($._verbatim_here_tail, "'@"),
    ),

  expandable_here_string: ($) =>
    seq(
      alias($._expandable_here_head, '@"'),
      repeat(choice($.string_content, $._text, $.escape_sequence, $.variable, $.subexpression)),
      alias($._expandable_here_tail, '"@'),
    ),

  _string_part: ($) =>
    choice($._text, $.escape_sequence, $.variable, alias($._interpolation, $.subexpression)),

  // Two tokens of its own let the scanner count how deep it is: in here, a doubled quote is one
  // quote.
  _interpolation: ($) =>
    seq(
      alias($._interpolation_open, '$('),
      optional($._enclosed_statements),
      ')',
      $._interpolation_end,
    ),

  _word: ($) => choice(alias($._bareword, $.bareword), $.bareword),

  bareword: compoundWord,

  _compound_word: compoundWord,

  _name: ($) => choice(alias($._command_name, $.command_name), $.command_name),

  // With no `&` or `.` before it, a name expands nothing.
  command_name: ($) => seq($._name_head, repeat(choice($._text, $.escape_sequence)), $._name_tail),
};

/** @param {import('./helpers.js').Symbols} $ */
function compoundWord($) {
  return seq(
    choice($._word_head, alias($._word_variable, $.variable)),
    many(choice($._string_part, $._quoted_string), 1),
    $._word_tail,
  );
}
