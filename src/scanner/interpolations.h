// The `$( )` of a string or a word.
#ifndef POSH_INTERPOLATIONS_H_
#define POSH_INTERPOLATIONS_H_

#include "foresight.h"
#include "quotes.h"

typedef enum { CLOSES, BREAKS_PART, BREAKS_LINE } Outlook;

// At the start of the second line of a `$( )`, inside `depth` parentheses. PowerShell finds the end
// by counting those. A line that closes a brace from further up shows that the count has gone
// astray.
static bool closes_on_later_line(Scan *s, unsigned depth, unsigned braces) {
  bool is_line_start = true;
  for (unsigned braces_in_line = 0; can_look(s);) {
    int32_t c = look(s);
    if (c == '(') depth++;
    if (c == ')' && --depth == 0) return true;
    if (c == '{') braces_in_line++;
    if (c == '}' && braces_in_line > 0) braces_in_line--;
    if (c == '}' && is_line_start && braces-- == 0) return false;
    if (is_newline(c)) {
      braces += braces_in_line;
      braces_in_line = 0;
    }
    is_line_start = is_newline(c) || (is_line_start && is_blank(c));
  }
  return s->scanner->credit == 0;
}

// After `$(`. One that is left open on the last line does no harm, and is left to the parser.
static Outlook foresee_interpolation(Scan *s) {
  unsigned depth = 1, braces = 0, quotes = 0;
  while (can_look(s) && !is_newline(peek(s))) {
    int32_t c = look(s);
    quotes += is_double_quote(c);
    braces += c == '{';
    if (c == '(') depth++;
    if (c == ')' && --depth == 0) return CLOSES;
  }
  look_past(s, IS_BLANK | IS_NEWLINE);
  if (!can_look(s) || closes_on_later_line(s, depth, braces)) return CLOSES;
  bool string_goes_on = quotes % 2 == 1 || s->valid[EXPANDABLE_HERE_TAIL];
  return string_goes_on ? BREAKS_PART : BREAKS_LINE;
}

// After the `$`, at the parenthesis.
static bool scan_interpolation_start(Scan *s) {
  advance(s);
  mark(s);
  Outlook outlook = is_in_interpolation(s) ? CLOSES : foresee_interpolation(s);
  if (outlook != CLOSES) {
    s->state->carried |= outlook == BREAKS_PART ? AFTER_BAD_PART : AFTER_SKIP;
    if (outlook == BREAKS_LINE) s->state->skips = MANY_SKIPS;
    return force(s, SKIPPED);
  }
  // In a here-string quotes stay as they are, and the generated lexer takes the `$(`.
  if (!s->valid[INTERPOLATION_OPEN]) return false;
  if (s->state->interpolation_depth < UINT8_MAX) s->state->interpolation_depth++;
  return emit(s, INTERPOLATION_OPEN);
}

static inline bool scan_interpolation_end(Scan *s) {
  if (is_in_interpolation(s)) s->state->interpolation_depth--;
  return emit_here(s, INTERPOLATION_END);
}

#endif
