// Whitespace, and what a newline means at each place.
#ifndef POSH_LINES_H_
#define POSH_LINES_H_

#include "operators.h"

// What stands between the last token and the next.
typedef struct {
  bool has_newline, has_blank_line;
  // A backtick or `<` that had to be passed to see what it starts, with the mark before it; or 0.
  int32_t consumed;
} Spacing;

// At a backtick or `<`. False if that is no whitespace, as a backtick before a blank is.
static bool pass_escaped_blank(Scan *s) {
  bool is_backtick = peek(s) == '`';
  mark(s);
  advance(s);
  return is_backtick && is_blank(peek(s));
}

static inline Spacing skip_whitespace(Scan *s) {
  TSLexer *lexer = s->lexer;
  unsigned newlines = 0;
  int32_t c, consumed = 0;
  while (has_trait(c = lexer->lookahead, IS_BLANK | IS_NEWLINE | MAY_START_TRIVIA)) {
    if (has_trait(c, MAY_START_TRIVIA) && !pass_escaped_blank(s)) {
      consumed = c;
      break;
    }
    s->touching = false;
    lexer->advance(lexer, true);
    if (c == '\r' && lexer->lookahead == '\n') lexer->advance(lexer, true);
    newlines += is_newline(c);
    while (lexer->lookahead == ' ') lexer->advance(lexer, true);
  }
  if (s->state->proposals & SEMICOLON_TERMINATION) newlines = 0;
  return (Spacing){
      .has_newline = newlines > 0 || (s->carried & AFTER_NEWLINE),
      .has_blank_line = newlines > 1 || (s->carried & AFTER_BLANK_LINE),
      .consumed = consumed,
  };
}

// Anywhere else a newline is a blank.
static inline bool newline_matters(const Scan *s) {
  return s->valid[NEWLINE] || s->valid[SAME_LINE] || s->valid[WRAPPED] || follows_expression(s);
}

// Carried only where a postfix could follow: a token of the generated lexer, such as `)`, would not
// clear it.
static void carry_gap(Scan *s, int32_t next) {
  bool starts_access = next == '.' || next == ':' || next == '?' || next == '[' || next == '<';
  // After a reused statement only NEWLINE is valid, yet the parser may take that statement apart
  // again.
  bool could_be_access = (s->valid[DOT] || s->valid[NEWLINE]) && !s->touching && starts_access;
  // Not even a block comment may stand before a call's bracket.
  bool could_be_call = (s->valid[CALL_OPEN] || s->valid[NEWLINE]) && (next == '(' || next == '{');
  if (could_be_access || could_be_call) s->state->carried |= AFTER_GAP;
}

static inline Token line_end(const Scan *s) {
  return s->valid[DIALECT_END] ? DEFINITION_END : NEWLINE;
}

static inline bool at_trivia(const Scan *s, Spacing spacing) {
  return spacing.consumed == '`' ? is_newline(peek(s)) : peek(s) == '#';
}

static inline bool clause_may_follow(const Scan *s) {
  return s->valid[ELSE_KEYWORD] || s->valid[FINALLY_KEYWORD];
}

// Inside help on a line after a statement, past its first keyword. Whether the statement goes on
// after the comments.
static bool statement_resumes(Scan *s, Spacing spacing, Comment head) {
  if (spacing.has_blank_line && !clause_may_follow(s)) return false;
  if (head.token == LINE_HELP_HEAD) pass_rest_of_line(s);
  else if (!head.is_closed) pass_block_comment(s);
  if (peek_past_trivia(s, true) == '|') return true;
  Spelling word;
  read_identifier(s, &word);
  bool is_whole_word = word.length > 0 && ends_word(peek(s));
  return is_whole_word && clause_may_follow(s) && s->valid[find_keyword(&word)];
}

// Help can be split only in a list, so a statement before it has to end first.
static bool seeks_help(const Scan *s, Spacing spacing) {
  if (is_recovering(s) || (s->carried & AFTER_PEEK)) return false;
  bool has_plain_lines = !s->valid[WRAPPED] && !s->state->proposals;
  bool may_end_first = spacing.has_newline && s->valid[NEWLINE] && has_plain_lines;
  return s->valid[BLOCK_HELP_HEAD] || may_end_first;
}

