// Whitespace, and what a newline means at each place.
#ifndef POSH_LINES_H_
#define POSH_LINES_H_

#include "operators.h"

// What stands between the last token and the next.
typedef struct {
  bool has_newline, has_blank_line;
  int32_t consumed; // A backtick or `<` that had to be passed to see what it starts, with the mark
                    // before it; or 0.
} Spacing;

static inline Spacing skip_whitespace(Scan *s) {
  Spacing spacing = {s->carried & AFTER_NEWLINE, s->carried & AFTER_BLANK_LINE, 0};
  unsigned newlines = 0;
  for (int32_t last = 0, c;; last = c) {
    c = peek(s);
    if (is_newline(c)) {
      newlines += c == '\r' || last != '\r';
    } else if (c == '`' || c == '<') {
      mark(s);
      advance(s);
      if (c == '<' || !is_blank(peek(s))) {
        spacing.consumed = c;
        break;
      }
    } else if (!is_blank(c)) {
      break;
    }
    skip(s);
    s->touching = false;
  }
  if (!(s->state->proposals & SEMICOLON_TERMINATION)) {
    spacing.has_newline |= newlines > 0;
    spacing.has_blank_line |= newlines > 1;
  }
  return spacing;
}

// Anywhere else a newline is a blank.
static inline bool newline_matters(const Scan *s) {
  return s->valid[NEWLINE] || s->valid[SAME_LINE] || s->valid[WRAPPED] || follows_expression(s);
}

// Carried only where a postfix could follow: a token of the generated lexer, such as `)`, would not
// clear it.
static void carry_gap(Scan *s, int32_t next) {
  // After a reused statement only NEWLINE is valid, yet the parser may take that statement apart
  // again.
  bool could_be_access = (s->valid[DOT] || s->valid[NEWLINE]) && !s->touching &&
                         (next == '.' || next == ':' || next == '?' || next == '[' || next == '<');
  // Not even a block comment may stand before a call's bracket.
  bool could_be_call = (s->valid[CALL_OPEN] || s->valid[NEWLINE]) && (next == '(' || next == '{');
  if (could_be_access || could_be_call) s->state->carried |= AFTER_GAP;
}

static inline bool at_trivia(const Scan *s, Spacing spacing) {
  return spacing.consumed == '`' ? is_newline(peek(s)) : peek(s) == '#';
}

static inline bool clause_may_follow(const Scan *s) {
  return s->valid[ELSE_KEYWORD] || s->valid[FINALLY_KEYWORD];
}

// Inside help on a line after a statement, past its first keyword. Whether the statement goes on
// after the comments.
static bool statement_resumes(Scan *s, Spacing spacing, Token head) {
  if (spacing.has_blank_line && !clause_may_follow(s)) return false;
  if (head == BLOCK_HELP_HEAD) pass_block_comment(s);
  else pass_rest_of_line(s);
  if (peek_past_trivia(s, true) == '|') return true;
  Spelling word;
  read_identifier(s, &word);
  return word.length && ends_word(peek(s)) && clause_may_follow(s) && s->valid[find_keyword(&word)];
}

// Help can be split only in a list, so a statement before it has to end first.
static bool scan_comment(Scan *s, Spacing spacing) {
  bool may_end_first =
      spacing.has_newline && s->valid[NEWLINE] && !s->valid[WRAPPED] && !s->state->proposals;
  bool seeks_help = (s->valid[BLOCK_HELP_HEAD] || may_end_first) && !is_recovering(s) &&
                    !(s->carried & AFTER_PEEK);
  if (!spacing.consumed) mark(s);
  advance(s);
  Token token = read_comment(s, spacing.consumed, seeks_help);
  if (token == COMMENT || token == REQUIRES_DIRECTIVE) return emit_here(s, token);
  if (s->valid[token]) {
    s->state->carried = 0;
    return emit(s, token);
  }
  // To be read again, whole, with a note not to look past the comments that follow.
  bool resumes = statement_resumes(s, spacing, token);
  s->state->carried = resumes ? s->state->carried | AFTER_PEEK : 0;
  return emit(s, resumes ? GAP : NEWLINE);
}

// Trivia come before the newline that precedes them is judged, so nothing needs to look past them.
static bool scan_trivia(Scan *s, Spacing spacing) {
  bool is_continuation = spacing.consumed == '`';
  if (spacing.has_newline && newline_matters(s)) {
    bool parts_lines = spacing.has_blank_line || (is_continuation && !s->valid[WRAPPED]);
    s->state->carried |=
        AFTER_NEWLINE | (parts_lines ? AFTER_BLANK_LINE : 0) | (s->carried & AFTER_PEEK);
  }
  if (is_continuation) {
    advance_newline(s);
    s->touching = false;
  }
  bool found = is_continuation ? emit_here(s, LINE_CONTINUATION) : scan_comment(s, spacing);
  if (s->lexer->result_symbol != NEWLINE) carry_gap(s, peek(s));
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
  return starts_parameter_name(peek(s)) ||
         (advance_if(s, '-') && advance_if(s, '%') && ends_word(peek(s)));
}

static bool scan_line_end(Scan *s, Spacing spacing) {
  if (spacing.consumed) return force(s, NEWLINE);
  mark(s);
  if (clause_may_follow(s) && starts_identifier(peek(s)))
    return scan_identifier_word(s) || force(s, NEWLINE);
  bool may_continue = (s->state->proposals & LINE_CONTINUATION_FEATURE) && s->valid[NEWLINE] &&
                      s->valid[END_OF_PARAMETERS] && !spacing.has_blank_line;
  return force(s, may_continue && starts_continuing_line(s) ? GAP : NEWLINE);
}

// Where a statement may end with no separator: after a block, a `&`, or `break` and its label.
static bool scan_implied_end(Scan *s) {
  int32_t c = peek(s);
  if (c == '}' || c == ')' || c == ';' || at_end(s)) return false;
  mark(s);
  if (s->valid[MEMBER_NAME])
    return starts_identifier(c)                   ? scan_simple_name(s)
           : ends_word(c) && c != '(' && c != '{' ? emit(s, NEWLINE)
                                                  : scan_argument(s);
  return clause_may_follow(s) && starts_identifier(c) ? scan_identifier_word(s) : emit(s, NEWLINE);
}

#endif
