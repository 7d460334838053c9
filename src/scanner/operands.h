// Expression mode, where an operand is due. At the start of a pipeline, what starts none is a
// command's name.
#ifndef POSH_OPERANDS_H_
#define POSH_OPERANDS_H_

#include "arguments.h"

// After the first digit or the point.
static bool scan_number_operand(Scan *s, int32_t first, NumberPlace place) {
  Number number;
  bool is_number = read_number(s, first, &number, place) && ends_in_expression(s, &number);
  if (!is_number) return finish_word(s);
  return number.is_before_range ? emit(s, NUMBER) : emit_here(s, NUMBER);
}

// After the digit of `2>`, which is a number unless it merges streams.
static bool scan_stream_number(Scan *s) {
  mark(s);
  advance(s);
  bool merges = advance_if(s, '&') && (peek(s) == '1' || peek(s) == '2');
  return merges ? emit_with_next(s, COMMAND_NAME) : emit(s, NUMBER);
}

// After `+` or a dash, where no name follows.
static bool scan_signed(Scan *s, Token sign) {
  int32_t c = peek(s);
  if (sign == PLUS ? c == '+' : is_dash(c)) return false;
  if (c == '=') return finish_word(s);
  // Where PowerShell has already peeked at a plus, after a type or for a name, it does not join it
  // to the number.
  bool was_peeked = s->valid[QUESTION] || s->valid[MEMBER_NAME] || (s->carried & AFTER_PEEK);
  bool joins = sign == MINUS || !was_peeked;
  if (!joins || !(is_digit(c) || c == '.')) return emit_here(s, sign);
  advance(s);
  return scan_number_operand(s, c, AFTER_SIGN);
}

// After a dash, at a letter. A prefix operator is the generated lexer's, and anything else names a
// command.
static bool scan_dashed_name(Scan *s) {
  static const char PREFIX_OPERATORS[][7] = {"not", "bnot", "join", "split", "isplit", "csplit"};
  if (!s->valid[COMMAND_NAME]) return false;
  Spelling name = {.length = 0};
  for (; is_ascii_letter(peek(s)); advance(s)) spell(&name, peek(s));
  for (unsigned i = 0; i < COUNT_OF(PREFIX_OPERATORS); i++) {
    if (spells(&name, PREFIX_OPERATORS[i])) return false;
  }
  return finish_parameter(s, COMMAND_PARAMETER);
}

// After `!`, which is the generated lexer's. It starts a word before a name, or digits that are no
// decimal number.
static bool scan_negation(Scan *s) {
  bool is_word = starts_identifier(peek(s));
  if (is_digit(peek(s)) || peek(s) == '.') {
    Number number = {.base = 10};
    is_word = !read_decimal(s, &number, true) || !ends_in_expression(s, &number);
  }
  return is_word && (finish_word(s) || refuse(s));
}

// At `$`.
static inline bool scan_variable_operand(Scan *s) {
  advance(s);
  if (starts_variable(peek(s))) return emit_variable(s, pass_variable_name(s), VARIABLE);
  return peek(s) != '(' && finish_word(s);
}

// At the bracket of a type, which is the generated lexer's.
static inline bool scan_type_operand(Scan *s) {
  if (!at_statement_in_method(s)) return false;
  mark(s);
  return continues_method_header(s, true) && close_method(s);
}

// At a dash.
static bool scan_dashed_operand(Scan *s) {
  advance(s);
  return is_ascii_letter(peek(s)) ? scan_dashed_name(s) : scan_signed(s, MINUS);
}

static bool scan_operand(Scan *s) {
  int32_t c = peek(s);
  switch (c) {
    case '$': return scan_variable_operand(s);
    case '[': return scan_type_operand(s);
    case ',': return emit_with_next(s, PREFIX_COMMA);
    case '+': advance(s); return scan_signed(s, PLUS);
    case '!': advance(s); return scan_negation(s);
    case '@': advance(s); return scan_at_sign(s, false);
    case '.':
      advance(s);
      return is_digit(peek(s)) ? scan_number_operand(s, c, IN_EXPRESSION) : scan_dotted(s);
    default: break;
  }
  if (is_dash(c)) return scan_dashed_operand(s);
  if (!is_digit(c)) return scan_argument(s);
  advance(s);
  if (at_stream_redirection(s, c)) return scan_stream_number(s);
  return scan_number_operand(s, c, IN_EXPRESSION);
}

// After `.` or `::` in an expression, where a member is not a plain name.
static bool scan_member_operand(Scan *s) {
  int32_t c = peek(s);
  bool is_prefix = is_dash(c) || c == '+' || c == '!' || c == ',' || c == '[';
  if (!is_prefix) return scan_operand(s);
  s->state->carried |= AFTER_PEEK;
  return emit_here(s, PREFIXED_MEMBER_START);
}

#endif
