// Variable names and backtick escapes.
#ifndef POSH_VARIABLES_H_
#define POSH_VARIABLES_H_

#include "quotes.h"

enum { MOST_UNICODE_DIGITS = 6 };

// After a backtick. False for a malformed `u{…}`; one that is too large is left to diagnostics.
static bool pass_escape(Scan *s) {
  int32_t c = pass_character(s);
  if (c != 'u') {
    // A runtime that reads UTF-16 in chunks can give a character as its two halves.
    bool is_high_surrogate = c >= 0xd800 && c < 0xdc00;
    if (is_high_surrogate && peek(s) >= 0xdc00 && peek(s) < 0xe000) advance(s);
    return true;
  }
  if (!advance_if(s, '{')) return false;
  unsigned digits = 0;
  for (; digit_value(peek(s)) < 16; digits++) advance(s);
  return advance_if(s, '}') && digits >= 1 && digits <= MOST_UNICODE_DIGITS;
}

// Each kind ends at different characters in a command's arguments.
typedef enum {
  BAD_VARIABLE,
  PLAIN_VARIABLE,
  QUALIFIED_VARIABLE, // `$env:path`. The mark has moved.
  BRACED_VARIABLE,
  SPECIAL_VARIABLE,      // `$$`, `$?` or `$^`
  VARIABLE_BEFORE_COLONS // Its end is marked, and one colon of `::` is consumed.
} VariableKind;

static inline bool starts_variable_name(int32_t c) {
  return continues_identifier(c) || c == '$' || c == '?' || c == '^' || c == ':';
}

static inline bool starts_variable(int32_t c) { return starts_variable_name(c) || c == '{'; }

// After `${`. The first colon ends a drive's name, even with a backtick before it.
static VariableKind pass_braced_name(Scan *s) {
  bool has_drive = false, has_name = false;
  for (int32_t c; (c = peek(s)) != '}';) {
    if (c == '{' || at_end(s)) return BAD_VARIABLE;
    if (pass_character(s) == '`') {
      c = peek(s);
      if (!pass_escape(s)) return BAD_VARIABLE;
    }
    has_name = c != ':' || has_drive;
    has_drive |= c == ':';
  }
  advance(s);
  return has_name ? BRACED_VARIABLE : BAD_VARIABLE;
}

static inline bool continues_variable_name(int32_t c) {
  return continues_identifier(c) || c == '?';
}

static inline void pass_name_part(Scan *s) {
  do pass_while(s, IS_ALPHANUMERIC);
  while (advance_if(s, '?'));
}

// After a colon in a name. `has_name` is false if that was the first, which only ends the drive.
static VariableKind pass_qualified_name(Scan *s, bool has_name) {
  for (;; has_name = true) {
    has_name |= continues_variable_name(peek(s));
    pass_name_part(s);
    if (peek(s) != ':') return has_name ? QUALIFIED_VARIABLE : BAD_VARIABLE;
    mark(s);
    advance(s);
    if (peek(s) == ':') return has_name ? VARIABLE_BEFORE_COLONS : BAD_VARIABLE;
  }
}

// After `$` or `@`, at a character that starts a name.
static inline VariableKind pass_variable_name(Scan *s) {
  int32_t first = peek(s);
  if (!continues_identifier(first)) {
    advance(s);
    if (first == '{') return pass_braced_name(s);
    return first == ':' ? pass_qualified_name(s, false) : SPECIAL_VARIABLE;
  }
  pass_name_part(s);
  if (peek(s) != ':') return PLAIN_VARIABLE;
  mark(s);
  advance(s);
  return peek(s) == ':' ? VARIABLE_BEFORE_COLONS : pass_qualified_name(s, false);
}

static inline bool emit_variable(Scan *s, VariableKind kind, Token token) {
  if (kind == BAD_VARIABLE) return false;
  if (kind != VARIABLE_BEFORE_COLONS) mark(s);
  return emit(s, token);
}

// In arguments, a variable that is not whole is the start of a word: `$home\notes`.
static inline bool is_whole_argument(const Scan *s, VariableKind kind) {
  int32_t c = peek(s);
  if (kind == VARIABLE_BEFORE_COLONS || ends_word(c)) return true;
  if (kind == SPECIAL_VARIABLE) return false;
  return c == '.' || c == '[' || (c == '=' && kind != BRACED_VARIABLE);
}

#endif
