// Short words in lower case, to compare with known ones.
#ifndef POSH_SPELLING_H_
#define POSH_SPELLING_H_

#include "scan.h"

// A word that does not fit equals no known one.
typedef struct {
  char text[24];
  unsigned length;
} Spelling;

static inline void spell(Spelling *spelling, int32_t c) {
  if (spelling->length == sizeof spelling->text) return;
  spelling->text[spelling->length++] = (uint32_t)c < 128 ? (char)to_lower(c) : '?';
}

static inline bool abbreviates(const Spelling *spelling, const char *word) {
  return spelling->length <= strlen(word) && memcmp(spelling->text, word, spelling->length) == 0;
}

static inline bool spells(const Spelling *spelling, const char *word) {
  return spelling->length == strlen(word) && abbreviates(spelling, word);
}

// Every known word is made of ASCII letters, so any other character only has to differ from those.
static inline void read_identifier(Scan *s, Spelling *spelling) {
  TSLexer *lexer = s->lexer;
  unsigned length = 0;
  for (int32_t c; continues_identifier(c = lexer->lookahead); lexer->advance(lexer, false)) {
    if (length < sizeof spelling->text) spelling->text[length++] = c < 128 ? (char)(c | 0x20) : '?';
  }
  spelling->length = length;
}

#endif
