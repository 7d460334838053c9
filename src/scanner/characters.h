// PowerShell's classes of characters.
#ifndef POSH_CHARACTERS_H_
#define POSH_CHARACTERS_H_

#include <stdbool.h>
#include <stdint.h>

#include "letters.h"

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

enum {
  IS_BLANK = 1,
  IS_LETTER = 2,
  IS_DIGIT = 4,
  ENDS_WORD = 8,
  ENDS_NUMBER = 16, // In an expression, besides what ends a word.
  STARTS_PART = 32, // Inside a word: a quote, `$` or a backtick.
};

#define B (IS_BLANK | ENDS_WORD)
#define L IS_LETTER
#define D IS_DIGIT
#define W ENDS_WORD
#define N ENDS_NUMBER
#define P STARTS_PART
// clang-format off
static const uint8_t ASCII_TRAITS[128] = {
  W, 0, 0, 0, 0, 0, 0, 0, 0, B, W, B, B, W, 0, 0,
  0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
//   !  "  #  $  %  &  '  (  )  *  +  ,  -  .  /
  B, N, P, N, P, N, W, P, W, W, N, N, W, N, N, N,
//0  1  2  3  4  5  6  7  8  9  :  ;  <  =  >  ?
  D, D, D, D, D, D, D, D, D, D, 0, W, N, N, N, 0,
//@  A  B  C  D  E  F  G  H  I  J  K  L  M  N  O
  0, L, L, L, L, L, L, L, L, L, L, L, L, L, L, L,
//P  Q  R  S  T  U  V  W  X  Y  Z  [  \  ]  ^  _
  L, L, L, L, L, L, L, L, L, L, L, 0, 0, N, 0, L,
//`  a  b  c  d  e  f  g  h  i  j  k  l  m  n  o
  P, L, L, L, L, L, L, L, L, L, L, L, L, L, L, L,
//p  q  r  s  t  u  v  w  x  y  z  {  |  }  ~
  L, L, L, L, L, L, L, L, L, L, L, W, W, W, 0, 0,
};
// clang-format on
#undef B
#undef L
#undef D
#undef W
#undef N
#undef P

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

static inline bool is_quote(int32_t c) { return is_single_quote(c) || is_double_quote(c); }

// PowerShell tests UTF-16 units, so nothing beyond U+FFFF is a letter.
static unsigned unicode_traits(int32_t c) {
  if (c == 0x85 || c == 0xa0 || c == 0x1680 || (c >= 0x2000 && c <= 0x200a) || c == 0x2028 ||
      c == 0x2029 || c == 0x202f || c == 0x205f || c == 0x3000) {
    return IS_BLANK | ENDS_WORD;
  }
  if (is_dash(c)) return ENDS_NUMBER;
  if (is_quote(c)) return STARTS_PART;
  if (is_in_class(LETTER_BOUNDARIES, COUNT_OF(LETTER_BOUNDARIES), c)) return IS_LETTER;
  return is_in_class(DIGIT_BOUNDARIES, COUNT_OF(DIGIT_BOUNDARIES), c) ? IS_DIGIT : 0;
}

static inline unsigned traits(int32_t c) {
  return (uint32_t)c < 128 ? ASCII_TRAITS[c] : unicode_traits(c);
}

static inline bool is_blank(int32_t c) { return traits(c) & IS_BLANK; }

static inline bool is_newline(int32_t c) { return c == '\n' || c == '\r'; }

// The end of input reads as NUL, which also ends a word.
static inline bool ends_word(int32_t c) { return traits(c) & ENDS_WORD; }

static inline bool starts_identifier(int32_t c) { return traits(c) & IS_LETTER; }

static inline bool continues_identifier(int32_t c) { return traits(c) & (IS_LETTER | IS_DIGIT); }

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
