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

// At a quote.
static bool pass_quoted_text(Scan *s) {
  bool is_verbatim = is_single_quote(peek(s));
  for (advance(s); !at_end(s);) {
    int32_t c = peek(s);
    advance(s);
    if (is_verbatim ? is_single_quote(c) : is_double_quote(c)) return true;
    if (!is_verbatim && ((c == '$' && !pass_unexpanded(s)) || (c == '`' && !pass_escape(s))))
      return false;
  }
  s->state->carried |= AFTER_UNCLOSED;
  return true;
}

// Reads to the end of a name, for `closed`, or to its next escape, for `open`. A function's name
// keeps its escapes.
static bool scan_name_text(Scan *s, Token open, Token closed, bool has_text) {
  for (;; has_text = true) {
    int32_t c = peek(s);
    unsigned kind = traits(c);
    if (kind & ENDS_WORD) return emit_here(s, closed);
    if (!(kind & STARTS_PART)) {
      advance(s);
    } else if (is_quote(c)) {
      if (!pass_quoted_text(s)) return refuse(s);
    } else if (advance_if(s, '$')) {
      if (!pass_unexpanded(s)) return refuse(s);
    } else {
      mark(s);
      advance(s);
      if (!starts_part(s, c)) continue;
      if (closed != FUNCTION_NAME) return has_text ? emit(s, open) : scan_part(s, c);
      if (!pass_escape(s)) return false;
    }
  }
}

#endif
