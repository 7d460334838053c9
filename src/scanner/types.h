// Names of types and assemblies.
#ifndef POSH_TYPES_H_
#define POSH_TYPES_H_

#include "scan.h"

// At a letter.
static bool scan_type_name(Scan *s) {
  for (int32_t c; continues_identifier(c = peek(s)) || c == '.' || c == '`' || c == '+' ||
                  c == '#' || c == '\\';)
    advance(s);
  return emit_here(s, TYPE_NAME);
}

static bool pass_assembly_word(Scan *s) {
  while (is_blank(peek(s))) advance(s);
  bool has_text = false;
  for (int32_t c;
       (c = peek(s)) && !is_blank(c) && !is_newline(c) && c != ',' && c != '=' && c != ']';
       has_text = true)
    advance(s);
  if (has_text) mark(s);
  while (is_blank(peek(s))) advance(s);
  return has_text;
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
