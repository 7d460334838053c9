// Numbers. Their value matters too: an argument that overflows its type is a word.
#ifndef POSH_NUMBERS_H_
#define POSH_NUMBERS_H_

#include "scan.h"

typedef struct {
  unsigned base, digit_count;
  uint64_t exact; // The value, unless `is_wide` or `is_real`.
  double rough;
  bool is_wide, is_real, is_unsigned;
  int32_t suffix;       // In lower case, without the `u`; 0 for none.
  unsigned multiplier;  // As a count of bits.
  bool is_before_range; // In `1..2`. The end is marked, and one dot is consumed.
} Number;

static void add_digit(Number *number, unsigned digit) {
  number->is_wide |= number->exact > (UINT64_MAX - digit) / number->base;
  number->exact = number->exact * number->base + digit;
  number->rough = number->rough * number->base + digit;
  number->digit_count++;
}

static void read_digits(Scan *s, Number *number) {
  for (unsigned digit; (digit = digit_value(peek(s))) < number->base; advance(s))
    add_digit(number, digit);
}

static bool read_exponent(Scan *s, Number *number) {
  if (to_lower(peek(s)) != 'e') return true;
  advance(s);
  bool is_negative = is_dash(peek(s));
  if (is_negative || peek(s) == '+') advance(s);
  Number exponent = {.base = 10};
  read_digits(s, &exponent);
  for (unsigned step = 0; step < exponent.rough && step < 400; step++)
    number->rough *= is_negative ? 0.1 : 10;
  number->is_real = true;
  return exponent.digit_count > 0;
}

static bool read_suffixes(Scan *s, Number *number) {
  number->is_unsigned = to_lower(peek(s)) == 'u';
  if (number->is_unsigned) advance(s);
  int32_t c = to_lower(peek(s));
  if (c == 'l' || c == 's' || c == 'y' || (!number->is_unsigned && (c == 'd' || c == 'n'))) {
    number->suffix = c;
    advance(s);
  }
  for (unsigned i = 0; i < 5; i++) {
    if (to_lower(peek(s)) != "kmgtp"[i]) continue;
    number->multiplier = 10 * (i + 1);
    advance(s);
    return advance_if(s, 'b') || advance_if(s, 'B');
  }
  return true;
}

// After the decimal point.
static bool read_fraction(Scan *s, Number *number) {
  number->is_real = true;
  for (double unit = 0.1; is_digit(peek(s)); unit /= 10, advance(s))
    number->rough += unit * (peek(s) - '0');
  return read_exponent(s, number) && read_suffixes(s, number);
}

// With the digits read so far, if any, already in `number`.
static bool read_decimal(Scan *s, Number *number, bool in_expression) {
  read_digits(s, number);
  if (peek(s) != '.') return read_exponent(s, number) && read_suffixes(s, number);
  if (in_expression) mark(s);
  advance(s);
  number->is_before_range = peek(s) == '.';
  return number->is_before_range ? in_expression : read_fraction(s, number);
}

// After the first digit or the point. False if this is no number; what it consumed is then plain
// text of a word.
static bool read_number(Scan *s, int32_t first, Number *number, bool in_expression) {
  *number = (Number){.base = 10};
  if (first == '.') return read_fraction(s, number);
  int32_t prefix = first == '0' ? to_lower(peek(s)) : 0;
  if (prefix != 'x' && prefix != 'b') {
    add_digit(number, digit_value(first));
    return read_decimal(s, number, in_expression);
  }
  advance(s);
  number->base = prefix == 'x' ? 16 : 2;
  read_digits(s, number);
  return (prefix == 'x' || number->digit_count > 0) && read_suffixes(s, number);
}

// `1?2:3` is a command, but after an operator `?` and `:` end a number.
static inline bool ends_in_expression(const Scan *s, const Number *number) {
  int32_t c = peek(s);
  return number->is_before_range || (traits(c) & (ENDS_WORD | ENDS_NUMBER)) ||
         ((c == '?' || c == ':') && !s->valid[COMMAND_NAME]);
}

// Hexadecimal and binary digits that fill a signed type exactly are in two's complement.
static bool is_negative(const Number *number, unsigned written_bits, unsigned type_bits) {
  if (number->base == 10 || number->is_unsigned || written_bits == 0 || written_bits > 64)
    return false;
  bool fills_any = written_bits == 32 || written_bits == 64 ||
                   (number->base == 2 && (written_bits == 8 || written_bits == 16));
  bool fills = number->suffix && number->base == 16 ? written_bits == type_bits : fills_any;
  return fills && number->exact >> (written_bits - 1);
}

static bool fits_its_type(const Number *number) {
  double rough = number->rough * (double)(1ull << number->multiplier);
  if (number->suffix == 'd') return rough < 7.9228162514264337e28;
  if (number->suffix == 'n') return !number->is_real || rough < 1.79e308;
  if (!number->suffix && !number->is_unsigned && number->base == 10)
    return number->is_real || rough < 1.79e308;

  unsigned bits = number->suffix == 'y' ? 8 : number->suffix == 's' ? 16 : 64;
  uint64_t limit = UINT64_MAX >> (64 - bits + !number->is_unsigned);
  if (number->is_real) return rough < (double)limit + 0.5;
  unsigned written_bits = number->digit_count * (number->base == 16 ? 4 : 1);
  if (!is_negative(number, written_bits, bits))
    return !number->is_wide && number->exact <= limit >> number->multiplier;
  return (-number->exact & UINT64_MAX >> (64 - written_bits)) <= (limit + 1) >> number->multiplier;
}

#endif
