// What strings and words have inside: escapes, variables and subexpressions.
#ifndef POSH_PARTS_H_
#define POSH_PARTS_H_

#include "interpolations.h"
#include "variables.h"

// After `$` or a backtick in a string, which is plain text unless this holds.
static inline bool starts_part(const Scan *s, int32_t sigil) {
  return sigil == '`' ? !at_end(s) : peek(s) == '(' || starts_variable(peek(s));
}

// The same in a word, where a backtick escapes NUL only as the first character.
static inline bool starts_part_of_word(const Scan *s, int32_t sigil, bool has_text) {
  bool is_first = !has_text && (s->carried & AFTER_PEEK);
  return starts_part(s, sigil) && (peek(s) != 0 || is_first);
}

static bool refuse_part(Scan *s) {
  s->state->carried |= AFTER_BAD_PART;
  return refuse(s);
}

// After the `$` or the backtick.
static bool scan_part(Scan *s, int32_t sigil) {
  if (sigil == '`') return pass_escape(s) ? emit_here(s, ESCAPE_SEQUENCE) : refuse_part(s);
  if (peek(s) == '(') return scan_interpolation_start(s);
  return emit_variable(s, pass_variable_name(s), VARIABLE) || refuse_part(s);
}

#endif
