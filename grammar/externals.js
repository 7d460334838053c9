// @ts-check
// The scanner's tokens. src/scanner/tokens.h lists them in the same order and says what each one is.

import { KEYWORDS } from './vocabulary.js';

/** @param {GrammarSymbols<string>} $ */
export const externals = ($) => [
  $.comment, $.requires_directive, $.line_continuation, $._gap,

  $._block_help_head, $._block_help_text, $._block_help_tail, $._line_help_head, $._line_help_tail, $.help_keyword,

  $._newline, $.skipped,

  $.variable, $.splat, $.number, $.member_name, $.type_name, $.assembly_name, $.function_name, $.label,

  $._bareword, $._command_name, $._invoked_name, $._word_head, $._word_variable, $._name_head, $._word_tail, $._name_tail,

  $._verbatim_string, $._verbatim_head, $._verbatim_tail, $._verbatim_quote,
  $._expandable_string, $._expandable_head, $._expandable_tail, $._expandable_quote,
  $._empty_verbatim_here_string, $._verbatim_here_head, $._verbatim_here_tail,
  $._empty_expandable_here_string, $._expandable_here_head, $._expandable_here_tail,
  $._text, $.string_content, $.escape_sequence, $._interpolation_open, $._interpolation_end,

  $.command_parameter, $._colon_parameter, $._end_of_parameters, $._stop_parsing, $.verbatim_argument,
  $._file_flag, $._throttle_flag, $._supported_command_flag, $.continuation_mark, $._enclosure_open,

  '.', $._static_access, $._conditional_access, $._index_open, $._conditional_index_open,
  $._call_open, $._call_block, $._type_arguments_open, $._prefixed_member_start, $._member_end, $._no_value,

  $._plus, $._minus, $._star, $._slash, $._percent, $._question, $._coalesce,
  $._prefix_comma, $._separator_comma, $._dot_source,

  $._block_command_name, $._inline_script_name, $._dsc_node, $._dsc_resource_type, $._dsc_nameless_type, $._dialect_end,

  ...KEYWORDS.map((name) => $[`_${name}_keyword`]),

  $._resync, $._resync_at_entry, $._resync_at_parameter,

  $._may_end, $._same_line, $._wrapped, $._regex_follows, $._command_mode, $._closer_due,
];
