// What may follow an operand: postfixes, which must touch it, and binary operators.
#ifndef POSH_OPERATORS_H_
#define POSH_OPERATORS_H_

#include "operands.h"

static inline bool follows_expression(const Scan *s) { return s->valid[QUESTION]; }

// The other operands are hashtable keys, which stand on one line with their `=`.
static inline bool follows_argument(const Scan *s) {
  return !follows_expression(s) && !s->valid[SAME_LINE];
}

// After `.` or `::`. In arguments, a member must follow at once.
static inline bool lacks_member(const Scan *s) {
  return follows_argument(s) && has_trait(peek(s), IS_BLANK | IS_NEWLINE | IS_NUL);
}

// After `?`.
static bool scan_question(Scan *s) {
  if (!advance_if(s, '?')) return emit_here(s, QUESTION);
  return peek(s) != '=' && emit_here(s, COALESCE);
}

// At the bracket after a member's name. Type arguments, unlike an index, may stand apart.
static bool scan_bracket_after_member(Scan *s) {
  advance(s);
  mark(s);
  bool may_be_generic = !follows_argument(s) || ends_word(peek(s));
  if (may_be_generic && starts_identifier(peek_past_trivia(s, true))) {
    return emit(s, TYPE_ARGUMENTS_OPEN);
  }
  return s->touching && emit(s, INDEX_OPEN);
}

// At a dot that touches an operand. The generated lexer makes a smaller token of it.
static bool scan_dot(Scan *s) {
  if (!follows_argument(s)) return false;
  advance(s);
  if (peek(s) != '.' && !lacks_member(s)) return emit_here(s, DOT);
  return scan_dotted(s) || refuse(s);
}

static bool scan_colon(Scan *s) {
  advance(s);
  if (!advance_if(s, ':')) return follows_argument(s) && scan_label_or_word(s);
  return lacks_member(s) ? finish_word(s) : emit_here(s, STATIC_ACCESS);
}

static bool scan_conditional_access(Scan *s) {
  advance(s);
  if (peek(s) == '.') return emit_with_next(s, CONDITIONAL_ACCESS);
  if (peek(s) == '[' && s->valid[CONDITIONAL_INDEX_OPEN]) {
    return emit_with_next(s, CONDITIONAL_INDEX_OPEN);
  }
  return follows_argument(s) ? finish_word(s) : scan_question(s);
}

static inline bool at_postfix(const Scan *s) {
  switch (peek(s)) {
    case '.':
    case ':':
    case '?': return s->touching && s->valid[DOT];
    case '[':
      if (s->touching) return s->valid[INDEX_OPEN];
      return s->valid[TYPE_ARGUMENTS_OPEN] && !follows_argument(s);
    case '(':
    case '{': return s->touching && s->valid[CALL_OPEN];
    default: return false;
  }
}

static bool scan_postfix(Scan *s) {
  switch (peek(s)) {
    case '.': return scan_dot(s);
    case ':': return scan_colon(s);
    case '?': return scan_conditional_access(s);
    case '[':
      if (s->valid[TYPE_ARGUMENTS_OPEN]) return scan_bracket_after_member(s);
      return emit_with_next(s, INDEX_OPEN);
    case '(': return emit_with_next(s, CALL_OPEN);
    default: return emit_here(s, CALL_BLOCK);
  }
}

// At a dot that stands apart, which the generated lexer must not take for access.
static bool scan_loose_dot(Scan *s) {
  advance(s);
  if (peek(s) == '.') return false;
  bool starts_number = is_digit(peek(s)) && s->valid[NUMBER];
  return (starts_number && scan_number_operand(s, '.', IN_EXPRESSION)) || refuse(s);
}

// After a sign. Longer operators, such as `+=` and `-eq`, are the generated lexer's.
static inline bool starts_longer_operator(Token sign, int32_t next) {
  switch (sign) {
    case STAR: return next == '=' || next == '>';
    case PLUS: return next == '=' || next == '+';
    case MINUS: return next == '=' || is_dash(next) || is_ascii_letter(next);
    default: return next == '=';
  }
}

static inline bool scan_sign(Scan *s, Token sign) {
  advance(s);
  return !starts_longer_operator(sign, peek(s)) && emit_here(s, sign);
}

// After a type, an operand may follow too, and wins.
static inline bool scan_operator(Scan *s) {
  int32_t c = peek(s);
  switch (c) {
    case '.': return scan_loose_dot(s);
    case ',': return false;
    case '?': advance(s); return scan_question(s);
    case '*': return scan_sign(s, STAR);
    case '/': return scan_sign(s, SLASH);
    case '%': return scan_sign(s, PERCENT);
    default: break;
  }
  if (s->valid[NUMBER]) return scan_operand(s);
  if (c == '+') return scan_sign(s, PLUS);
  return is_dash(c) && scan_sign(s, MINUS);
}

#endif
