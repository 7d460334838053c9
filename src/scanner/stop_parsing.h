// `--%`, and the text after it.
#ifndef POSH_STOP_PARSING_H_
#define POSH_STOP_PARSING_H_

#include "quotes.h"

static const char STOP_PARSING_TEXT[] = "--%";
enum { STOP_PARSING_LENGTH = sizeof STOP_PARSING_TEXT - 1 };

static inline bool closes_quote(int32_t quote, int32_t c) {
  return is_single_quote(quote) ? is_single_quote(c) : is_double_quote(c);
}

// PowerShell goes by an argument's value, so quotes and backticks do not disarm `--%`.
// Reads on from `matched` of its characters. `opening_quote` is that of a string which is the whole
// argument, or 0.
static bool completes_stop_parsing(Scan *s, unsigned matched, int32_t opening_quote) {
  if (!s->valid[STOP_PARSING]) return false;
  for (int32_t quote = opening_quote; quote || !ends_word(peek(s));) {
    int32_t c = pass_character(s);
    if (quote && closes_quote(quote, c)) {
      if (opening_quote || is_quote(peek(s))) break;
      quote = 0;
    } else if (!quote && is_quote(c)) {
      quote = c;
    } else {
      if (c == '`' && !is_single_quote(quote)) c = pass_character(s);
      if (matched == STOP_PARSING_LENGTH || c != STOP_PARSING_TEXT[matched++]) return false;
    }
  }
  bool is_whole = opening_quote ? !is_quote(peek(s)) : ends_word(peek(s));
  return matched == STOP_PARSING_LENGTH && is_whole;
}

// After the string `'--%'`. As an argument it stops parsing only before a parameter.
static bool string_stops_parsing(Scan *s) {
  if (s->valid[INVOKED_NAME]) return ends_word(peek(s));
  pass_blanks(s);
  if (!is_dash(peek(s))) return false;
  advance(s);
  return starts_identifier(peek(s));
}

// After `--%` and its blanks. False if there is no text.
static bool scan_verbatim_argument(Scan *s) {
  bool in_quotes = false, has_text = false;
  while (!at_line_end(s)) {
    int32_t c = pass_character(s);
    bool starts_operator = c == '|' || (c == '&' && peek(s) == '&');
    if (starts_operator && !in_quotes) break;
    in_quotes ^= is_double_quote(c);
    if (is_blank(c)) continue;
    has_text = true;
    mark(s);
  }
  return has_text && emit(s, VERBATIM_ARGUMENT);
}

#endif