static bool scan_comment(Scan *s, Spacing spacing) {
  bool is_block = spacing.consumed;
  if (!is_block) mark(s);
  advance(s);
  Comment comment = is_block ? read_block_comment(s, seeks_help(s, spacing))
                             : read_line_comment(s, seeks_help(s, spacing));
  bool goes_on_with_help = (s->carried & AFTER_HELP_LINE) && s->valid[HELP_LINE];
  if (comment.token == COMMENT && goes_on_with_help && !is_recovering(s)) {
    return emit_help_line(s, HELP_LINE);
  }
  if (comment.token == COMMENT || comment.token == REQUIRES_DIRECTIVE) {
    return emit(s, comment.token);
  }
  if (s->valid[comment.token]) {
    s->state->carried = 0;
    return emit(s, comment.token);
  }
  // To be read again, whole, with a note not to look past the comments that follow.
  bool resumes = statement_resumes(s, spacing, comment);
  s->state->carried = resumes ? s->state->carried | AFTER_PEEK : 0;
  return emit(s, resumes ? GAP : line_end(s));
}

// Trivia come before the newline that precedes them is judged, so nothing needs to look past them.
static bool scan_trivia(Scan *s, Spacing spacing) {
  bool is_continuation = spacing.consumed == '`';
  if (spacing.has_newline && newline_matters(s)) {
    bool parts_lines = spacing.has_blank_line || (is_continuation && !s->valid[WRAPPED]);
    s->state->carried |= AFTER_NEWLINE | (s->carried & AFTER_PEEK);
    if (parts_lines) s->state->carried |= AFTER_BLANK_LINE;
  }
  if (is_continuation) {
    advance_newline(s);
    s->touching = false;
  }
  bool found = is_continuation ? emit_here(s, LINE_CONTINUATION) : scan_comment(s, spacing);
  if (s->lexer->result_symbol != line_end(s)) carry_gap(s, peek(s));
  return found;
}

static inline int32_t next_character(const Scan *s, Spacing spacing) {
  return spacing.consumed ? spacing.consumed : peek(s);
}

// Whether a newline that could matter is a blank, going by the next character.
static inline bool line_goes_on(const Scan *s, Spacing spacing) {
  int32_t c = next_character(s, spacing);
  if (s->valid[WRAPPED]) return !spacing.has_blank_line;
  if (s->valid[NEWLINE]) return c == '|' && !spacing.has_blank_line;
  return s->valid[SEPARATOR_COMMA] && (c == ',' || c == ')');
}

// A token for a newline that turned out to be a blank, which clears what was carried about it.
static bool scan_gap(Scan *s, Spacing spacing) {
  s->touching = false;
  carry_gap(s, next_character(s, spacing));
  if (!spacing.consumed) mark(s);
  return emit(s, GAP);
}

// Whether a parameter, a splat or `--%` stands here.
static bool starts_continuing_line(Scan *s) {
  if (advance_if(s, '@')) return starts_variable_name(peek(s));
  if (!is_dash(peek(s))) return false;
  advance(s);
  if (starts_parameter_name(peek(s))) return true;
  return advance_if(s, '-') && advance_if(s, '%') && ends_word(peek(s));
}

static inline bool scan_line_end(Scan *s, Spacing spacing) {
  Token end = line_end(s);
  if (spacing.consumed) return force(s, end);
  mark(s);
  if (clause_may_follow(s) && starts_identifier(peek(s))) {
    return scan_identifier_word(s) || force(s, NEWLINE);
  }
  if (!(s->state->proposals & LINE_CONTINUATION_FEATURE)) return force(s, end);
  bool may_continue = s->valid[NEWLINE] && s->valid[END_OF_PARAMETERS] && !spacing.has_blank_line;
  return force(s, may_continue && starts_continuing_line(s) ? GAP : end);
}

static inline bool is_closer(int32_t c) { return c == '}' || c == ')' || c == ';'; }

// After `break` or `continue`, with the mark at what follows.
static bool scan_loop_name(Scan *s) {
  int32_t c = peek(s);
  if (starts_identifier(c)) return scan_simple_name(s);
  bool may_be_value = !ends_word(c) || c == '(' || c == '{';
  return may_be_value ? scan_argument(s) : emit(s, NEWLINE);
}

// Where a statement may end with no separator: after a block, a `&`, or `break` and its label.
static bool scan_implied_end(Scan *s) {
  int32_t c = peek(s);
  if (is_closer(c) || at_end(s)) return false;
  mark(s);
  if (s->valid[MEMBER_NAME]) return scan_loop_name(s);
  return clause_may_follow(s) && starts_identifier(c) ? scan_identifier_word(s) : emit(s, NEWLINE);
}

#endif
