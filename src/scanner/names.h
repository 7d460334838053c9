// Names of commands and functions: words in which nothing expands, though it still decides where
// they end.
#ifndef POSH_NAMES_H_
#define POSH_NAMES_H_

#include "parts.h"

// After `$`. False if it starts a bad variable.
static bool pass_unexpanded(Scan *s) {
  if (starts_variable(peek(s))) return pass_variable_name(s) != BAD_VARIABLE;
  if (!advance_if(s, '(')) return true;
  for (unsigned depth = 1; depth; advance(s)) {
    if (at_end(s)) {
      s->state->carried |= AFTER_UNCLOSED;
      break;
    }
    if (peek(s) == '(') depth++;
    if (peek(s) == ')') depth--;
  }
  return true;
}

// After the opening quote. False if there is a bad variable or escape inside.
static bool pass_quoted_text(Scan *s, int32_t quote) {
  bool is_verbatim = is_single_quote(quote);
  for (;;) {
    pass_until(s, is_verbatim ? IS_SINGLE_QUOTE : IS_DOUBLE_QUOTE | IS_SIGIL);
    if (at_end(s)) break;
    int32_t c = pass_character(s);
    if (is_quote(c)) return true;
    if (!(c == '$' ? pass_unexpanded(s) : pass_escape(s))) return false;
  }
  s->state->carried |= AFTER_UNCLOSED;
  return true;
}

// Reads to the end of a name, for `closed`, or to its next escape, for `open`. A function's name
// keeps its escapes.
static bool scan_name_text(Scan *s, Token open, Token closed, bool has_text) {
  for (;; has_text = true) {
    has_text |= pass_any_until(s, ENDS_WORD | STARTS_PART);
    mark(s);
    if (ends_word(peek(s))) return emit(s, closed);

    int32_t c = pass_character(s);
    if (c != '`') {
      if (!(c == '$' ? pass_unexpanded(s) : pass_quoted_text(s, c))) return refuse(s);
    } else if (starts_part_of_word(s, c, has_text)) {
      if (closed != FUNCTION_NAME) return has_text ? emit(s, open) : scan_part(s, c);
      if (!pass_escape(s)) return false;
    }
  }
}

#endif
