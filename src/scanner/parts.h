// What strings and words have inside: escapes, variables and subexpressions.
#ifndef POSH_PARTS_H_
#define POSH_PARTS_H_

#include "variables.h"

// After `$` or a backtick, which is plain text unless this holds.
static inline bool starts_part(const Scan *s, int32_t sigil) {
  return sigil == '`' ? peek(s) != 0 : peek(s) == '(' || starts_variable(peek(s));
}

// Inside a string's `$( )`, a backtick and a double quote are one plain quote. After the backtick.
static inline bool at_backticked_quote(const Scan *s) {
  return s->state->interpolation_depth && is_double_quote(peek(s));
}

// At a double quote. Each enclosing `"$( )"` halves a run of them.
static inline void pass_double_quote(Scan *s) {
  unsigned depth = s->state->interpolation_depth, width = 1u << (depth < 16 ? depth : 16);
  do advance(s);
  while (--width && is_double_quote(peek(s)));
}

static bool refuse_part(Scan *s) {
  s->state->carried |= AFTER_BAD_PART;
  return refuse(s);
}

// After the `$` or the backtick.
static bool scan_part(Scan *s, int32_t sigil) {
  if (sigil == '`') {
    bool is_backtick = peek(s) == '`';
    if (!pass_escape(s)) return refuse_part(s);
    if (is_backtick && at_backticked_quote(s)) advance(s);
    return emit_here(s, ESCAPE_SEQUENCE);
  }
  if (peek(s) != '(') return emit_variable(s, pass_variable_name(s), VARIABLE) || refuse_part(s);
  // In a here-string quotes stay as they are, and the generated lexer takes the `$(`.
  if (!s->valid[INTERPOLATION_OPEN]) return false;
  if (s->state->interpolation_depth < UINT8_MAX) s->state->interpolation_depth++;
  return emit_with_next(s, INTERPOLATION_OPEN);
}

static inline bool scan_interpolation_end(Scan *s) {
  if (s->state->interpolation_depth) s->state->interpolation_depth--;
  return emit_here(s, INTERPOLATION_END);
}

#endif
