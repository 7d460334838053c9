// Quoted strings.
#ifndef POSH_STRINGS_H_
#define POSH_STRINGS_H_

#include "parts.h"
#include "stop_parsing.h"

// The tokens for text that stops at a part, and for text that runs to the closing quote.
typedef struct {
  Token open, closed;
  bool is_head;
} Pieces;

static inline Pieces pieces_inside(const Scan *s, Token tail) {
  return (Pieces){s->valid[STRING_CONTENT] ? STRING_CONTENT : TEXT, tail, false};
}

static bool scan_unclosed_text(Scan *s, Pieces pieces, bool has_text) {
  return has_text && pieces.open == STRING_CONTENT ? emit_here(s, STRING_CONTENT)
                                                   : emit_unclosed(s, pieces.closed);
}

// After a quote, with the mark before it.
static inline bool scan_after_quote(Scan *s, Pieces pieces, bool has_text, bool is_doubled) {
  if (has_text && (is_doubled || pieces.open == STRING_CONTENT)) return emit(s, pieces.open);
  return is_doubled ? emit_with_next(s, ESCAPE_SEQUENCE) : emit_here(s, pieces.closed);
}

static bool scan_verbatim_text(Scan *s, Pieces pieces) {
  bool has_text = pieces.is_head;
  for (; !is_single_quote(peek(s)); has_text = true) {
    if (at_end(s)) return scan_unclosed_text(s, pieces, has_text);
    if (pieces.is_head && is_newline(peek(s))) return emit(s, VERBATIM_QUOTE);
    advance(s);
  }
  mark(s);
  advance(s);
  return scan_after_quote(s, pieces, has_text, is_single_quote(peek(s)));
}

static bool scan_expandable_text(Scan *s, Pieces pieces) {
  bool is_marked_at_quote = pieces.is_head;
  for (bool has_text = pieces.is_head;; has_text = true) {
    int32_t c = peek(s);
    if (c == '$' || c == '`') {
      mark(s);
      is_marked_at_quote = false;
      advance(s);
      if (!starts_part(s, c)) continue;
      if (c == '$' || !at_backticked_quote(s))
        return has_text ? emit(s, pieces.open) : scan_part(s, c);
    } else if (is_double_quote(c)) {
      mark(s);
    } else {
      if (at_end(s)) return scan_unclosed_text(s, pieces, has_text);
      if (is_marked_at_quote && is_newline(c)) return emit(s, EXPANDABLE_QUOTE);
      advance(s);
      continue;
    }
    pass_double_quote(s);
    bool is_doubled = is_double_quote(peek(s));
    if (is_doubled && !has_text) {
      pass_double_quote(s);
      return emit_here(s, ESCAPE_SEQUENCE);
    }
    return scan_after_quote(s, pieces, has_text, is_doubled);
  }
}

// At the opening quote.
static bool scan_string(Scan *s) {
  if (!s->valid[VERBATIM_STRING]) return false;
  int32_t quote = peek(s);
  bool is_verbatim = is_single_quote(quote);
  if (is_verbatim) advance(s);
  else pass_double_quote(s);
  mark(s);
  if ((peek(s) == '-' || peek(s) == '`') && s->valid[STOP_PARSING] && !s->valid[COMMAND_NAME]) {
    if (!completes_stop_parsing(s, 0, quote))
      return emit(s, is_verbatim ? VERBATIM_HEAD : EXPANDABLE_HEAD);
    mark(s);
    return emit(s, string_stops_parsing(s) ? STOP_PARSING
                   : is_verbatim           ? VERBATIM_STRING
                                           : EXPANDABLE_STRING);
  }
  if (s->valid[REGEX_FOLLOWS]) return emit(s, is_verbatim ? VERBATIM_QUOTE : EXPANDABLE_QUOTE);
  return is_verbatim ? scan_verbatim_text(s, (Pieces){VERBATIM_HEAD, VERBATIM_STRING, true})
                     : scan_expandable_text(s, (Pieces){EXPANDABLE_HEAD, EXPANDABLE_STRING, true});
}

#endif
