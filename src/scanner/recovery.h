// What the scanner gives after an error: little, so that the parser resumes at a line's start or a
// bracket.
#ifndef POSH_RECOVERY_H_
#define POSH_RECOVERY_H_

#include "lines.h"

// Only after this many signs of an error does their count change anything. A reparse counts
// otherwise than a fresh parse, and for ordinary mistakes the two should agree.
enum { MANY_TROUBLES = 64 };

// Tree-sitter can recover without a token of the scanner, and so without a trace in the state.
static inline void note_trouble(Scan *s) {
  s->scanner->troubles_in_line++;
  s->scanner->troubles_in_entry++;
}

static inline bool is_overwhelmed(const Scan *s) {
  return s->scanner->troubles_in_line >= MANY_TROUBLES;
}

// Whether the rest of the line is skipped at once.
static inline bool is_lost(const Scan *s) {
  return s->state->skips >= MANY_SKIPS || is_overwhelmed(s);
}

// Near an error Tree-sitter ignores an empty token, unless that changes the state.
static inline void change_state(Scan *s, unsigned news) {
  s->state->carried = (uint16_t)(s->carried == news ? news ^ ALTERNATION : news);
}

// Gives a token, perhaps empty, for the parser to skip. It leaves news of the error in the state.
static bool skip_to_mark(Scan *s, unsigned news) {
  change_state(s, AFTER_SKIP | news);
  s->state->interpolation_depth = 0; // The parser may resume outside the string.
  if (s->state->skips < MANY_SKIPS) s->state->skips++;
  return force(s, SKIPPED);
}

// Names the place where the parser is to resume, which then reads the text again. The change of
// state makes Tree-sitter drop its other choice, to go on skipping, which is cheap enough to
// swallow whole functions.
static inline bool resume_at(Scan *s, Token token) {
  change_state(s, AFTER_SKIP);
  return force(s, token);
}

// Makes an error of the line before, so that the parser resumes with this one.
static bool skip_to_line(Scan *s, Spacing spacing) {
  if (!spacing.consumed) mark(s);
  return skip_to_mark(s, AFTER_NEWLINE);
}

// After the block of a `try`.
static inline bool lacks_handler(const Scan *s) {
  return s->valid[FINALLY_KEYWORD] && !s->valid[NEWLINE];
}

// At the start of a line, where a `catch` or a `finally` must stand.
static bool scan_handler(Scan *s, Spacing spacing) {
  if (spacing.consumed || !starts_identifier(peek(s))) return skip_to_line(s, spacing);
  mark(s);
  return scan_identifier_word(s) || skip_to_mark(s, AFTER_NEWLINE);
}

static bool give_up_line(Scan *s) {
  mark(s);
  s->scanner->troubles_in_line = 0;
  s->state->skips = MANY_SKIPS;
  return skip_to_mark(s, s->carried & AFTER_NEWLINE);
}

static inline bool is_separator_due(const Scan *s) {
  bool has_errors = s->state->skips || s->scanner->troubles_in_entry >= MANY_TROUBLES;
  return has_errors && s->valid[ERROR_SEPARATOR];
}

// Back in a list, an empty entry keeps this error apart from the next. Tree-sitter would merge
// them, in quadratic time.
static inline bool scan_error_separator(Scan *s) {
  s->state->skips = 0;
  s->scanner->troubles_in_entry = 0;
  change_state(s, 0);
  return emit_here(s, ERROR_SEPARATOR);
}

// Whether the generated lexer can surely make no valid token of this character here.
static bool is_misfit(const Scan *s, int32_t c) {
  const bool *valid = s->valid;
  if (valid[TYPE_NAME]) return !valid[TYPE_ARGUMENT_DUE] || !(c == '[' || c == ']' || c == ',');
  bool needs_value = valid[NUMBER] && !valid[NEWLINE] && !valid[QUESTION] && !valid[DOT];
  bool takes_arguments = valid[COMMAND_PARAMETER];
  bool is_sign = c == '|' || c == '>' || c == '=' || c == '.' || (c == '&' && !valid[COMMAND_NAME]);
  return needs_value && !takes_arguments && is_sign;
}

// Where the scanner has no token. Tree-sitter may recover from one of the generated lexer's without
// calling the scanner.
static inline bool scan_misfit(Scan *s, int32_t first) {
  s->scanner->unread_in_list = s->valid[ERROR_SEPARATOR] ? first : 0;
  if (is_misfit(s, first)) note_trouble(s);
  if (s->valid[BLOCK_NAME_DUE] && first && !is_closer(first)) {
    mark(s);
    return lacks_closing_braces(s, 1) && close_list(s);
  }
  return false;
}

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
    pass_rest_of_line(s);
    advance_newline(s);
  } while (!at_end(s) && !pass_footer(s, is_verbatim));
}

// Skips to the next landmark, comment or line, or past a sign that a command may follow. Quotes
// count within the line. False if it starts at a landmark.
static bool scan_unreadable(Scan *s, bool has_text) {
  for (int32_t c, last = 0, quote = 0; !at_line_end(s); last = c) {
    c = peek(s);
    bool may_stop = !quote && !is_lost(s);
    if (may_stop && (is_landmark(c) || (c == '#' && is_blank(last)))) break;
    if (may_stop && is_quote(c) && (!last || is_blank(last))) {
      pass_quoted_text(s, pass_character(s));
      mark(s);
      has_text = true;
      continue;
    }
    advance(s);
    if (may_stop && (c == '$' || c == '@') && (peek(s) == '(' || (c == '@' && peek(s) == '{')))
      break;
    if (!quote && c == '@' && is_quote(peek(s))) pass_here_string(s);
    if (!is_blank(c)) mark(s);
    if (may_stop && (c == '|' || c == '=' || c == '&') && is_blank(peek(s)))
      return skip_to_mark(s, AFTER_COMMAND_SIGN);
    if (c == quote) quote = 0;
    else if (!quote && (c == '"' || c == '\'')) quote = c;
    has_text = true;
  }
  return has_text && skip_to_mark(s, 0);
}

static bool scan_in_recovery(Scan *s) {
  note_trouble(s);
  int32_t unread_in_list = s->scanner->unread_in_list;
  s->scanner->unread_in_list = 0;
  mark(s);
  if (s->carried & AFTER_BAD_PART) return resume_at(s, TEXT);
  Spacing spacing = skip_whitespace(s);
  if (at_trivia(s, spacing)) return scan_trivia(s, spacing);
  int32_t c = next_character(s, spacing);
  // An error at the start of a line is the fault of the line before, unless that had ended.
  bool is_first_in_list = !(s->carried & AFTER_SKIP) && c && c == unread_in_list;
  if (is_first_in_list) {
    spacing.has_newline = false;
    if (!spacing.consumed) mark(s);
  }
  bool starts_line = spacing.has_newline && c != ')';
  // With no skip first, Tree-sitter can still find that one token is missing before a closer or the
  // end.
  bool may_lack_one_token = !c ? at_end(s) : is_closer(c) && !is_lost(s);
  if (!starts_line && may_lack_one_token && !is_in_interpolation(s)) return false;
  if (!(s->carried & AFTER_SKIP)) return skip_to_mark(s, spacing.has_newline ? AFTER_NEWLINE : 0);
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
