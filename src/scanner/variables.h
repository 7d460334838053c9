// Variable names and backtick escapes.
#ifndef POSH_VARIABLES_H_
#define POSH_VARIABLES_H_

#include "scan.h"

// After a backtick. False for a malformed `u{…}`; one that is too large is left to diagnostics.
static bool pass_escape(Scan *s) {
  if (!advance_if(s, 'u')) {
    // A runtime that reads UTF-16 in chunks can give a character as its two halves.
    bool is_high_surrogate = peek(s) >= 0xd800 && peek(s) < 0xdc00;
    advance(s);
    if (is_high_surrogate && peek(s) >= 0xdc00 && peek(s) < 0xe000) advance(s);
    return true;
  }
  if (!advance_if(s, '{')) return false;
  unsigned digits = 0;
  for (; digit_value(peek(s)) < 16; digits++) advance(s);
  return advance_if(s, '}') && digits >= 1 && digits <= 6;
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

// After `${`.
static VariableKind pass_braced_name(Scan *s) {
  bool has_drive = false, has_name = false;
  for (int32_t c; (c = peek(s)) != '}';) {
    if (c == '{' || at_end(s)) return BAD_VARIABLE;
    advance(s);
    if (c == '`' && !pass_escape(s)) return BAD_VARIABLE;
    has_name = c != ':' || has_drive;
    has_drive |= c == ':';
  }
  advance(s);
  return has_name ? BRACED_VARIABLE : BAD_VARIABLE;
}

// After `$` or `@`, at a character that starts a name.
static inline VariableKind pass_variable_name(Scan *s) {
  int32_t first = peek(s);
  advance(s);
  if (first == '{') return pass_braced_name(s);
  if (first == '$' || first == '?' || first == '^') return SPECIAL_VARIABLE;

  bool has_drive = first == ':', has_name = !has_drive;
  for (;;) {
    for (; continues_identifier(peek(s)) || peek(s) == '?'; advance(s)) has_name = true;
    if (peek(s) != ':')
      return !has_name ? BAD_VARIABLE : has_drive ? QUALIFIED_VARIABLE : PLAIN_VARIABLE;
    mark(s);
    advance(s);
    if (peek(s) == ':') return has_name ? VARIABLE_BEFORE_COLONS : BAD_VARIABLE;
    has_name = has_drive;
    has_drive = true;
  }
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
  return kind != SPECIAL_VARIABLE &&
         (c == '.' || c == '[' || (c == '=' && kind != BRACED_VARIABLE));
}

#endif
