// Keywords and labels, and the other readings of an identifier.
#ifndef POSH_KEYWORDS_H_
#define POSH_KEYWORDS_H_

#include "dialects.h"
#include "words.h"

#define KEYWORD(text, token) {text, sizeof(text) - 1, token}

// The commonest come first.
static const struct {
  char text[14];
  uint8_t length, token;
} KEYWORDS[] = {
    KEYWORD("if", IF_KEYWORD),
    KEYWORD("else", ELSE_KEYWORD),
    KEYWORD("elseif", ELSEIF_KEYWORD),
    KEYWORD("foreach", FOREACH_KEYWORD),
    KEYWORD("in", IN_KEYWORD),
    KEYWORD("function", FUNCTION_KEYWORD),
    KEYWORD("param", PARAM_KEYWORD),
    KEYWORD("return", RETURN_KEYWORD),
    KEYWORD("throw", THROW_KEYWORD),
    KEYWORD("try", TRY_KEYWORD),
    KEYWORD("catch", CATCH_KEYWORD),
    KEYWORD("finally", FINALLY_KEYWORD),
    KEYWORD("switch", SWITCH_KEYWORD),
    KEYWORD("default", DEFAULT_KEYWORD),
    KEYWORD("for", FOR_KEYWORD),
    KEYWORD("while", WHILE_KEYWORD),
    KEYWORD("do", DO_KEYWORD),
    KEYWORD("until", UNTIL_KEYWORD),
    KEYWORD("break", BREAK_KEYWORD),
    KEYWORD("continue", CONTINUE_KEYWORD),
    KEYWORD("exit", EXIT_KEYWORD),
    KEYWORD("trap", TRAP_KEYWORD),
    KEYWORD("data", DATA_KEYWORD),
    KEYWORD("filter", FILTER_KEYWORD),
    KEYWORD("begin", BEGIN_KEYWORD),
    KEYWORD("process", PROCESS_KEYWORD),
    KEYWORD("end", END_KEYWORD),
    KEYWORD("clean", CLEAN_KEYWORD),
    KEYWORD("dynamicparam", DYNAMICPARAM_KEYWORD),
    KEYWORD("class", CLASS_KEYWORD),
    KEYWORD("enum", ENUM_KEYWORD),
    KEYWORD("hidden", HIDDEN_KEYWORD),
    KEYWORD("static", STATIC_KEYWORD),
    KEYWORD("base", BASE_KEYWORD),
    KEYWORD("using", USING_KEYWORD),
    KEYWORD("namespace", NAMESPACE_KEYWORD),
    KEYWORD("module", MODULE_KEYWORD),
    KEYWORD("assembly", ASSEMBLY_KEYWORD),
    KEYWORD("type", TYPE_KEYWORD),
    KEYWORD("command", COMMAND_KEYWORD),
    KEYWORD("configuration", CONFIGURATION_KEYWORD),
    KEYWORD("workflow", WORKFLOW_KEYWORD),
    KEYWORD("parallel", BLOCK_COMMAND_NAME),
    KEYWORD("sequence", BLOCK_COMMAND_NAME),
    KEYWORD("inlinescript", INLINE_SCRIPT_NAME),
    // Reserved, and so an error at the start of a statement.
    KEYWORD("from", SKIPPED),
    KEYWORD("define", SKIPPED),
    KEYWORD("var", SKIPPED),
};

#undef KEYWORD

// COMMAND_NAME for any other word.
static Token find_keyword(const Spelling *word) {
  for (unsigned i = 0; i < COUNT_OF(KEYWORDS); i++) {
    if (KEYWORDS[i].text[0] == word->text[0] && KEYWORDS[i].length == word->length &&
        memcmp(KEYWORDS[i].text, word->text, word->length) == 0) {
      return (Token)KEYWORDS[i].token;
    }
  }
  return COMMAND_NAME;
}

static inline bool at_statement_start(const Scan *s) { return s->valid[IF_KEYWORD]; }

// After a whole word that is an identifier.
static bool scan_keyword_or_word(Scan *s, const Spelling *word) {
  Token token = find_keyword(word);
  if (at_statement_start(s) && (token == SKIPPED || token == USING_KEYWORD))
    return emit_here(s, token) || refuse(s);
  if (!s->valid[token] || (token == INLINE_SCRIPT_NAME && dialect(s) != WORKFLOW_DIALECT))
    token = plain_word(s);
  if (!s->valid[token]) return scan_unwanted_word(s);

  mark(s);
  if (token == PARAM_KEYWORD && peek_past_trivia(s, true) != '(') token = COMMAND_NAME;
  else if (token == FUNCTION_KEYWORD || token == FILTER_KEYWORD) enter_function(s);
  else if (token == CONFIGURATION_KEYWORD) enter_dialect(s, CONFIGURATION_DIALECT);
  else if (token == WORKFLOW_KEYWORD) enter_dialect(s, WORKFLOW_DIALECT);
  else if (token == COMMAND_NAME && dialect(s) == CONFIGURATION_DIALECT && at_statement_start(s))
    token = classify_dsc_word(s, word);
  s->state->carried = 0; // A look ahead may have met something unclosed.
  return emit(s, token);
}

// At a letter, where it starts a keyword or a word.
static inline bool scan_identifier_word(Scan *s) {
  Spelling word;
  read_identifier(s, &word);
  return ends_word(peek(s)) ? scan_keyword_or_word(s, &word) : finish_word(s);
}

// At a letter, where it starts the name of a member, a key or a definition, or a keyword in a
// class. These end at any other character.
static inline bool scan_simple_name(Scan *s) {
  Spelling word;
  read_identifier(s, &word);
  Token token =
      s->valid[HIDDEN_KEYWORD] || s->valid[BASE_KEYWORD] ? find_keyword(&word) : MEMBER_NAME;
  return emit_here(s, s->valid[token] ? token : MEMBER_NAME);
}

static bool loop_follows(Scan *s) {
  if (!starts_identifier(peek_past_trivia(s, true))) return false;
  Spelling word;
  read_identifier(s, &word);
  Token token = find_keyword(&word);
  return ends_word(peek(s)) &&
         (token == FOREACH_KEYWORD || token == FOR_KEYWORD || token == WHILE_KEYWORD ||
          token == DO_KEYWORD || token == SWITCH_KEYWORD);
}

// After the colon that starts a word.
static bool scan_label_or_word(Scan *s) {
  if (!starts_identifier(peek(s))) return finish_word(s);
  while (continues_identifier(peek(s))) advance(s);
  if (!ends_word(peek(s))) {
    advance(s); // PowerShell takes this character as text, even a quote or `$`.
    return finish_word(s);
  }
  if (!s->valid[LABEL]) return emit_as_word(s);
  mark(s);
  return emit(s, loop_follows(s) ? LABEL : COMMAND_NAME);
}

#endif
