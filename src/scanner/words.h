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
    has_text |= pass_any_until(s, ENDS_WORD | STARTS_PART);
    mark(s);
    if (ends_word(peek(s))) return emit(s, closed);

    int32_t c = pass_character(s);
    if (is_quote(c)) return has_text ? emit(s, open) : finish_string(s, c);
    if (starts_part_of_word(s, c, has_text)) return has_text ? emit(s, open) : scan_part(s, c);
  }
}

// After `break`, a word is the next statement. The mark is still at its start.
static inline bool scan_unwanted_word(Scan *s) { return s->valid[MAY_END] && emit(s, NEWLINE); }

// Reads the rest of a word whose start is consumed, and is plain text.
static bool finish_word(Scan *s) {
  Token token = plain_word(s);
  if (!s->valid[token]) return scan_unwanted_word(s);
  bool expands = token != COMMAND_NAME && token != FUNCTION_NAME;
  if (expands) return scan_word_text(s, WORD_HEAD, token, true);
  return scan_name_text(s, NAME_HEAD, token, true);
}

// For an operator, a parameter or the like that serves as a word, and ends where it always does.
static inline bool emit_as_word(Scan *s) {
  Token token = plain_word(s);
  return s->valid[token] ? emit_here(s, token) : scan_unwanted_word(s);
}

// Ends the first piece of a word at the mark, before one of its parts.
static bool emit_head(Scan *s) {
  return emit(s, NAME_HEAD) || emit(s, WORD_HEAD) || scan_unwanted_word(s);
}

// After the backtick that starts a word, with the mark before it.
static bool scan_escaped_word(Scan *s) {
  if (at_end(s)) return refuse(s);
  if (pass_backticked_quote(s)) return finish_string(s, '"');
  if (s->valid[FUNCTION_NAME]) return pass_escape(s) && finish_word(s);
  if (peek(s) == 0 && s->valid[plain_word(s)]) s->state->carried |= AFTER_PEEK;
  if (advance_if(s, '-') && completes_stop_parsing(s, 1, 0)) return emit_here(s, STOP_PARSING);
  return emit_head(s);
}

#endif
