// Comments, and the directives that switch proposals on.
#ifndef POSH_COMMENTS_H_
#define POSH_COMMENTS_H_

#include "help.h"
#include "quotes.h"

// After `<#`. False if the comment never closes.
static bool pass_block_comment(Scan *s) {
  for (pass_until(s, IS_HASH); advance_if(s, '#'); pass_until(s, IS_HASH)) {
    if (advance_if(s, '>')) return true;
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

static void read_requirement_word(Scan *s, Spelling *word) {
  word->length = 0;
  for (int32_t c; continues_identifier(c = peek(s)) || is_dash(c) || c == '.'; advance(s)) {
    spell(word, is_dash(c) ? '-' : c);
  }
}

static const struct {
  char parameter[20], value[17];
  uint8_t proposal;
} PROPOSAL_SWITCHES[] = {
    {"-optionalfeature", "linecontinuation", LINE_CONTINUATION_FEATURE},
    {"-commandtermination", "semicolon", SEMICOLON_TERMINATION},
};

// Looks only through plain words, so that nothing which PowerShell accepts can switch a proposal
// on.
static void read_requirements(Scan *s) {
  Spelling parameter = {.length = 0}, word;
  for (;;) {
    while (is_blank(peek(s)) || peek(s) == ',') advance(s);
    read_requirement_word(s, &word);
    if (!word.length) return;
    bool is_parameter = word.text[0] == '-';
    bool is_whole = (is_parameter && advance_if(s, ':')) || ends_word(peek(s));
    if (!is_whole) return;
    if (is_parameter) parameter = word;
    for (unsigned i = 0; i < COUNT_OF(PROPOSAL_SWITCHES); i++) {
      bool is_named = spells(&parameter, PROPOSAL_SWITCHES[i].parameter) &&
                      spells(&word, PROPOSAL_SWITCHES[i].value);
      if (is_named) s->state->proposals |= PROPOSAL_SWITCHES[i].proposal;
    }
  }
}

// After `#`.
static bool pass_requires(Scan *s) {
  const char *rest = "requires";
  for (; *rest && to_lower(peek(s)) == *rest; rest++) advance(s);
  return !*rest && (peek(s) == ' ' || peek(s) == '\t');
}

// How far a comment has been read. A whole one has its end marked. The head of help is past its
// first keyword.
typedef struct {
  Token token;
  bool is_closed; // For the head of a block: past the `#>` too.
} Comment;

// After `#`.
static Comment read_line_comment(Scan *s, bool seeks_help) {
  Token token = COMMENT;
  if (to_lower(peek(s)) == 'r') {
    if (pass_requires(s)) token = REQUIRES_DIRECTIVE;
    if (token == REQUIRES_DIRECTIVE && !is_in_interpolation(s)) read_requirements(s);
  } else if (seeks_help) {
    pass_while(s, IS_HASH);
    if (search_help_line(s, false).has_keyword) return (Comment){LINE_HELP_HEAD, false};
  }
  pass_rest_of_line(s);
  mark(s);
  return (Comment){token, false};
}

// After `<#`.
static Comment read_block_comment(Scan *s, bool seeks_help) {
  if (seeks_help) {
    HelpSearch search = search_help_block(s, true);
    if (search.has_keyword) return (Comment){BLOCK_HELP_HEAD, search.is_closed};
  } else if (!pass_block_comment(s)) {
    s->state->carried |= AFTER_UNCLOSED;
  }
  mark(s);
  return (Comment){COMMENT, true};
}

#endif
