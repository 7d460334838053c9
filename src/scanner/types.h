// Names of types and assemblies.
#ifndef POSH_TYPES_H_
#define POSH_TYPES_H_

#include "scan.h"

// At a letter.
static bool scan_type_name(Scan *s) {
  pass_while(s, IS_ALPHANUMERIC | JOINS_TYPE_NAME);
  return emit_here(s, TYPE_NAME);
}

static inline bool ends_assembly_word(int32_t c) {
  return has_trait(c, IS_BLANK | IS_NEWLINE | IS_NUL) || c == ',' || c == '=' || c == ']';
}

static bool pass_assembly_word(Scan *s) {
  pass_blanks(s);
  if (ends_assembly_word(peek(s))) return false;
  while (!ends_assembly_word(peek(s))) advance(s);
  mark(s);
  pass_blanks(s);
  return true;
}

static bool pass_separator(Scan *s, int32_t separator) {
  if (!advance_if(s, separator)) return false;
  mark(s);
  pass_assembly_word(s);
  return true;
}

// `mscorlib, Version=4.0.0.0`. Comments have no place in it.
static bool scan_assembly_name(Scan *s) {
  while (is_blank(peek(s))) skip(s);
  bool has_text = pass_assembly_word(s);
  for (; pass_separator(s, ','); has_text = true) pass_separator(s, '=');
  return has_text && emit(s, ASSEMBLY_NAME);
}

#endif
