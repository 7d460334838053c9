// Words: unquoted text in command mode, with whatever is glued to it.
#ifndef POSH_WORDS_H_
#define POSH_WORDS_H_

#include "names.h"
#include "strings.h"

// What a word with only text inside is, at this place.
static inline Token plain_word(const Scan *s) {
  if (s->valid[COMMAND_NAME]) return COMMAND_NAME;
  if (s->valid[INVOKED_NAME]) return INVOKED_NAME;
  return s->valid[FUNCTION_NAME] ? FUNCTION_NAME : BAREWORD;
}

// Reads to the end of a word, for `closed`, or to its next part, for `open`.
static bool scan_word_text(Scan *s, Token open, Token closed, bool has_text) {
  for (;; has_text = true) {
    int32_t c = peek(s);
    unsigned kind = traits(c);
    if (kind & ENDS_WORD) return emit_here(s, closed);
    if (!(kind & STARTS_PART)) {
      advance(s);
      continue;
    }
    mark(s);
    if (is_quote(c)) return has_text ? emit(s, open) : scan_string(s);
    advance(s);
    if (!starts_part(s, c)) continue;
    if (has_text) return emit(s, open);
    return c == '`' && at_backticked_quote(s) ? scan_string(s) : scan_part(s, c);
  }
}

// After `break`, a word is the next statement. The mark is still at its start.
static inline bool scan_unwanted_word(Scan *s) { return s->valid[MAY_END] && emit(s, NEWLINE); }

// Reads the rest of a word whose start is consumed, and is plain text.
static bool finish_word(Scan *s) {
  Token token = plain_word(s);
  if (!s->valid[token]) return scan_unwanted_word(s);
  if (token == COMMAND_NAME || token == FUNCTION_NAME)
    return scan_name_text(s, NAME_HEAD, token, true);
  return scan_word_text(s, WORD_HEAD, token, true);
}

// For an operator, a parameter or the like that serves as a word, and ends where it always does.
static inline bool emit_as_word(Scan *s) {
  Token token = plain_word(s);
  return s->valid[token] ? emit_here(s, token) : scan_unwanted_word(s);
}

// After the backtick that starts a word, with the mark before it.
static bool scan_escaped_word(Scan *s) {
  if (at_end(s)) return refuse(s);
  if (at_backticked_quote(s)) return scan_string(s);
  if (s->valid[FUNCTION_NAME] || peek(s) == 0) return pass_escape(s) && finish_word(s);
  if (advance_if(s, '-') && completes_stop_parsing(s, 1, 0)) return emit_here(s, STOP_PARSING);
  return emit(s, NAME_HEAD) || emit(s, WORD_HEAD) || scan_unwanted_word(s);
}

#endif
