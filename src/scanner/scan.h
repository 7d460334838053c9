// The scanner's state, and the steps that every part of it takes.
#ifndef POSH_SCAN_H_
#define POSH_SCAN_H_

#include <string.h>

#include "../tree_sitter/parser.h"
#include "characters.h"
#include "tokens.h"

// What one token tells the next, since a scanner cannot look back.
enum {
  AFTER_GAP = 1,     // The operand before this trivia does not touch what follows.
  AFTER_NEWLINE = 2, // A newline before this trivia is yet to be judged.
  AFTER_BLANK_LINE = 4,
  AFTER_BAD_PART = 8,       // The error is inside a string or a word, which goes on.
  AFTER_UNCLOSED = 16,      // A string or a comment ran to the end of input.
  AFTER_PEEK = 32,          // What follows has been looked at once already.
  AFTER_SKIP = 64,          // Recovery has just skipped a token.
  AFTER_COMMAND_SIGN = 128, // That token ended in `|`, `=` or `&`.
};

// The proposals that a `#Requires` has switched on.
enum { LINE_CONTINUATION_FEATURE = 1, SEMICOLON_TERMINATION = 2 };

// All bytes, so that it serializes as it is.
typedef struct {
  uint8_t carried;
  uint8_t proposals;
  uint8_t interpolation_depth; // Saturates.
  uint8_t dialects;            // A stack of the innermost four, two bits each.
  uint8_t skips;               // Since the parser was last in a list. Saturates.
} State;

// One call of the scanner.
typedef struct {
  TSLexer *lexer;
  const bool *valid;
  State *state;
  uint8_t carried; // From the last token; `state->carried` is for the next.
  bool touching;   // Nothing but block comments stands between this token and the last.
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

static inline void pass_rest_of_line(Scan *s) {
  while (!at_line_end(s)) advance(s);
}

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

// A short word in lower case, to compare with known ones. One that does not fit equals none.
typedef struct {
  char text[24];
  unsigned length;
} Spelling;

static inline void spell(Spelling *spelling, int32_t c) {
  if (spelling->length < sizeof spelling->text)
    spelling->text[spelling->length++] = (uint32_t)c < 128 ? (char)to_lower(c) : '?';
}

static inline bool abbreviates(const Spelling *spelling, const char *word) {
  return spelling->length <= strlen(word) && memcmp(spelling->text, word, spelling->length) == 0;
}

static inline bool spells(const Spelling *spelling, const char *word) {
  return spelling->length == strlen(word) && abbreviates(spelling, word);
}

static inline void read_identifier(Scan *s, Spelling *spelling) {
  spelling->length = 0;
  for (; continues_identifier(peek(s)); advance(s)) spell(spelling, peek(s));
}

#endif
