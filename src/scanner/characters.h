// PowerShell's classes of characters.
#ifndef POSH_CHARACTERS_H_
#define POSH_CHARACTERS_H_

#include <stdbool.h>
#include <stdint.h>

#include "letters.h"

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

#if defined(__GNUC__) || defined(__clang__)
#define LIKELY(condition) __builtin_expect(!!(condition), 1)
#else
#define LIKELY(condition) (condition)
#endif

enum {
  IS_BLANK = 1 << 0,
  IS_NEWLINE = 1 << 1,
  IS_LETTER = 1 << 2,
  IS_DIGIT = 1 << 3,
  IS_SINGLE_QUOTE = 1 << 4,
  IS_DOUBLE_QUOTE = 1 << 5,
  IS_SIGIL = 1 << 6, // `$` or a backtick.
  IS_HASH = 1 << 7,
  IS_NUL = 1 << 8, // The end of input reads as NUL too.
  ENDS_WORD = 1 << 9,
  ENDS_NUMBER = 1 << 10,    // In an expression, besides what ends a word.
  ENDS_PARAMETER = 1 << 11, // Besides what ends a word.
  JOINS_TYPE_NAME = 1 << 12,
  MAY_START_TRIVIA = 1 << 13, // Only the character after it tells.

  IS_QUOTE = IS_SINGLE_QUOTE | IS_DOUBLE_QUOTE,
  IS_ALPHANUMERIC = IS_LETTER | IS_DIGIT,
  STARTS_PART = IS_QUOTE | IS_SIGIL, // Inside a word.
};

#define TWICE(value) value, value
#define TEN_TIMES(value) TWICE(value), TWICE(value), TWICE(value), TWICE(value), TWICE(value)
#define ALPHABET(value) TEN_TIMES(value), TEN_TIMES(value), TWICE(value), TWICE(value), TWICE(value)

static const uint16_t ASCII_TRAITS[128] = {
    ['A'] = ALPHABET(IS_LETTER),
    ['a'] = ALPHABET(IS_LETTER),
    ['_'] = IS_LETTER,
    ['0'] = TEN_TIMES(IS_DIGIT),
    ['\0'] = ENDS_WORD | IS_NUL,
    [' '] = ENDS_WORD | IS_BLANK,
    ['\t'] = ENDS_WORD | IS_BLANK,
    ['\v'] = ENDS_WORD | IS_BLANK,
    ['\f'] = ENDS_WORD | IS_BLANK,
    ['\n'] = ENDS_WORD | IS_NEWLINE,
    ['\r'] = ENDS_WORD | IS_NEWLINE,
    ['&'] = ENDS_WORD,
    ['('] = ENDS_WORD,
    [')'] = ENDS_WORD,
    [','] = ENDS_WORD,
    [';'] = ENDS_WORD,
    ['{'] = ENDS_WORD,
    ['|'] = ENDS_WORD,
    ['}'] = ENDS_WORD,
    ['!'] = ENDS_NUMBER,
    ['%'] = ENDS_NUMBER,
    ['*'] = ENDS_NUMBER,
    ['-'] = ENDS_NUMBER,
    ['/'] = ENDS_NUMBER,
    ['='] = ENDS_NUMBER,
    ['>'] = ENDS_NUMBER,
    [']'] = ENDS_NUMBER,
    ['<'] = ENDS_NUMBER | MAY_START_TRIVIA,
    ['+'] = ENDS_NUMBER | JOINS_TYPE_NAME,
    ['#'] = ENDS_NUMBER | JOINS_TYPE_NAME | IS_HASH,
    ['.'] = ENDS_NUMBER | JOINS_TYPE_NAME | ENDS_PARAMETER,
    ['\\'] = JOINS_TYPE_NAME,
    [':'] = ENDS_PARAMETER,
    ['['] = ENDS_PARAMETER,
    ['\''] = IS_SINGLE_QUOTE,
    ['"'] = IS_DOUBLE_QUOTE,
    ['$'] = IS_SIGIL,
    ['`'] = IS_SIGIL | JOINS_TYPE_NAME | MAY_START_TRIVIA,
};

#undef TWICE
#undef TEN_TIMES
#undef ALPHABET

static bool is_in_class(const uint16_t *boundaries, unsigned count, int32_t c) {
  unsigned low = 0, high = count;
  while (low < high) {
    unsigned middle = (low + high) / 2;
    if (boundaries[middle] <= c) low = middle + 1;
    else high = middle;
  }
  return low % 2 == 1;
}

static inline bool is_dash(int32_t c) { return c == '-' || (c >= 0x2013 && c <= 0x2015); }

static inline bool is_single_quote(int32_t c) { return c == '\'' || (c >= 0x2018 && c <= 0x201b); }

static inline bool is_double_quote(int32_t c) { return c == '"' || (c >= 0x201c && c <= 0x201e); }

static inline bool is_unicode_blank(int32_t c) {
  bool is_typographic = c >= 0x2000 && c <= 0x200a;
  bool is_separator = c == 0x85 || c == 0x2028 || c == 0x2029;
  return is_typographic || is_separator || c == 0xa0 || c == 0x1680 || c == 0x202f || c == 0x205f ||
         c == 0x3000;
}

// All traits but those of letters and digits, which take a search.
static unsigned unicode_marks(int32_t c) {
  if (is_unicode_blank(c)) return IS_BLANK | ENDS_WORD;
  if (is_dash(c)) return ENDS_NUMBER;
  if (is_single_quote(c)) return IS_SINGLE_QUOTE;
  return is_double_quote(c) ? IS_DOUBLE_QUOTE : 0;
}

// PowerShell tests UTF-16 units, so nothing beyond U+FFFF is a letter.
static unsigned unicode_traits(int32_t c) {
  if (is_in_class(LETTER_BOUNDARIES, COUNT_OF(LETTER_BOUNDARIES), c)) return IS_LETTER;
  if (is_in_class(DIGIT_BOUNDARIES, COUNT_OF(DIGIT_BOUNDARIES), c)) return IS_DIGIT;
  return unicode_marks(c);
}

// Whether the character has any of the traits.
static inline bool has_trait(int32_t c, unsigned traits) {
  if (LIKELY((uint32_t)c < COUNT_OF(ASCII_TRAITS))) return ASCII_TRAITS[c] & traits;
  return (traits & IS_ALPHANUMERIC ? unicode_traits(c) : unicode_marks(c)) & traits;
}

static inline bool is_quote(int32_t c) { return has_trait(c, IS_QUOTE); }

static inline bool is_blank(int32_t c) { return has_trait(c, IS_BLANK); }

static inline bool is_newline(int32_t c) { return c == '\n' || c == '\r'; }

// The end of input reads as NUL, which also ends a word.
static inline bool ends_word(int32_t c) { return has_trait(c, ENDS_WORD); }

static inline bool starts_identifier(int32_t c) { return has_trait(c, IS_LETTER); }

static inline bool continues_identifier(int32_t c) { return has_trait(c, IS_ALPHANUMERIC); }

static inline bool is_digit(int32_t c) { return c >= '0' && c <= '9'; }

static inline int32_t to_lower(int32_t c) { return c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c; }

static inline bool is_ascii_letter(int32_t c) { return to_lower(c) >= 'a' && to_lower(c) <= 'z'; }

// 16 for what is no digit in any base.
static inline unsigned digit_value(int32_t c) {
  if (is_digit(c)) return (unsigned)(c - '0');
  c = to_lower(c);
  return c >= 'a' && c <= 'f' ? (unsigned)(c - 'a') + 10 : 16;
}

#endif
