// Here-strings. The head includes its newline, and the tail the newline before it.
#ifndef POSH_HERE_STRINGS_H_
#define POSH_HERE_STRINGS_H_

#include "parts.h"

static bool pass_here_quote(Scan *s, bool is_verbatim) {
  if (is_verbatim ? !is_single_quote(peek(s)) : !is_double_quote(peek(s))) return false;
  if (is_verbatim) advance(s);
  else pass_double_quote(s);
  return true;
}

// At the start of a line.
static inline bool pass_footer(Scan *s, bool is_verbatim) {
  return pass_here_quote(s, is_verbatim) && advance_if(s, '@');
}

// After `@`, at the quote.
static bool scan_here_string(Scan *s) {
  bool is_verbatim = is_single_quote(peek(s));
  pass_here_quote(s, is_verbatim);
  while (is_blank(peek(s))) advance(s);
  if (!is_newline(peek(s)) && !at_end(s)) return false;
  advance_newline(s);
  mark(s);
  if (pass_footer(s, is_verbatim))
    return emit_here(s, is_verbatim ? EMPTY_VERBATIM_HERE_STRING : EMPTY_EXPANDABLE_HERE_STRING);
  return emit(s, is_verbatim ? VERBATIM_HERE_HEAD : EXPANDABLE_HERE_HEAD);
}

static bool scan_here_text(Scan *s, Token tail) {
  bool is_verbatim = tail == VERBATIM_HERE_TAIL;
  for (bool has_text = false;; has_text = true) {
    int32_t c = peek(s);
    if (is_newline(c)) {
      mark(s);
      advance_newline(s);
      if (pass_footer(s, is_verbatim))
        return has_text ? emit(s, STRING_CONTENT) : emit_here(s, tail);
    } else if (!is_verbatim && (c == '$' || c == '`')) {
      mark(s);
      advance(s);
      if (starts_part(s, c)) return has_text ? emit(s, STRING_CONTENT) : scan_part(s, c);
    } else if (at_end(s)) {
      return has_text ? emit_here(s, STRING_CONTENT) : emit_unclosed(s, tail);
    } else {
      advance(s);
    }
  }
}

#endif
