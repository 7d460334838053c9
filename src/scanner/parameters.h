// What starts with a dash in command mode.
#ifndef POSH_PARAMETERS_H_
#define POSH_PARAMETERS_H_

#include "words.h"

static inline bool starts_parameter_name(int32_t c) { return starts_identifier(c) || c == '?'; }

// The flags of `switch`, `foreach` and `data` that take a value. Any prefix names them.
static Token classify_flag(const Scan *s, const Spelling *name) {
  if (s->valid[FILE_FLAG] && abbreviates(name, "file")) return FILE_FLAG;
  if (s->valid[THROTTLE_FLAG] && abbreviates(name, "throttlelimit")) return THROTTLE_FLAG;
  return s->valid[SUPPORTED_COMMAND_FLAG] && abbreviates(name, "supportedcommand") ? SUPPORTED_COMMAND_FLAG : COMMAND_PARAMETER;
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
  if (peek(s) == '{' && s->valid[ENCLOSURE_OPEN] && (s->state->proposals & LINE_CONTINUATION_FEATURE)) return emit_with_next(s, ENCLOSURE_OPEN);
  if (!is_dash(peek(s))) return finish_word(s);

  bool is_ascii = dash == '-' && peek(s) == '-';
  advance(s);
  if (ends_word(peek(s))) return s->valid[FUNCTION_NAME] ? emit_as_word(s) : emit_here(s, END_OF_PARAMETERS);
  bool stops_parsing = is_ascii && advance_if(s, '%') && ends_word(peek(s)) && s->valid[STOP_PARSING];
  return stops_parsing ? emit_here(s, STOP_PARSING) : finish_word(s);
}

// After `--%` and its blanks. False, with nothing consumed but a lone `&` of `&&`, if there is no text.
static bool scan_verbatim_argument(Scan *s) {
  bool in_quotes = false, has_text = false;
  for (int32_t c; !is_newline(c = peek(s)) && !at_end(s) && (in_quotes || c != '|');) {
    advance(s);
    if (c == '&' && !in_quotes && peek(s) == '&') break;
    in_quotes ^= is_double_quote(c);
    if (is_blank(c)) continue;
    has_text = true;
    mark(s);
  }
  return has_text && emit(s, VERBATIM_ARGUMENT);
}

#endif
