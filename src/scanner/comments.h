// Comments, and the directives that switch proposals on.
#ifndef POSH_COMMENTS_H_
#define POSH_COMMENTS_H_

#include "help.h"

// After `<#`. False if the comment never closes.
static bool pass_block_comment(Scan *s) {
  while (!at_end(s)) {
    if (!advance_if(s, '#')) advance(s);
    else if (advance_if(s, '>')) return true;
  }
  return false;
}

// Looks ahead over blanks and comments, and over newlines if asked. Gives the first character of
// what stands there.
static int32_t peek_past_trivia(Scan *s, bool cross_lines) {
  for (;;) {
    int32_t c = peek(s);
    if (is_blank(c) || (cross_lines && is_newline(c))) {
      advance(s);
    } else if (c == '#') {
      pass_rest_of_line(s);
    } else if (advance_if(s, '<')) {
      if (!advance_if(s, '#')) return c;
      pass_block_comment(s);
    } else if (cross_lines && advance_if(s, '`')) {
      if (!is_blank(peek(s)) && !is_newline(peek(s))) return c;
    } else {
      return c;
    }
  }
}

// Looks only through plain words, so that nothing which PowerShell accepts can switch a proposal
// on.
static void read_requirements(Scan *s) {
  Spelling parameter = {.length = 0}, word;
  for (;;) {
    while (is_blank(peek(s)) || peek(s) == ',') advance(s);
    word.length = 0;
    for (int32_t c; continues_identifier(c = peek(s)) || is_dash(c) || c == '.'; advance(s))
      spell(&word, is_dash(c) ? '-' : c);
    if (!word.length) return;
    bool is_parameter = word.text[0] == '-';
    if (!(is_parameter && advance_if(s, ':')) && !ends_word(peek(s))) return;
    if (is_parameter) parameter = word;
    if (spells(&parameter, "-optionalfeature") && spells(&word, "linecontinuation"))
      s->state->proposals |= LINE_CONTINUATION_FEATURE;
    if (spells(&parameter, "-commandtermination") && spells(&word, "semicolon"))
      s->state->proposals |= SEMICOLON_TERMINATION;
  }
}

// After `#`.
static Token read_line_comment(Scan *s) {
  const char *rest = "requires";
  for (; *rest && to_lower(peek(s)) == *rest; rest++) advance(s);
  bool is_directive = !*rest && (peek(s) == ' ' || peek(s) == '\t');
  if (is_directive && !s->state->interpolation_depth) read_requirements(s);
  pass_rest_of_line(s);
  return is_directive ? REQUIRES_DIRECTIVE : COMMENT;
}

// After `#` or `<#`. Gives the whole comment's token; or, if asked to look for help, a head once
// past its first keyword.
static Token read_comment(Scan *s, bool is_block, bool seeks_help) {
  if (is_block && seeks_help) return block_has_help(s) ? BLOCK_HELP_HEAD : COMMENT;
  if (is_block) {
    if (!pass_block_comment(s)) s->state->carried |= AFTER_UNCLOSED;
    return COMMENT;
  }
  if (!is_blank(peek(s)) && peek(s) != '.') return read_line_comment(s);
  if (seeks_help && finds_help_keyword(s)) return LINE_HELP_HEAD;
  pass_rest_of_line(s);
  return COMMENT;
}

#endif
