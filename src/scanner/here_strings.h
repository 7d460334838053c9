// Here-strings. The head includes its newline, and the tail the newline before it.
#ifndef POSH_HERE_STRINGS_H_
#define POSH_HERE_STRINGS_H_

#include "parts.h"

static bool pass_here_quote(Scan *s, bool is_verbatim) {
  if (!has_trait(peek(s), is_verbatim ? IS_SINGLE_QUOTE : IS_DOUBLE_QUOTE)) return false;
  pass_character(s);
  return true;
}

// At the start of a line.
static inline bool pass_footer(Scan *s, bool is_verbatim) {
  return pass_here_quote(s, is_verbatim) && advance_if(s, '@');
}

// After `@`, at the quote.
static bool scan_here_string(Scan *s) {
  bool is_verbatim = is_single_quote(pass_character(s));
  pass_blanks(s);
  if (!at_line_end(s)) return false;
  advance_newline(s);
  mark(s);
  if (pass_footer(s, is_verbatim)) {
    return emit_here(s, is_verbatim ? EMPTY_VERBATIM_HERE_STRING : EMPTY_EXPANDABLE_HERE_STRING);
  }
  return emit(s, is_verbatim ? VERBATIM_HERE_HEAD : EXPANDABLE_HERE_HEAD);
}

static bool scan_here_text(Scan *s, Token tail) {
  bool is_verbatim = tail == VERBATIM_HERE_TAIL;
  for (bool has_text = false;; has_text = true) {
    has_text |= pass_any_until(s, is_verbatim ? IS_NEWLINE : IS_NEWLINE | IS_SIGIL);
    if (at_end(s)) return has_text ? emit_here(s, STRING_CONTENT) : emit_unclosed(s, tail);

    mark(s);
    int32_t c = peek(s);
    if (is_newline(c)) {
      advance_newline(s);
      if (!pass_footer(s, is_verbatim)) continue;
      return has_text ? emit(s, STRING_CONTENT) : emit_here(s, tail);
    }
    advance(s);
    if (starts_part(s, c)) return has_text ? emit(s, STRING_CONTENT) : scan_part(s, c);
  }
}

#endif
