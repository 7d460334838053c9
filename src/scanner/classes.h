// Keeps a class whole around a block that is left open in one of its methods. That block takes the
// method's `}`, and the members below would read as statements, some of them as valid ones.
#ifndef POSH_CLASSES_H_
#define POSH_CLASSES_H_

#include "foresight.h"
#include "keywords.h"

// One for the method, and one for its class.
enum { BRACES_DUE_IN_METHOD = 2 };

static inline bool at_member_start(const Scan *s) { return s->valid[RESYNC_AT_MEMBER]; }

static inline bool at_statement_in_method(const Scan *s) {
  return s->state->is_in_method && at_statement_start(s);
}

static inline bool scan_method_end(Scan *s) {
  s->state->is_in_method = false;
  s->state->carried = s->carried;
  return emit_here(s, GAP);
}

// After a name, where a method's header would go on. Whether it does, and cannot be a command
// instead: by its shape, or because the script would then be short of a brace.
static bool finishes_method_header(Scan *s, bool has_leading_type) {
  look_past(s, IS_BLANK);
  if (!look_if(s, '(')) return false;
  look_past(s, IS_BLANK);
  bool has_no_parameters = peek(s) == ')';
  if (!look_past_closer(s, '(', ')')) return false;
  look_past(s, IS_BLANK | IS_NEWLINE);
  if (peek(s) != '{' && peek(s) != ':') return false;
  return has_leading_type || has_no_parameters || lacks_closing_braces(s, BRACES_DUE_IN_METHOD);
}

// At a type or after a modifier, in a statement that may be a method's header.
static bool continues_method_header(Scan *s, bool has_leading_type) {
  while (can_look(s)) {
    look_past(s, IS_BLANK);
    if (look_if(s, '[')) {
      if (!look_past_closer(s, '[', ']')) return false;
      continue;
    }
    if (!starts_identifier(peek(s))) return false;
    Spelling word;
    read_identifier(s, &word);
    Token token = find_keyword(&word);
    if (token == COMMAND_NAME) return finishes_method_header(s, has_leading_type);
    if (!is_modifier(token)) return false;
  }
  return false;
}

// After the first word of a statement in a method.
static bool starts_method_header(Scan *s, const Spelling *word) {
  if (is_modifier(find_keyword(word))) return continues_method_header(s, false);
  return finishes_method_header(s, false);
}

// The token is wrong here, and right after a `}`. Tree-sitter supplies that as a missing one, and
// then reads the text again.
static inline bool close_method(Scan *s) { return force(s, RESYNC_AT_MEMBER); }

// The same for a class or a list of named blocks, whose last entry has taken its `}`.
static inline bool close_list(Scan *s) { return force(s, NEWLINE); }

// After the first identifier of a member. Whether that is rather a statement below the class.
static bool is_past_class(Scan *s, Token keyword) {
  bool is_command = peek(s) == '-';
  bool is_statement = keyword != COMMAND_NAME && !is_modifier(keyword);
  return (is_command || is_statement) && lacks_closing_braces(s, 1);
}

#endif
