// What starts with a dash in command mode.
#ifndef POSH_PARAMETERS_H_
#define POSH_PARAMETERS_H_

#include "spelling.h"
#include "words.h"

// The flags of `switch`, `foreach` and `data` that take a value. Any prefix names them.
static const struct {
  char name[17];
  uint8_t token;
} FLAGS[] = {
    {"file", FILE_FLAG},
    {"throttlelimit", THROTTLE_FLAG},
    {"supportedcommand", SUPPORTED_COMMAND_FLAG},
};

static inline bool starts_parameter_name(int32_t c) { return starts_identifier(c) || c == '?'; }

static inline bool flag_is_due(const Scan *s) {
  return s->valid[FILE_FLAG] || s->valid[THROTTLE_FLAG] || s->valid[SUPPORTED_COMMAND_FLAG];
}

// At the name of what may be a flag. Reads it as far as it is an identifier.
static Token read_flag(Scan *s) {
  Spelling name;
  read_identifier(s, &name);
  if (!has_trait(peek(s), ENDS_WORD | ENDS_PARAMETER)) return COMMAND_PARAMETER;
  for (unsigned i = 0; i < COUNT_OF(FLAGS); i++) {
    if (s->valid[FLAGS[i].token] && abbreviates(&name, FLAGS[i].name)) return FLAGS[i].token;
  }
  return COMMAND_PARAMETER;
}

// Inside a parameter, or the flag `token`. A quote makes it a word; `$` and backticks are text.
static inline bool finish_parameter(Scan *s, Token token) {
  for (;;) {
    pass_until(s, ENDS_WORD | ENDS_PARAMETER | STARTS_PART);
    if (is_quote(peek(s))) return finish_word(s);
    if (!has_trait(peek(s), IS_SIGIL)) break;
    mark(s);
    if (is_double_quote(pass_character(s))) return emit_head(s);
  }
  if (advance_if(s, ':') && s->valid[COLON_PARAMETER]) token = COLON_PARAMETER;
  return s->valid[token] ? emit_here(s, token) : emit_as_word(s);
}

// After `matched` characters of `--%`, and any other dashes.
static bool scan_dashed_word(Scan *s, unsigned matched) {
  bool may_go_on = peek(s) == '%' || peek(s) == '`' || is_quote(peek(s));
  if (!matched || !may_go_on || !s->valid[STOP_PARSING]) return finish_word(s);
  mark(s);
  return completes_stop_parsing(s, matched, 0) ? emit_here(s, STOP_PARSING) : emit(s, WORD_HEAD);
}

// After the first dash.
static bool scan_dashed(Scan *s, int32_t dash) {
  int32_t c = peek(s);
  if (starts_parameter_name(c)) {
    return finish_parameter(s, flag_is_due(s) ? read_flag(s) : COMMAND_PARAMETER);
  }
  bool has_enclosures = s->state->proposals & LINE_CONTINUATION_FEATURE;
  if (c == '{' && has_enclosures && s->valid[ENCLOSURE_OPEN]) {
    return emit_with_next(s, ENCLOSURE_OPEN);
  }
  if (!is_dash(c)) return scan_dashed_word(s, dash == '-' ? 1 : 0);

  advance(s);
  if (!ends_word(peek(s))) return scan_dashed_word(s, dash == '-' && c == '-' ? 2 : 0);
  return s->valid[FUNCTION_NAME] ? emit_as_word(s) : emit_here(s, END_OF_PARAMETERS);
}

#endif
