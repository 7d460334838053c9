// What the scanner gives after an error: little, so that the parser resumes at a line's start or a bracket.
#ifndef POSH_RECOVERY_H_
#define POSH_RECOVERY_H_

#include "lines.h"

static inline bool is_recovering(const Scan *s) { return s->valid[INVALID]; }

// The generated lexer's tokens that the parser may resume at.
static inline bool is_landmark(int32_t c) { return c == '{' || c == '}' || c == ')' || c == ';'; }

// Passes to the next landmark, comment or line, leaving out those in quotes or parentheses on this line.
static void pass_unreadable(Scan *s) {
  unsigned depth = 0;
  int32_t quote = 0;
  for (int32_t c, last = 0; !at_line_end(s); last = c) {
    c = peek(s);
    if (quote) {
      if (c == quote) quote = 0;
    } else if (c == '"' || c == '\'') {
      quote = c;
    } else if (c == '(') {
      depth++;
    } else if (c == ')' && depth) {
      depth--;
    } else if (is_landmark(c) || (c == '#' && is_blank(last))) {
      return;
    }
    advance(s);
    if (!is_blank(c)) mark(s);
  }
}

static bool scan_in_recovery(Scan *s) {
  if (s->carried & AFTER_BAD_PART) return emit_here(s, TEXT);
  Spacing spacing = skip_whitespace(s);
  if (spacing.has_newline) {
    s->state->interpolation_depth = 0;
    return spacing.consumed ? emit(s, RESYNC) : emit_here(s, RESYNC);
  }
  if (at_trivia(s, spacing)) return scan_trivia(s, spacing);
  if (spacing.consumed) mark(s);
  else if (is_landmark(peek(s)) || at_end(s)) return false;
  pass_unreadable(s);
  return emit(s, INVALID);
}

// The error for a string or a comment that never closes. The statement ends first, so that it stays whole.
static bool scan_after_unclosed(Scan *s) {
  if (!s->valid[NEWLINE]) return refuse(s);
  s->state->carried = AFTER_UNCLOSED;
  return emit_here(s, NEWLINE);
}

#endif
