// Configurations and workflows, inside which some words are keywords.
#ifndef POSH_DIALECTS_H_
#define POSH_DIALECTS_H_

#include "comments.h"
#include "names.h"

// A bound on the look at a resource's name, which keeps scanning linear.
enum { LONGEST_RESOURCE_NAME = 400 };

// A function suspends a workflow's keywords, and a resource's settings those of a configuration.
typedef enum { NO_DIALECT, CONFIGURATION_DIALECT, WORKFLOW_DIALECT, SUSPENDED_DIALECT } Dialect;

static inline Dialect dialect(const Scan *s) { return (Dialect)(s->state->dialects & 3); }

static inline void enter_dialect(Scan *s, Dialect entered) {
  s->state->dialects = (uint8_t)(s->state->dialects << 2 | entered);
}

// Inside a dialect, every function ends with DIALECT_END, so every function enters one.
static inline void enter_function(Scan *s) {
  if (dialect(s) == NO_DIALECT) return;
  enter_dialect(s, dialect(s) == CONFIGURATION_DIALECT ? CONFIGURATION_DIALECT : SUSPENDED_DIALECT);
}

static inline bool scan_dialect_end(Scan *s) {
  s->state->dialects >>= 2;
  return emit_here(s, DIALECT_END);
}

// Passes one argument, roughly: up to a blank or a brace outside brackets and quotes.
static bool pass_resource_name(Scan *s) {
  unsigned depth = 0;
  int32_t last = 0, quote = 0;
  bool has_member = false;
  for (unsigned length = 0; length < LONGEST_RESOURCE_NAME && !at_end(s); length++, advance(s)) {
    int32_t c = peek(s);
    bool opens_brace = c == '{' && (depth || has_member || last == '$');
    bool continues_list = c == ',' || (last == ',' && is_blank(c));
    if (quote) {
      if (c == quote) quote = 0;
    } else if (c == '"' || c == '\'') {
      quote = c;
    } else if (c == '(' || opens_brace) {
      depth++;
    } else if (depth) {
      if (c == ')' || c == '}') depth--;
    } else if (ends_word(c) && !continues_list) {
      return length > 0;
    }
    has_member |= c == '.' && !quote && !depth;
    last = c;
  }
  return false;
}

// After the brace.
static bool starts_settings(Scan *s) {
  int32_t c = peek_past_trivia(s, true);
  if (!starts_identifier(c) && !is_quote(c)) return c == '}';
  if (is_quote(c)) pass_quoted_text(s, pass_character(s));
  pass_while(s, IS_ALPHANUMERIC);
  return peek_past_trivia(s, false) == '=';
}

// After a statement's first word in a configuration. PowerShell knows resources from its modules;
// here their shape tells.
static Token classify_dsc_word(Scan *s, const Spelling *word) {
  bool is_node = spells(word, "node");
  int32_t next = peek_past_trivia(s, is_node);
  bool has_name = next != '{' && !is_newline(next);
  if (has_name && (is_dash(next) || !pass_resource_name(s))) return COMMAND_NAME;
  if (peek_past_trivia(s, true) != '{') return COMMAND_NAME;
  if (is_node) return has_name ? DSC_NODE : COMMAND_NAME;
  advance(s);
  if (!starts_settings(s)) return COMMAND_NAME;
  enter_dialect(s, SUSPENDED_DIALECT);
  return has_name ? DSC_RESOURCE_TYPE : DSC_NAMELESS_TYPE;
}

#endif
