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

typedef enum { IN_ARGUMENT, IN_EXPRESSION, AFTER_SIGN } NumberPlace;

static const double LARGEST_DECIMAL = 7.9228162514264337e28, LARGEST_DOUBLE = 1.79e308;

// Enough to take any double to zero or to infinity.
enum { LARGEST_EXPONENT = 400 };

static void add_digit(Number *number, unsigned digit) {
  number->is_wide |= number->exact > (UINT64_MAX - digit) / number->base;
  number->exact = number->exact * number->base + digit;
  number->rough = number->rough * number->base + digit;
  number->digit_count++;
}

static void read_digits(Scan *s, Number *number) {
  for (unsigned digit; (digit = digit_value(peek(s))) < number->base; advance(s)) {
    add_digit(number, digit);
  }
}

static bool read_exponent(Scan *s, Number *number) {
  if (to_lower(peek(s)) != 'e') return true;
  advance(s);
  bool is_negative = is_dash(peek(s));
  if (is_negative || peek(s) == '+') advance(s);
  Number exponent = {.base = 10};
  read_digits(s, &exponent);
  for (unsigned step = 0; step < exponent.rough && step < LARGEST_EXPONENT; step++) {
    number->rough *= is_negative ? 0.1 : 10;
  }
  number->is_real = true;
  return exponent.digit_count > 0;
}

static bool read_suffixes(Scan *s, Number *number) {
  static const char MULTIPLIERS[] = {'k', 'm', 'g', 't', 'p'};
  if (!is_ascii_letter(peek(s))) return true;
  number->is_unsigned = to_lower(peek(s)) == 'u';
  if (number->is_unsigned) advance(s);
  int32_t c = to_lower(peek(s));
  bool is_integer_type = c == 'l' || c == 's' || c == 'y';
  bool is_signed_type = c == 'd' || c == 'n';
  if (is_integer_type || (is_signed_type && !number->is_unsigned)) {
    number->suffix = c;
    advance(s);
  }
  for (unsigned i = 0; i < COUNT_OF(MULTIPLIERS); i++) {
    if (to_lower(peek(s)) != MULTIPLIERS[i]) continue;
    number->multiplier = 10 * (i + 1);
    advance(s);
    return advance_if(s, 'b') || advance_if(s, 'B');
  }
  return true;
}

// After the decimal point.
static bool read_fraction(Scan *s, Number *number) {
  number->is_real = true;
  for (double unit = 0.1; is_digit(peek(s)); unit /= 10, advance(s)) {
    number->rough += unit * (peek(s) - '0');
  }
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
static bool read_number(Scan *s, int32_t first, Number *number, NumberPlace place) {
  *number = (Number){.base = 10};
  if (first == '.') return read_fraction(s, number);
  int32_t prefix = first == '0' ? to_lower(peek(s)) : 0;
  if (prefix != 'x' && prefix != 'b') {
    add_digit(number, digit_value(first));
    return read_decimal(s, number, place != IN_ARGUMENT);
  }
  advance(s);
  number->base = prefix == 'x' ? 16 : 2;
  read_digits(s, number);
  // PowerShell asks only that its buffer be not empty, and that holds a sign, and a 0 for `0x`.
  bool has_digits = number->digit_count > 0 || prefix == 'x' || place == AFTER_SIGN;
  return has_digits && read_suffixes(s, number);
}

// `1?2:3` is a command, but after an operator `?` and `:` end a number.
static inline bool ends_in_expression(const Scan *s, const Number *number) {
  int32_t c = peek(s);
  if (number->is_before_range || has_trait(c, ENDS_WORD | ENDS_NUMBER)) return true;
  return (c == '?' || c == ':') && !s->valid[COMMAND_NAME];
}

// Hexadecimal and binary digits that fill a signed type exactly are in two's complement.
static bool is_negative(const Number *number, unsigned written_bits, unsigned type_bits) {
  if (number->base == 10 || number->is_unsigned) return false;
  bool fills_word = written_bits == 32 || written_bits == 64;
  bool fills_small_type = number->base == 2 && (written_bits == 8 || written_bits == 16);
  bool must_fill_own_type = number->suffix && number->base == 16;
  bool fills = must_fill_own_type ? written_bits == type_bits : fills_word || fills_small_type;
  return fills && number->exact >> (written_bits - 1);
}

static bool fits_integer_type(const Number *number, double rough) {
  unsigned bits = number->suffix == 'y' ? 8 : number->suffix == 's' ? 16 : 64;
  uint64_t largest = UINT64_MAX >> (64 - bits + !number->is_unsigned);
  if (number->is_real) return rough < (double)largest + 0.5;

  unsigned written_bits = number->digit_count * (number->base == 16 ? 4 : 1);
  if (!is_negative(number, written_bits, bits)) {
    return !number->is_wide && number->exact <= largest >> number->multiplier;
  }
  uint64_t magnitude = -number->exact & UINT64_MAX >> (64 - written_bits);
  return magnitude <= (largest + 1) >> number->multiplier;
}

static bool fits_its_type(const Number *number) {
  double rough = number->rough * (double)(1ull << number->multiplier);
  if (number->suffix == 'd') return rough < LARGEST_DECIMAL;
  if (number->suffix == 'n') return !number->is_real || rough < LARGEST_DOUBLE;
  bool is_plain = !number->suffix && !number->is_unsigned && number->base == 10;
  return is_plain ? number->is_real || rough < LARGEST_DOUBLE : fits_integer_type(number, rough);
}

#endif
