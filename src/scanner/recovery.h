// What the scanner gives after an error: little, so that the parser resumes at a line's start or a
// bracket.
#ifndef POSH_RECOVERY_H_
#define POSH_RECOVERY_H_

#include "lines.h"

// After this many skips with no list between them, the rest of a line is skipped at once.
enum { MANY_SKIPS = 16 };

// Gives a token, perhaps empty, for the parser to skip. The state that it leaves is the only news
// of the error that lasts.
static bool skip_to_mark(Scan *s, unsigned news) {
  s->state->carried = (uint8_t)(AFTER_SKIP | news);
  s->state->interpolation_depth = 0; // The parser may resume outside the string.
  if (s->state->skips < MANY_SKIPS) s->state->skips++;
  return force(s, SKIPPED);
}

// Names the place where the parser is to resume, which then reads the text again. The change of
// state makes Tree-sitter drop its other choice, to go on skipping, which is cheap enough to
// swallow whole functions.
static inline bool resume_at(Scan *s, Token token) {
  s->state->carried = s->carried == AFTER_SKIP ? AFTER_SKIP | AFTER_GAP : AFTER_SKIP;
  return force(s, token);
}

// Back in a list after an error. At the start of a script block this waits, since it would rule out
// `param` and `begin`.
static inline bool is_separator_due(const Scan *s) {
  return s->state->skips && s->valid[RESYNC_AT_ENTRY] &&
         (!s->valid[BEGIN_KEYWORD] || s->state->skips == MANY_SKIPS);
}

// An empty entry that keeps this error apart from the next. Tree-sitter would merge them, in
// quadratic time.
static inline bool scan_error_separator(Scan *s) {
  s->state->skips = 0;
  return emit_here(s, RESYNC_AT_ENTRY);
}

// Whether `name =` stands here.
static bool starts_entry(Scan *s) {
  int32_t quote = is_quote(peek(s)) ? peek(s) : 0;
  if (!quote && !continues_identifier(peek(s))) return false;
  do advance(s);
  while (quote ? peek(s) != quote && !at_line_end(s) : continues_identifier(peek(s)));
  if (quote) advance_if(s, quote);
  while (is_blank(peek(s))) advance(s);
  return peek(s) == '=';
}

// At the start of a line. It stays inside a hashtable or a parameter list only if it looks as if it
// belongs there.
static bool scan_resync(Scan *s, Spacing spacing) {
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
  pass_rest_of_line(s);
  return peek_past_trivia(s, true) == '}' ? is_newline(c) : starts_entry(s);
}

// Where a key is due. What cannot be one is more likely a statement after an unclosed bracket, and
// is read again as that.
static bool scan_key(Scan *s) {
  bool is_name = starts_identifier(peek(s));
  if (!(is_name ? scan_simple_name(s) : scan_operand(s))) return false;
  if (!is_name && s->lexer->result_symbol != VARIABLE) return true;
  while (is_blank(peek(s))) advance(s);
  return (is_name ? may_follow_key(s) : peek(s) != '|') || resume_at(s, RESYNC);
}

static inline bool is_closer(int32_t c) { return c == '}' || c == ')' || c == ';'; }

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
    bool may_stop = !quote && s->state->skips < MANY_SKIPS;
    if (may_stop && (is_landmark(c) || (c == '#' && is_blank(last)))) break;
    if (may_stop && is_quote(c) && (!last || is_blank(last))) {
      pass_quoted_text(s);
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
  mark(s);
  if (s->carried & AFTER_BAD_PART) return resume_at(s, TEXT);
  Spacing spacing = skip_whitespace(s);
  if (at_trivia(s, spacing)) return scan_trivia(s, spacing);
  int32_t c = next_character(s, spacing);
  bool starts_line = spacing.has_newline && c != ')';
  // With no skip first, Tree-sitter can still find that one token is missing before a closer or the
  // end.
  if (!starts_line && (is_closer(c) || (!c && at_end(s))) && !s->state->interpolation_depth)
    return false;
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
