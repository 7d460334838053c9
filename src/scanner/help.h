// Comment-based help: comments that are split around keywords such as `.SYNOPSIS`.
#ifndef POSH_HELP_H_
#define POSH_HELP_H_

#include "spelling.h"

static const struct {
  char text[22];
  bool takes_argument; // On the same line. After any other keyword the line must end.
} HELP_KEYWORDS[] = {
    {"parameter", true},
    {"synopsis", false},
    {"description", false},
    {"example", false},
    {"notes", false},
    {"link", false},
    {"inputs", false},
    {"outputs", false},
    {"component", false},
    {"role", false},
    {"functionality", false},
    {"externalhelp", true},
    {"forwardhelptargetname", true},
    {"forwardhelpcategory", true},
    {"remotehelprunspace", true},
};

// What a search through a comment came to.
typedef struct {
  bool has_keyword;
  bool is_closed; // It has passed the comment's `#>`.
} HelpSearch;

static inline bool is_inside_help(const Scan *s) {
  return s->valid[HELP_KEYWORD] || s->valid[BLOCK_HELP_TAIL] || s->valid[LINE_HELP_TAIL];
}

// At a dot that starts a comment's line. Where the comment can be split, the mark moves there.
static HelpSearch pass_help_keyword(Scan *s, bool is_block) {
  if (s->valid[BLOCK_HELP_HEAD] || s->valid[BLOCK_HELP_TAIL]) mark(s);
  advance(s);
  Spelling word;
  read_identifier(s, &word);
  bool has_blank = is_blank(peek(s));
  pass_blanks(s);

  bool ends_line = at_line_end(s);
  bool is_closed = is_block && advance_if(s, '#') && advance_if(s, '>');
  bool is_alone = ends_line || is_closed;
  for (unsigned i = 0; word.length > 0 && i < COUNT_OF(HELP_KEYWORDS); i++) {
    if (HELP_KEYWORDS[i].text[0] != word.text[0] || !spells(&word, HELP_KEYWORDS[i].text)) continue;
    bool fits = HELP_KEYWORDS[i].takes_argument ? has_blank && !is_alone : is_alone;
    return (HelpSearch){fits, is_closed};
  }
  return (HelpSearch){false, is_closed};
}

// At the start of a comment's line.
static inline HelpSearch search_help_line(Scan *s, bool is_block) {
  pass_blanks(s);
  return peek(s) == '.' ? pass_help_keyword(s, is_block) : (HelpSearch){false, false};
}

// Inside a block comment. Stops after a keyword, or past the comment's end.
static HelpSearch search_help_block(Scan *s, bool is_at_line_start) {
  for (;;) {
    if (is_at_line_start) {
      HelpSearch search = search_help_line(s, true);
      if (search.has_keyword || search.is_closed) return search;
    }
    pass_until(s, IS_NEWLINE | IS_HASH);
    if (at_end(s)) break;
    is_at_line_start = is_newline(peek(s));
    advance(s);
    if (!is_at_line_start && advance_if(s, '>')) return (HelpSearch){false, true};
  }
  s->state->carried |= AFTER_UNCLOSED;
  return (HelpSearch){false, false};
}

// At the end of a `#` line of help.
static bool emit_help_line(Scan *s, Token token) {
  mark(s);
  advance_newline(s);
  pass_blanks(s);
  s->state->carried = peek(s) == '#' ? AFTER_HELP_LINE : 0;
  return emit(s, token);
}

static bool scan_inside_help(Scan *s) {
  if (s->valid[BLOCK_HELP_TAIL]) {
    bool has_keyword = search_help_block(s, false).has_keyword;
    return has_keyword ? emit(s, BLOCK_HELP_TEXT) : emit_here(s, BLOCK_HELP_TAIL);
  }
  if (s->valid[HELP_KEYWORD]) {
    if (!advance_if(s, '.')) return false;
    pass_while(s, IS_ALPHANUMERIC);
    return emit_here(s, HELP_KEYWORD);
  }
  pass_rest_of_line(s);
  return emit_help_line(s, LINE_HELP_TAIL);
}

#endif
