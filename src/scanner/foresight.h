// Long looks ahead, which find out that a bracket never closes before the parser has read the rest
// of the script as its content.
//
// Each look spends credit, and each call of the scanner earns some, so that all of them together
// take linear time. With no credit left the bracket is taken to close, as it does in valid text.
#ifndef POSH_FORESIGHT_H_
#define POSH_FORESIGHT_H_

#include "scan.h"

// In characters.
enum { FIRST_CREDIT = 1 << 18, CREDIT_PER_CALL = 8 };

static inline bool can_look(const Scan *s) { return s->scanner->credit > 0 && !at_end(s); }

// Passes one character, and gives it.
static inline int32_t look(Scan *s) {
  int32_t c = peek(s);
  if (s->scanner->credit > 0) s->scanner->credit--;
  advance(s);
  return c;
}

static inline bool look_if(Scan *s, int32_t c) { return peek(s) == c && look(s); }

static void look_past(Scan *s, unsigned traits) {
  while (can_look(s) && has_trait(peek(s), traits)) look(s);
}

static void look_until(Scan *s, unsigned traits) {
  while (can_look(s) && !has_trait(peek(s), traits)) look(s);
}

// After the opening bracket. Counts brackets of this kind wherever they stand.
static bool look_past_closer(Scan *s, int32_t opener, int32_t closer) {
  for (unsigned depth = 1; can_look(s);) {
    int32_t c = look(s);
    if (c == opener) depth++;
    if (c == closer && --depth == 0) return true;
  }
  return false;
}

// After the opening quote, or that of a here-string. Takes no notice of `$( )`.
static void look_past_string(Scan *s, int32_t quote, bool is_here_string) {
  unsigned closer = is_single_quote(quote) ? IS_SINGLE_QUOTE : IS_DOUBLE_QUOTE;
  for (int32_t last = quote, c; can_look(s); last = c) {
    c = look(s);
    if (c == '`' && closer == IS_DOUBLE_QUOTE && !is_here_string) look(s);
    if (!has_trait(c, closer)) continue;
    if (!is_here_string || (is_newline(last) && peek(s) == '@')) return;
  }
}

// After `#` or `<#`.
static void look_past_comment(Scan *s, bool is_block) {
  while (can_look(s)) {
    int32_t c = look(s);
    if (is_block ? c == '#' && look_if(s, '>') : is_newline(c)) return;
  }
}

// Whether the rest of the script surely has fewer than `due` closing braces of its own.
static bool lacks_closing_braces(Scan *s, unsigned due) {
  for (int32_t last = ' ', c; can_look(s); last = c) {
    c = look(s);
    if (c == '{') due++;
    else if (c == '}' && --due == 0) return false;
    else if (c == '`') look(s);
    else if (is_quote(c)) look_past_string(s, c, last == '@');
    else if (c == '#' && (last == '<' || ends_word(last))) look_past_comment(s, last == '<');
    if (c == '#') c = ' ';
  }
  return s->scanner->credit > 0;
}

#endif
