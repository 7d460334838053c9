// `--%`, and the text after it.
#ifndef POSH_STOP_PARSING_H_
#define POSH_STOP_PARSING_H_

#include "scan.h"

// PowerShell goes by an argument's value, so quotes and backticks do not disarm `--%`.
// Reads on from `matched` of its characters. `opening_quote` is that of a string which is the whole
// argument, or 0.
static bool completes_stop_parsing(Scan *s, unsigned matched, int32_t opening_quote) {
  if (!s->valid[STOP_PARSING]) return false;
  for (int32_t quote = opening_quote, c; quote || !ends_word(peek(s));) {
    c = peek(s);
    bool closes = quote && (is_single_quote(quote) ? is_single_quote(c) : is_double_quote(c));
    if (closes || (!quote && is_quote(c))) {
      advance(s);
      quote = closes ? 0 : c;
      if (closes && (opening_quote || is_quote(peek(s)))) break;
      continue;
    }
    if (c == '`' && !is_single_quote(quote)) advance(s);
    if (matched == 3 || !advance_if(s, "--%"[matched++])) return false;
  }
  return matched == 3 && (opening_quote ? !is_quote(peek(s)) : ends_word(peek(s)));
}

// After the string `'--%'`. As an argument it stops parsing only before a parameter.
static bool string_stops_parsing(Scan *s) {
  if (s->valid[INVOKED_NAME]) return ends_word(peek(s));
  while (is_blank(peek(s))) advance(s);
  if (!is_dash(peek(s))) return false;
  advance(s);
  return starts_identifier(peek(s));
}

// After `--%` and its blanks. False, with nothing consumed but a lone `&` of `&&`, if there is no
// text.
static bool scan_verbatim_argument(Scan *s) {
  bool in_quotes = false, has_text = false;
  for (int32_t c; !is_newline(c = peek(s)) && !at_end(s) && (in_quotes || c != '|');) {
    advance(s);
    if (c == '&' && !in_quotes && peek(s) == '&') break;
    in_quotes ^= is_double_quote(c);
    if (is_blank(c)) continue;
    has_text = true;
    mark(s);
  }
  return has_text && emit(s, VERBATIM_ARGUMENT);
}

#endif
