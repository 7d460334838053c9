// Double quotes inside a string's `$( )`. PowerShell cuts that text out, makes one quote of each
// doubled or backticked one, and then reads it. The scanner reads it in place.
#ifndef POSH_QUOTES_H_
#define POSH_QUOTES_H_

#include "scan.h"

static inline bool is_in_interpolation(const Scan *s) { return s->state->interpolation_depth; }

// The most characters that one quote can take. Each enclosing `"$( )"` halves a run of them.
static inline unsigned quote_width(const Scan *s) {
  unsigned depth = s->state->interpolation_depth;
  return 1u << (depth < 16 ? depth : 16);
}

static inline void pass_quote_run(Scan *s, unsigned most) {
  do advance(s);
  while (--most && is_double_quote(peek(s)));
}

// At a double quote.
static inline void pass_double_quote(Scan *s) { pass_quote_run(s, quote_width(s)); }

// After a backtick. Whether it is the first half of a plain quote.
static inline bool at_backticked_quote(const Scan *s) {
  return is_in_interpolation(s) && is_double_quote(peek(s));
}

// After a backtick. Passes the rest of a plain quote, if that is what it starts.
static inline bool pass_backticked_quote(Scan *s) {
  if (!at_backticked_quote(s)) return false;
  pass_quote_run(s, quote_width(s) - 1);
  return true;
}

// Passes what PowerShell sees as one character, and gives it.
static inline int32_t pass_character(Scan *s) {
  int32_t c = peek(s);
  if (is_double_quote(c)) pass_double_quote(s);
  else advance(s);
  return c == '`' && pass_backticked_quote(s) ? '"' : c;
}

#endif
