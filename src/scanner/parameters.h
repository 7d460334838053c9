// What starts with a dash in command mode.
#ifndef POSH_PARAMETERS_H_
#define POSH_PARAMETERS_H_

#include "words.h"

static inline bool starts_parameter_name(int32_t c) { return starts_identifier(c) || c == '?'; }

// The flags of `switch`, `foreach` and `data` that take a value. Any prefix names them.
static Token classify_flag(const Scan *s, const Spelling *name) {
  if (s->valid[FILE_FLAG] && abbreviates(name, "file")) return FILE_FLAG;
  if (s->valid[THROTTLE_FLAG] && abbreviates(name, "throttlelimit")) return THROTTLE_FLAG;
  return s->valid[SUPPORTED_COMMAND_FLAG] && abbreviates(name, "supportedcommand")
             ? SUPPORTED_COMMAND_FLAG
             : COMMAND_PARAMETER;
}

// Inside a parameter, with `name` as read so far. `$` and backticks are text here.
static bool finish_parameter(Scan *s, Spelling *name) {
  for (int32_t c; !ends_word(c = peek(s)) && c != '.' && c != '[' && c != ':'; advance(s)) {
    if (is_quote(c)) return finish_word(s);
    spell(name, c);
  }
  bool has_colon = advance_if(s, ':');
  Token token = has_colon && s->valid[COLON_PARAMETER] ? COLON_PARAMETER : classify_flag(s, name);
  return s->valid[token] ? emit_here(s, token) : emit_as_word(s);
}

// After the first dash.
static bool scan_dashed(Scan *s, int32_t dash) {
  if (starts_parameter_name(peek(s))) {
    Spelling name;
    name.length = 0;
    return finish_parameter(s, &name);
  }
  if (peek(s) == '{' && s->valid[ENCLOSURE_OPEN] &&
      (s->state->proposals & LINE_CONTINUATION_FEATURE))
    return emit_with_next(s, ENCLOSURE_OPEN);
  unsigned matched = dash == '-';
  if (is_dash(peek(s))) {
    matched = matched && peek(s) == '-' ? 2 : 0;
    advance(s);
    if (ends_word(peek(s)))
      return s->valid[FUNCTION_NAME] ? emit_as_word(s) : emit_here(s, END_OF_PARAMETERS);
  }
  bool may_stop =
      matched && s->valid[STOP_PARSING] && (peek(s) == '%' || peek(s) == '`' || is_quote(peek(s)));
  if (!may_stop) return finish_word(s);
  mark(s);
  return completes_stop_parsing(s, matched, 0) ? emit_here(s, STOP_PARSING) : emit(s, WORD_HEAD);
}

#endif
