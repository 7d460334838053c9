// What the scanner gives after an error: little, so that the parser resumes at a line's start or a
// bracket.
#ifndef POSH_RECOVERY_H_
#define POSH_RECOVERY_H_

#include "troubles.h"

// Whether `name =` stands here.
static bool starts_entry(Scan *s) {
  int32_t quote = is_quote(peek(s)) ? peek(s) : 0;
  if (quote) {
    advance(s);
    while (peek(s) != quote && !at_line_end(s)) advance(s);
    advance_if(s, quote);
  } else {
    if (!continues_identifier(peek(s))) return false;
    pass_while(s, IS_ALPHANUMERIC);
  }
  pass_blanks(s);
  return peek(s) == '=';
}

// At the start of a line. It stays inside a hashtable or a parameter list only if it looks as if it
// belongs there.
static bool scan_resync(Scan *s, Spacing spacing) {
  s->scanner->troubles_in_line = 0;
  if (spacing.consumed) return resume_at(s, RESYNC);
  mark(s);
  if (peek(s) == '[') return resume_at(s, RESYNC_AT_PARAMETER);
  return resume_at(s, peek(s) == '}' || starts_entry(s) ? RESYNC_AT_ENTRY : RESYNC);
}

// After a name, and its blanks, in a hashtable or among an attribute's arguments.
static bool may_follow_key(Scan *s) {
  int32_t c = peek(s);
  if (c == '=' || c == '<' || c == '`' || c == '#') return true;
  if (!s->valid[RESYNC_AT_ENTRY]) return is_newline(c) || c == ',' || c == ')';
  if (is_newline(c) && (s->state->proposals & SEMICOLON_TERMINATION)) return true;
  // A half-typed entry, if the hashtable goes on or ends below it.
  look_until(s, IS_NEWLINE);
  if (!at_line_end(s)) return true;
  return peek_past_trivia(s, true) == '}' ? is_newline(c) : starts_entry(s);
}

// After a variable.
static bool starts_pipeline(Scan *s) {
  do pass_while(s, IS_ALPHANUMERIC | IS_BLANK);
  while (advance_if(s, '.'));
  return peek(s) == '|';
}

// Where a key is due. What cannot be one is more likely a statement after an unclosed bracket, and
// is read again as that.
static bool scan_key(Scan *s) {
  bool is_name = starts_identifier(peek(s));
  if (!(is_name ? scan_simple_name(s) : scan_operand(s))) return false;
  if (!is_name && s->lexer->result_symbol != VARIABLE) return true;
  pass_blanks(s);
  if (is_name ? may_follow_key(s) : !starts_pipeline(s)) return true;
  note_trouble(s);
  return resume_at(s, RESYNC);
}

// The generated lexer's tokens that the parser may resume at. Taking both brackets of a pair keeps
// the rest balanced.
static inline bool is_landmark(int32_t c) { return is_closer(c) || c == '{' || c == '('; }

// After `@`, at a quote. If the line goes on after that, this passes only the quote.
static void pass_here_string(Scan *s) {
  bool is_verbatim = is_single_quote(peek(s));
  advance(s);
  if (!is_newline(peek(s))) return;
  do {
    look_until(s, IS_NEWLINE);
    look_past(s, IS_NEWLINE);
  } while (can_look(s) && !pass_footer(s, is_verbatim));
}

// After a character. Whether it starts `$(`, `@(` or `@{`.
static inline bool starts_landmark(const Scan *s, int32_t c) {
  return (c == '$' && peek(s) == '(') || (c == '@' && (peek(s) == '(' || peek(s) == '{'));
}

static inline bool is_command_sign(int32_t c) { return c == '|' || c == '=' || c == '&'; }

// Skips to the next landmark, comment or line, or past a sign that a command may follow. Quotes
// count within the line. False if it starts at a landmark.
static bool scan_unreadable(Scan *s, bool has_text) {
  for (int32_t c, last = 0, quote = 0; !at_line_end(s); last = c, has_text = true) {
    c = peek(s);
    bool may_stop = !quote && !is_lost(s);
    bool starts_comment = c == '#' && is_blank(last);
    bool starts_string = is_quote(c) && (!last || is_blank(last));
    if (may_stop && (is_landmark(c) || starts_comment)) break;
    if (may_stop && starts_string) {
      pass_quoted_text(s, pass_character(s));
      mark(s);
      continue;
    }
    advance(s);
    bool starts_block_comment = c == '<' && peek(s) == '#' && is_blank(last) && !quote;
    if (starts_block_comment || (may_stop && starts_landmark(s, c))) break;
    if (!quote && c == '@' && is_quote(peek(s))) pass_here_string(s);
    if (!is_blank(c)) mark(s);
    bool command_may_follow = is_command_sign(c) && is_blank(peek(s));
    if (may_stop && command_may_follow) return skip_to_mark(s, AFTER_COMMAND_SIGN);
    if (c == quote) quote = 0;
    else if (!quote && (c == '"' || c == '\'')) quote = c;
  }
  return has_text && skip_to_mark(s, 0);
}

static bool scan_in_recovery(Scan *s) {
  note_trouble(s);
  int32_t unread_in_list = s->scanner->unread_in_list;
  s->scanner->unread_in_list = 0;
  mark(s);
  if ((s->carried & AFTER_BAD_PART) && !is_overwhelmed(s)) return resume_at(s, TEXT);
  Spacing spacing = skip_whitespace(s);
  if (at_trivia(s, spacing)) return scan_trivia(s, spacing);

  int32_t c = next_character(s, spacing);
  bool has_skipped = s->carried & AFTER_SKIP;
  bool is_at_end = !c && at_end(s);
  if (is_at_end) s->scanner->troubles_in_line = 0;
  // An error at the start of a line is the fault of the line before, unless that had ended.
  if (!has_skipped && c && c == unread_in_list) {
    spacing.has_newline = false;
    if (!spacing.consumed) mark(s);
  }
  bool starts_line = spacing.has_newline && c != ')';
  // With no skip first, Tree-sitter can still find that one token is missing before a closer or the
  // end.
  bool may_lack_one_token = is_at_end || (is_closer(c) && !is_lost(s));
  if (!starts_line && may_lack_one_token && !is_in_interpolation(s)) return false;
  if (!has_skipped) return skip_to_mark(s, spacing.has_newline ? AFTER_NEWLINE : 0);
  if (starts_line) return scan_resync(s, spacing);
  if ((s->carried & AFTER_COMMAND_SIGN) && starts_identifier(c)) return resume_at(s, COMMAND_NAME);
  mark(s);
  return scan_unreadable(s, spacing.consumed);
}

// The error for a string or a comment that never closes. The statement ends first, so that it stays
// whole.
static bool scan_after_unclosed(Scan *s) {
  if (!s->valid[NEWLINE]) return refuse(s);
  s->state->carried = AFTER_UNCLOSED;
  return emit_here(s, NEWLINE);
}

#endif
