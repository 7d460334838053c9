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
  if (has_text && pieces.open == STRING_CONTENT) return emit_here(s, STRING_CONTENT);
  return emit_unclosed(s, pieces.closed);
}

// Whether the text before a quote is a token of its own.
static inline bool ends_before_quote(Pieces pieces, bool has_text, bool may_be_doubled) {
  return has_text && (may_be_doubled || pieces.open == STRING_CONTENT);
}

static inline bool scan_verbatim_text(Scan *s, Pieces pieces) {
  unsigned stops = pieces.is_head ? IS_SINGLE_QUOTE | IS_NEWLINE : IS_SINGLE_QUOTE;
  bool has_text = pass_any_until(s, stops) || pieces.is_head;
  if (is_newline(peek(s))) return emit(s, VERBATIM_QUOTE);
  if (at_end(s)) return scan_unclosed_text(s, pieces, has_text);

  mark(s);
  advance(s);
  bool is_doubled = is_single_quote(peek(s));
  if (ends_before_quote(pieces, has_text, is_doubled)) return emit(s, pieces.open);
  return is_doubled ? emit_with_next(s, ESCAPE_SEQUENCE) : emit_here(s, pieces.closed);
}

// With the mark before that quote.
static inline bool scan_after_double_quote(Scan *s, Pieces pieces, bool has_text) {
  bool may_be_doubled = is_double_quote(peek(s)) || (peek(s) == '`' && is_in_interpolation(s));
  if (ends_before_quote(pieces, has_text, may_be_doubled)) return emit(s, pieces.open);
  mark(s);
  bool is_doubled = may_be_doubled && is_double_quote(pass_character(s));
  return is_doubled ? emit_here(s, ESCAPE_SEQUENCE) : emit(s, pieces.closed);
}

static bool scan_expandable_text(Scan *s, Pieces pieces) {
  // A newline stops only a head whose mark is still at its quote.
  unsigned stops = IS_DOUBLE_QUOTE | IS_SIGIL | (pieces.is_head ? IS_NEWLINE : 0);
  for (bool has_text = pieces.is_head;; has_text = true, stops &= ~IS_NEWLINE) {
    has_text |= pass_any_until(s, stops);
    int32_t c = peek(s);
    if (is_newline(c)) return emit(s, EXPANDABLE_QUOTE);
    if (at_end(s)) return scan_unclosed_text(s, pieces, has_text);

    mark(s);
    if (is_double_quote(pass_character(s))) return scan_after_double_quote(s, pieces, has_text);
    if (starts_part(s, c)) return has_text ? emit(s, pieces.open) : scan_part(s, c);
  }
}

// After the opening quote of a string that may be `'--%'`, with the mark there.
static bool scan_dashed_string(Scan *s, int32_t quote) {
  bool is_verbatim = is_single_quote(quote);
  if (!completes_stop_parsing(s, 0, quote)) {
    return emit(s, is_verbatim ? VERBATIM_HEAD : EXPANDABLE_HEAD);
  }
  mark(s);
  if (string_stops_parsing(s)) return emit(s, STOP_PARSING);
  return emit(s, is_verbatim ? VERBATIM_STRING : EXPANDABLE_STRING);
}

// After the opening quote.
static bool finish_string(Scan *s, int32_t quote) {
  if (!s->valid[VERBATIM_STRING]) return false;
  mark(s);
  bool is_verbatim = is_single_quote(quote);
  bool may_stop_parsing = (peek(s) == '-' || peek(s) == '`') && s->valid[STOP_PARSING];
  if (may_stop_parsing && !s->valid[COMMAND_NAME]) return scan_dashed_string(s, quote);
  if (s->valid[REGEX_FOLLOWS]) return emit(s, is_verbatim ? VERBATIM_QUOTE : EXPANDABLE_QUOTE);
  if (is_verbatim) return scan_verbatim_text(s, (Pieces){VERBATIM_HEAD, VERBATIM_STRING, true});
  return scan_expandable_text(s, (Pieces){EXPANDABLE_HEAD, EXPANDABLE_STRING, true});
}

// At the opening quote.
static inline bool scan_string(Scan *s) { return finish_string(s, pass_character(s)); }

#endif
