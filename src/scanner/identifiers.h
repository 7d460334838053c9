// What starts with a letter: a keyword, a name, or a word. And labels.
#ifndef POSH_IDENTIFIERS_H_
#define POSH_IDENTIFIERS_H_

#include "classes.h"
#include "dialects.h"
#include "words.h"

// After a command's name that is an identifier, with the mark there. What follows may show it to be
// something else.
static bool scan_identifier_command(Scan *s, const Spelling *word) {
  Token token = COMMAND_NAME;
  if (dialect(s) == CONFIGURATION_DIALECT && at_statement_start(s)) {
    token = classify_dsc_word(s, word);
  } else if (at_statement_in_method(s) && starts_method_header(s, word)) {
    return close_method(s);
  }
  s->state->carried = 0; // A look ahead may have met something unclosed.
  return emit(s, token);
}

// After a whole word that is an identifier.
static bool scan_keyword_or_word(Scan *s, const Spelling *word) {
  Token token = find_keyword(word);
  bool is_never_a_command = token == SKIPPED || token == USING_KEYWORD;
  if (is_never_a_command && at_statement_start(s)) return emit_here(s, token) || refuse(s);
  bool is_out_of_place = token == INLINE_SCRIPT_NAME && dialect(s) != WORKFLOW_DIALECT;
  if (!s->valid[token] || is_out_of_place) token = plain_word(s);
  if (!s->valid[token]) return scan_unwanted_word(s);

  mark(s);
  switch (token) {
    case COMMAND_NAME: return scan_identifier_command(s, word);
    case PARAM_KEYWORD:
      if (peek_past_trivia(s, true) != '(') token = COMMAND_NAME;
      break;
    case FUNCTION_KEYWORD:
    case FILTER_KEYWORD: enter_function(s); break;
    case CONFIGURATION_KEYWORD: enter_dialect(s, CONFIGURATION_DIALECT); break;
    case WORKFLOW_KEYWORD: enter_dialect(s, WORKFLOW_DIALECT); break;
    default: break;
  }
  return emit(s, token);
}

// At a letter, where it starts a keyword or a word.
static bool scan_identifier_word(Scan *s) {
  Spelling word;
  read_identifier(s, &word);
  return ends_word(peek(s)) ? scan_keyword_or_word(s, &word) : finish_word(s);
}

// At a letter in a class: a modifier, `base`, or the name of a method.
static bool scan_name_in_class(Scan *s) {
  Spelling word;
  read_identifier(s, &word);
  mark(s);
  Token keyword = find_keyword(&word);
  if (at_member_start(s) && is_past_class(s, keyword)) return close_list(s);
  if (emit(s, keyword)) return true;
  s->state->is_in_method = true;
  return emit(s, MEMBER_NAME);
}

// At a letter, where it starts the name of a member, a key or a definition. Such a name ends at any
// other character.
static inline bool scan_simple_name(Scan *s) {
  if (s->valid[HIDDEN_KEYWORD] || s->valid[BASE_KEYWORD]) return scan_name_in_class(s);
  pass_while(s, IS_ALPHANUMERIC);
  return emit_here(s, MEMBER_NAME);
}

static bool loop_follows(Scan *s) {
  if (!starts_identifier(peek_past_trivia(s, true))) return false;
  Spelling word;
  read_identifier(s, &word);
  return ends_word(peek(s)) && takes_label(find_keyword(&word));
}

// After the colon that starts a word.
static bool scan_label_or_word(Scan *s) {
  if (!starts_identifier(peek(s))) return finish_word(s);
  pass_while(s, IS_ALPHANUMERIC);
  if (!ends_word(peek(s))) {
    pass_character(s); // PowerShell takes this one as text, even a quote or `$`.
    return finish_word(s);
  }
  if (!s->valid[LABEL]) return emit_as_word(s);
  mark(s);
  return emit(s, loop_follows(s) ? LABEL : COMMAND_NAME);
}

#endif
