// Command mode: arguments, and names that are read like them.
#ifndef POSH_ARGUMENTS_H_
#define POSH_ARGUMENTS_H_

#include "here_strings.h"
#include "identifiers.h"
#include "numbers.h"
#include "parameters.h"

// A redirection is the generated lexer's, unless it stands where a command's name is due.
static inline bool is_name_due(const Scan *s) {
  return s->valid[COMMAND_NAME] || s->valid[INVOKED_NAME];
}

// At the `>`. `stream` is the character before it, or 0.
static bool scan_redirection_as_name(Scan *s, int32_t stream) {
  if (!is_name_due(s)) return scan_unwanted_word(s);
  advance(s);
  if (advance_if(s, '>') || !stream) return emit_as_word(s);
  mark(s);
  bool merges = advance_if(s, '&') && (peek(s) == '1' || (peek(s) == '2' && stream != '*'));
  return merges ? emit_with_next(s, plain_word(s)) : emit(s, plain_word(s));
}

static inline bool at_stream_redirection(const Scan *s, int32_t first) {
  return peek(s) == '>' && first >= '1' && first <= '6';
}

// After `@` or `...`, which must be the last thing on its line.
static bool is_continuation_mark(Scan *s) {
  if (!s->valid[CONTINUATION_MARK] || !has_trait(peek(s), IS_BLANK | IS_NEWLINE)) return false;
  mark(s);
  return is_newline(peek_past_trivia(s, false));
}

// After the first digit or the point.
static bool scan_number_argument(Scan *s, int32_t first) {
  Number number;
  bool is_number =
      read_number(s, first, &number, IN_ARGUMENT) && ends_word(peek(s)) && fits_its_type(&number);
  return is_number && !s->valid[FUNCTION_NAME] ? emit_here(s, NUMBER) : finish_word(s);
}

// After the first dot. Whether this is the proposal's `...`.
static bool pass_ellipsis(Scan *s) {
  bool is_wanted = (s->state->proposals & LINE_CONTINUATION_FEATURE) && s->valid[CONTINUATION_MARK];
  return is_wanted && advance_if(s, '.') && advance_if(s, '.') && ends_word(peek(s));
}

// After the dot.
static bool scan_dotted(Scan *s) {
  int32_t c = peek(s);
  if (is_digit(c)) return scan_number_argument(s, '.');
  bool stands_alone = ends_word(c) || c == '$' || c == '"' || c == '\'';
  if (stands_alone) return s->valid[DOT_SOURCE] ? emit_here(s, DOT_SOURCE) : emit_as_word(s);
  if (!pass_ellipsis(s)) return finish_word(s);
  mark(s);
  return emit(s, is_continuation_mark(s) ? CONTINUATION_MARK : BAREWORD);
}

// After `$`.
static bool scan_variable_argument(Scan *s) {
  if (peek(s) == '(') return false;
  if (!starts_variable(peek(s))) return finish_word(s);
  VariableKind kind = pass_variable_name(s);
  if (kind == BAD_VARIABLE || is_whole_argument(s, kind)) return emit_variable(s, kind, VARIABLE);
  if (s->valid[WORD_VARIABLE]) return emit_here(s, WORD_VARIABLE);
  return (s->valid[FUNCTION_NAME] || kind != QUALIFIED_VARIABLE) && finish_word(s);
}

// After `@`.
static bool scan_at_sign(Scan *s, bool in_command_mode) {
  if (is_quote(peek(s))) return scan_here_string(s);
  if (!starts_variable_name(peek(s))) return is_continuation_mark(s) && emit(s, CONTINUATION_MARK);
  mark(s);
  VariableKind kind = pass_variable_name(s);
  if (!in_command_mode || is_whole_argument(s, kind)) return emit_variable(s, kind, SPLAT);
  return s->valid[FUNCTION_NAME] ? finish_word(s) : emit(s, WORD_HEAD);
}

static bool scan_argument(Scan *s) {
  int32_t c = peek(s);
  if (starts_identifier(c)) return scan_identifier_word(s);
  if (is_quote(c)) return scan_string(s);
  if (c == '>') return scan_redirection_as_name(s, 0);
  bool is_nul = c == 0 && !at_end(s); // It ends a word, and yet starts one.
  if (ends_word(c) && !is_nul) return false;

  advance(s);
  if (is_dash(c)) return scan_dashed(s, c);
  if (at_stream_redirection(s, c)) return scan_redirection_as_name(s, c);
  if (is_digit(c)) return scan_number_argument(s, c);
  switch (c) {
    case '$': return scan_variable_argument(s);
    case '@': return scan_at_sign(s, true);
    case '.': return scan_dotted(s);
    case ':': return scan_label_or_word(s);
    case '*': return peek(s) == '>' ? scan_redirection_as_name(s, c) : finish_word(s);
    case ']': return emit_as_word(s);
    default: return finish_word(s);
  }
}

#endif
