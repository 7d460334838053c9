// The keywords.
#ifndef POSH_KEYWORDS_H_
#define POSH_KEYWORDS_H_

#include "spelling.h"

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
  for (unsigned i = 0; word->length > 0 && i < COUNT_OF(KEYWORDS); i++) {
    if (KEYWORDS[i].length != word->length || KEYWORDS[i].text[0] != word->text[0]) continue;
    if (memcmp(KEYWORDS[i].text, word->text, word->length) == 0) return (Token)KEYWORDS[i].token;
  }
  return COMMAND_NAME;
}

static inline bool is_modifier(Token token) {
  return token == STATIC_KEYWORD || token == HIDDEN_KEYWORD;
}

static inline bool takes_label(Token token) {
  return token == FOREACH_KEYWORD || token == FOR_KEYWORD || token == WHILE_KEYWORD ||
         token == DO_KEYWORD || token == SWITCH_KEYWORD;
}

static inline bool at_statement_start(const Scan *s) { return s->valid[IF_KEYWORD]; }

#endif
