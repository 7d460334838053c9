// How the scanner makes an error on purpose, and keeps a run of errors from taking quadratic time.
#ifndef POSH_TROUBLES_H_
#define POSH_TROUBLES_H_

#include "lines.h"

// Tree-sitter can recover without a token of the scanner, and so without a trace in the state. The
// scanner therefore counts signs of errors on the side. A reparse counts otherwise than a fresh
// parse, so only far more of them than ordinary mistakes give may change anything.
enum { MANY_TROUBLES = 64 };

// Each sign raises the pressure, and each line that ends well lowers it by one.
enum { PRESSURE_PER_TROUBLE = 2, HIGH_PRESSURE = 128, HIGHEST_PRESSURE = 256 };

static inline void note_trouble(Scan *s) {
  Scanner *scanner = s->scanner;
  scanner->troubles_in_line++;
  scanner->lacks_separator = true;
  if (scanner->pressure < HIGHEST_PRESSURE) scanner->pressure += PRESSURE_PER_TROUBLE;
}

static inline bool is_under_pressure(const Scan *s) {
  return s->scanner->pressure >= HIGH_PRESSURE;
}

// Whether to give up this line, even where it seems to go on well.
static inline bool is_overwhelmed(const Scan *s) {
  return s->scanner->troubles_in_line >= MANY_TROUBLES;
}

// Whether an error costs the rest of its line at once.
static inline bool is_lost(const Scan *s) {
  return s->state->skips >= MANY_SKIPS || is_overwhelmed(s) || is_under_pressure(s);
}

// Near an error Tree-sitter ignores an empty token, unless that changes the state.
static inline void change_state(Scan *s, unsigned news) {
  s->state->carried = (uint16_t)(s->carried == news ? news ^ ALTERNATION : news);
}

// Gives a token, perhaps empty, for the parser to skip. It leaves news of the error in the state.
static bool skip_to_mark(Scan *s, unsigned news) {
  change_state(s, AFTER_SKIP | news);
  s->state->interpolation_depth = 0; // The parser may resume outside the string.
  if (s->state->skips < MANY_SKIPS) s->state->skips++;
  return force(s, SKIPPED);
}

// Names the place where the parser is to resume, which then reads the text again. The change of
// state makes Tree-sitter drop its other choice, to go on skipping, which is cheap enough to
// swallow whole functions.
static inline bool resume_at(Scan *s, Token token) {
  change_state(s, AFTER_SKIP);
  return force(s, token);
}

// Makes an error of the line before, so that the parser resumes with this one.
static bool skip_to_line(Scan *s, Spacing spacing) {
  if (!spacing.consumed) mark(s);
  return skip_to_mark(s, AFTER_NEWLINE);
}

// At a newline that ends the statement, or is an error.
static inline bool scan_counted_line_end(Scan *s, Spacing spacing) {
  if (s->valid[NEWLINE]) {
    s->scanner->troubles_in_line = 0;
    if (s->scanner->pressure) s->scanner->pressure--;
    return scan_line_end(s, spacing);
  }
  note_trouble(s);
  if (is_under_pressure(s)) return skip_to_line(s, spacing);
  s->state->carried = AFTER_NEWLINE; // For recovery, once it has skipped this token.
  return scan_line_end(s, spacing);
}

// After the block of a `try`.
static inline bool lacks_handler(const Scan *s) {
  return s->valid[FINALLY_KEYWORD] && !s->valid[NEWLINE];
}

// At the start of a line, where a `catch` or a `finally` must stand.
static bool scan_handler(Scan *s, Spacing spacing) {
  if (spacing.consumed || !starts_identifier(peek(s))) return skip_to_line(s, spacing);
  mark(s);
  return scan_identifier_word(s) || skip_to_mark(s, AFTER_NEWLINE);
}

static bool give_up_line(Scan *s) {
  mark(s);
  s->state->skips = MANY_SKIPS;
  return skip_to_mark(s, s->carried & AFTER_NEWLINE);
}

static inline bool is_separator_due(const Scan *s) {
  bool has_errors = s->state->skips || (s->scanner->lacks_separator && is_under_pressure(s));
  return has_errors && s->valid[ERROR_SEPARATOR];
}

// Back in a list, an empty entry keeps this error apart from the next. Tree-sitter would merge
// them, in quadratic time.
static inline bool scan_error_separator(Scan *s) {
  s->state->skips = 0;
  s->scanner->lacks_separator = false;
  change_state(s, 0);
  return emit_here(s, ERROR_SEPARATOR);
}

// Whether the generated lexer can surely make no valid token of this character here.
static bool is_misfit(const Scan *s, int32_t c) {
  const bool *valid = s->valid;
  if (valid[TYPE_NAME]) return !valid[TYPE_ARGUMENT_DUE] || !(c == '[' || c == ']' || c == ',');
  bool needs_value = valid[NUMBER] && !valid[NEWLINE] && !valid[QUESTION] && !valid[DOT];
  bool takes_arguments = valid[COMMAND_PARAMETER];
  bool is_sign = c == '|' || c == '>' || c == '=' || c == '.' || (c == '&' && !valid[COMMAND_NAME]);
  return needs_value && !takes_arguments && is_sign;
}

// Where the scanner has no token. Tree-sitter may recover from one of the generated lexer's without
// calling the scanner.
static inline bool scan_misfit(Scan *s, int32_t first) {
  s->scanner->unread_in_list = s->valid[ERROR_SEPARATOR] ? first : 0;
  if (is_misfit(s, first)) note_trouble(s);
  if (s->valid[BLOCK_NAME_DUE] && first && !is_closer(first)) {
    mark(s);
    return lacks_closing_braces(s, 1) && close_list(s);
  }
  return false;
}

#endif
