// The external scanner: every token that depends on PowerShell's mode, on adjacency or on a
// newline. The mode is read from the tokens that the parser would accept. docs/architecture.md
// explains how.

#include "scanner/recovery.h"
#include "scanner/types.h"
#include "tree_sitter/alloc.h"

// Between the head and the tail of a string or a word, where whitespace is text or an end.
static inline bool is_inside_text(const Scan *s) {
  return s->valid[TEXT] || s->valid[VERBATIM_TAIL] || s->valid[VERBATIM_HERE_TAIL];
}

static bool scan_inside_text(Scan *s) {
  s->state->carried = s->carried & AFTER_UNCLOSED;
  if (s->valid[EXPANDABLE_TAIL]) return scan_expandable_text(s, pieces_inside(s, EXPANDABLE_TAIL));
  if (s->valid[WORD_TAIL]) return scan_word_text(s, TEXT, WORD_TAIL, false);
  if (s->valid[VERBATIM_TAIL]) return scan_verbatim_text(s, pieces_inside(s, VERBATIM_TAIL));
  if (s->valid[NAME_TAIL]) return scan_name_text(s, TEXT, NAME_TAIL, false);
  if (s->valid[VERBATIM_HERE_TAIL]) return scan_here_text(s, VERBATIM_HERE_TAIL);
  return scan_here_text(s, EXPANDABLE_HERE_TAIL);
}

// At the first character of a token.
static inline bool scan_token(Scan *s) {
  const bool *valid = s->valid;
  int32_t c = peek(s);
  if (at_postfix(s)) {
    if (valid[MAY_END]) mark(s);
    return scan_postfix(s);
  }
  if (c == ',' && valid[SEPARATOR_COMMA]) return emit_with_next(s, SEPARATOR_COMMA);
  if (follows_expression(s)) return scan_operator(s);
  if (valid[MAY_END]) return scan_implied_end(s);
  if (valid[BAREWORD]) return scan_argument(s);
  if (valid[NO_VALUE] && (c == '}' || c == ';')) return emit(s, NO_VALUE);
  if (valid[MEMBER_NAME] && valid[PLUS]) return scan_key(s);
  if (starts_identifier(c)) {
    if (valid[MEMBER_NAME] || valid[BASE_KEYWORD]) return scan_simple_name(s);
    return valid[TYPE_NAME] ? scan_type_name(s) : scan_identifier_word(s);
  }
  if (valid[PLUS] || valid[COMMAND_NAME]) return scan_operand(s);
  if (valid[PREFIXED_MEMBER_START]) return scan_member_operand(s);
  if (valid[DOT] && c == '.') return scan_loose_dot(s);
  bool is_declaration = valid[VARIABLE] && !valid[NUMBER] && !valid[COMMAND_MODE];
  // What is left is a name, a flag or a member in command mode.
  return is_declaration ? scan_operand(s) : scan_argument(s);
}

static inline bool scan_between_tokens(Scan *s) {
  s->scanner->unread_in_list = 0;
  if (s->valid[NO_VALUE]) mark(s);
  Spacing spacing = skip_whitespace(s);
  if (at_trivia(s, spacing)) return scan_trivia(s, spacing);
  if (spacing.has_newline && newline_matters(s)) {
    if (!line_goes_on(s, spacing)) return scan_counted_line_end(s, spacing);
    if (s->carried & AFTER_NEWLINE) return scan_gap(s, spacing);
  }

  int32_t first = next_character(s, spacing);
  if (s->valid[CLOSER_DUE] && first != ')' && first != ']') return skip_to_line(s, spacing);
  if (lacks_handler(s) && (spacing.has_newline || !first)) return scan_handler(s, spacing);
  // With a block left open, this is what completes the last statement.
  if (!first && s->valid[NEWLINE] && at_end(s)) return emit_here(s, NEWLINE);
  if (spacing.consumed == '`') return scan_escaped_word(s);
  if (spacing.consumed == '<') return is_name_due(s) ? emit_as_word(s) : scan_unwanted_word(s);
  return scan_token(s) || scan_misfit(s, first);
}

// Whether anything is due but an ordinary token. One test for all spares most calls the rest.
static inline bool is_special(const Scan *s) {
  const bool *valid = s->valid;
  bool has_state = s->carried | bits_of(*s->state) | s->scanner->pressure;
  bool is_in_text = valid[TEXT] | valid[VERBATIM_TAIL] | valid[VERBATIM_HERE_TAIL];
  bool is_in_help = valid[HELP_KEYWORD] | valid[BLOCK_HELP_TAIL] | valid[LINE_HELP_TAIL];
  bool awaits_odd_token = valid[INTERPOLATION_END] | valid[MEMBER_END] | valid[ASSEMBLY_NAME] |
                          valid[VERBATIM_ARGUMENT];
  return has_state | is_in_text | is_in_help | awaits_odd_token;
}

static inline bool scan(Scan *s) {
  if (is_special(s)) {
    if (is_recovering(s)) return scan_in_recovery(s);
    if (is_overwhelmed(s)) return give_up_line(s);
    if (is_inside_text(s)) return scan_inside_text(s);
    if (is_inside_help(s)) return scan_inside_help(s);
    if (s->carried & AFTER_UNCLOSED) return scan_after_unclosed(s);
    if (is_separator_due(s)) return scan_error_separator(s);
    if (s->valid[INTERPOLATION_END]) return scan_interpolation_end(s);
    if (s->valid[DIALECT_END] && dialect(s)) return scan_dialect_end(s);
    if (s->valid[MEMBER_END]) return emit_here(s, MEMBER_END);
    if (s->valid[ASSEMBLY_NAME]) return scan_assembly_name(s);
    if (s->state->is_in_method && at_member_start(s)) return scan_method_end(s);
    if (s->valid[VERBATIM_ARGUMENT] && !(s->carried & AFTER_NEWLINE)) {
      while (is_blank(peek(s))) skip(s);
      if (!is_newline(peek(s))) return scan_verbatim_argument(s);
    }
  }
  return scan_between_tokens(s);
}

void *tree_sitter_powershell_external_scanner_create(void) {
  Scanner *scanner = ts_calloc(1, sizeof(Scanner));
  scanner->credit = FIRST_CREDIT;
  return scanner;
}

void tree_sitter_powershell_external_scanner_destroy(void *payload) { ts_free(payload); }

// Nearly always the state is all zeros, and takes no room.
unsigned tree_sitter_powershell_external_scanner_serialize(void *payload, char *buffer) {
  const State *state = &((const Scanner *)payload)->state;
  if (!bits_of(*state)) return 0;
  memcpy(buffer, state, sizeof *state);
  return sizeof *state;
}

void tree_sitter_powershell_external_scanner_deserialize(void *payload, const char *buffer,
                                                         unsigned length) {
  State *state = &((Scanner *)payload)->state;
  if (length == sizeof *state) memcpy(state, buffer, sizeof *state);
  else *state = (State){0};
}

bool tree_sitter_powershell_external_scanner_scan(void *payload, TSLexer *lexer,
                                                  const bool *valid_symbols) {
  Scanner *scanner = payload;
  State *state = &scanner->state;
  scanner->credit += CREDIT_PER_CALL;
  Scan s = {
      .lexer = lexer,
      .valid = valid_symbols,
      .scanner = scanner,
      .state = state,
      .carried = state->carried,
      .touching = !(state->carried & AFTER_GAP),
  };
  state->carried = 0;
  return scan(&s);
}
