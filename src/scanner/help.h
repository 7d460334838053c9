// Comment-based help: comments that are split around keywords such as `.SYNOPSIS`.
#ifndef POSH_HELP_H_
#define POSH_HELP_H_

#include "scan.h"

static inline bool is_inside_help(const Scan *s) {
  return s->valid[HELP_KEYWORD] || s->valid[BLOCK_HELP_TAIL] || s->valid[LINE_HELP_TAIL];
}

// At a dot. Where the comment can be split, the mark moves there.
static bool pass_help_keyword(Scan *s) {
  static const char KEYWORDS[][22] = {
      "parameter",
      "synopsis",
      "description",
      "example",
      "notes",
      "link",
      "inputs",
      "outputs",
      "component",
      "role",
      "functionality",
      "externalhelp",
      "forwardhelptargetname",
      "forwardhelpcategory",
      "remotehelprunspace",
  };
  if (s->valid[BLOCK_HELP_HEAD] || s->valid[BLOCK_HELP_TAIL]) mark(s);
  advance(s);
  Spelling word;
  read_identifier(s, &word);
  if (!is_blank(peek(s)) && !is_newline(peek(s)) && peek(s) != 0 && peek(s) != '#') return false;
  for (unsigned i = 0; i < COUNT_OF(KEYWORDS); i++) {
    if (spells(&word, KEYWORDS[i])) return true;
  }
  return false;
}

// At the start of a comment's line.
static inline bool finds_help_keyword(Scan *s) {
  while (is_blank(peek(s))) advance(s);
  return peek(s) == '.' && pass_help_keyword(s);
}

// Inside a block comment. True after a keyword; false past the comment's end.
static bool pass_to_help_keyword(Scan *s) {
  while (!at_end(s)) {
    int32_t c = peek(s);
    advance(s);
    if (c == '#' && advance_if(s, '>')) return false;
    if (is_newline(c) && finds_help_keyword(s)) return true;
  }
  s->state->carried |= AFTER_UNCLOSED;
  return false;
}

// After `<#`.
static inline bool block_has_help(Scan *s) {
  return finds_help_keyword(s) || pass_to_help_keyword(s);
}

static bool scan_inside_help(Scan *s) {
  if (s->valid[BLOCK_HELP_TAIL])
    return pass_to_help_keyword(s) ? emit(s, BLOCK_HELP_TEXT) : emit_here(s, BLOCK_HELP_TAIL);
  if (s->valid[HELP_KEYWORD]) return pass_help_keyword(s) && emit_here(s, HELP_KEYWORD);
  pass_rest_of_line(s);
  return emit_here(s, LINE_HELP_TAIL);
}

#endif
