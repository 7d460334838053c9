// The scanner's state, and the steps that every part of it takes.
#ifndef POSH_SCAN_H_
#define POSH_SCAN_H_

#include <string.h>

#include "../tree_sitter/parser.h"
#include "characters.h"
#include "tokens.h"

// What one token tells the next, since a scanner cannot look back.
enum {
  AFTER_GAP = 1 << 0,     // The operand before this trivia does not touch what follows.
  AFTER_NEWLINE = 1 << 1, // A newline before this trivia is yet to be judged.
  AFTER_BLANK_LINE = 1 << 2,
  AFTER_PEEK = 1 << 3,         // What follows has been looked at once already.
  AFTER_HELP_LINE = 1 << 4,    // The next line is a `#` comment, and goes on with this help.
  AFTER_BAD_PART = 1 << 5,     // The error is inside a string or a word, which goes on.
  AFTER_UNCLOSED = 1 << 6,     // A string or a comment ran to the end of input.
  AFTER_SKIP = 1 << 7,         // Recovery has just skipped a token.
  AFTER_COMMAND_SIGN = 1 << 8, // That token ended in `|`, `=` or `&`.
  ALTERNATION = 1 << 9,        // Only there to change the state: see `change_state`.
};

// After this many skips with no list between them, the rest of a line is skipped at once.
enum { MANY_SKIPS = 16 };

// The proposals that a `#Requires` has switched on.
enum { LINE_CONTINUATION_FEATURE = 1, SEMICOLON_TERMINATION = 2 };

// It has no padding, so that it serializes as it is.
typedef struct {
  uint16_t carried;
  uint8_t proposals;
  uint8_t interpolation_depth; // Saturates.
  uint8_t dialects;            // A stack of the innermost four, two bits each.
  uint8_t skips;               // Since the parser was last in a list. Saturates.
  uint8_t is_in_method;
  uint8_t unused;
} State;

static inline uint64_t bits_of(State state) {
  uint64_t bits;
  memcpy(&bits, &state, sizeof bits);
  return bits;
}

// Only `state` is saved with a token. The rest outlives a failed call, and so must never change
// how valid text is read.
typedef struct {
  State state;
  uint32_t credit; // For looks ahead: see foresight.h.
  // Signs of errors: see troubles.h.
  uint32_t troubles_in_line;
  uint32_t pressure;
  bool lacks_separator;
  int32_t unread_in_list; // The character at which the last call failed, if that was in a list.
} Scanner;

// One call of the scanner.
typedef struct {
  TSLexer *lexer;
  const bool *valid;
  Scanner *scanner;
  State *state;
  uint16_t carried; // From the last token; `state->carried` is for the next.
  bool touching;    // Nothing but block comments stands between this token and the last.
} Scan;

static inline bool is_recovering(const Scan *s) { return s->valid[SKIPPED]; }

static inline int32_t peek(const Scan *s) { return s->lexer->lookahead; }

static inline bool at_end(const Scan *s) { return peek(s) == 0 && s->lexer->eof(s->lexer); }

static inline void advance(Scan *s) { s->lexer->advance(s->lexer, false); }

static inline void skip(Scan *s) { s->lexer->advance(s->lexer, true); }

static inline void mark(Scan *s) { s->lexer->mark_end(s->lexer); }

static inline bool advance_if(Scan *s, int32_t c) {
  if (peek(s) != c) return false;
  advance(s);
  return true;
}

static inline void advance_newline(Scan *s) {
  advance_if(s, '\r');
  advance_if(s, '\n');
}

static inline bool at_line_end(const Scan *s) { return is_newline(peek(s)) || at_end(s); }

// Nearly all text goes through these two loops.

static inline void pass_while(Scan *s, unsigned traits) {
  TSLexer *lexer = s->lexer;
  while (has_trait(lexer->lookahead, traits)) lexer->advance(lexer, false);
}

// Also stops at the end of input.
static inline void pass_until(Scan *s, unsigned traits) {
  TSLexer *lexer = s->lexer;
  for (;; lexer->advance(lexer, false)) {
    if (LIKELY(!has_trait(lexer->lookahead, traits | IS_NUL))) continue;
    bool stops_at_nul = traits & ENDS_WORD;
    if (stops_at_nul || lexer->lookahead != 0 || lexer->eof(lexer)) return;
  }
}

// The same, and tells whether there was any text.
static inline bool pass_any_until(Scan *s, unsigned traits) {
  if (has_trait(peek(s), traits) || at_end(s)) return false;
  pass_until(s, traits);
  return true;
}

static inline void pass_blanks(Scan *s) { pass_while(s, IS_BLANK); }

static inline void pass_rest_of_line(Scan *s) { pass_until(s, IS_NEWLINE); }

// Gives a token that ends at the last mark, valid or not. An invalid one makes an error.
static inline bool force(Scan *s, Token token) {
  s->lexer->result_symbol = (TSSymbol)token;
  return true;
}

// Gives a token that ends at the last mark, if the parser can use it.
static inline bool emit(Scan *s, Token token) { return s->valid[token] && force(s, token); }

static inline bool emit_here(Scan *s, Token token) {
  mark(s);
  return emit(s, token);
}

static inline bool emit_with_next(Scan *s, Token token) {
  advance(s);
  return emit_here(s, token);
}

// Makes an error of what the generated lexer would accept.
static inline bool refuse(Scan *s) {
  mark(s);
  return force(s, SKIPPED);
}

// Gives the token all the same, so that it keeps its colour. The error follows at the end of input.
static inline bool emit_unclosed(Scan *s, Token token) {
  s->state->carried |= AFTER_UNCLOSED;
  return emit_here(s, token);
}

#endif
