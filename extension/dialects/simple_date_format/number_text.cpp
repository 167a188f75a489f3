#include "dialects/simple_date_format/number_text.h"

#include <algorithm>

#include "core/arithmetic.h"
#include "core/unicode.h"
#include "pattern/scanner.h"

namespace dt::simple_date_format {
namespace {

using pattern::Scanner;

constexpr char32_t kLastSingleUnit = 0xFFFF;
// Digits past this change neither whether a number fits 64 bits nor its clamped value.
constexpr Wide kEnough = Wide{kPowersOfTen[18]} * kPowersOfTen[12];

// The value is `leading` times ten to the power `exponent`, and a little more if `inexact`.
struct Digits {
  Wide leading = 0;
  int64_t exponent = 0;
  bool inexact = false;
  size_t count = 0;
};

Digits take_digits(Scanner& scanner) {
  Digits digits;
  for (; !scanner.at_end(); ++digits.count) {
    const Character next = first_character(scanner.rest());
    const int digit = next.code <= kLastSingleUnit ? digit_value(next.code) : -1;
    if (digit < 0) break;
    scanner.skip(next.size);
    if (digits.leading < kEnough) {
      digits.leading = digits.leading * 10 + digit;
    } else {
      ++digits.exponent;
      digits.inexact = digits.inexact || digit != 0;
    }
  }
  return digits;
}

// 0, and nothing taken, unless a well-formed exponent follows.
int64_t take_exponent(Scanner& scanner) {
  Scanner ahead = scanner;
  if (!ahead.take('E')) return 0;
  const bool negative = ahead.take('-');
  const Digits digits = take_digits(ahead);
  const Wide exponent = negative ? -digits.leading : digits.leading;
  if (digits.count == 0 || !fits_int64(exponent)) return 0;
  scanner = ahead;
  return static_cast<int32_t>(exponent);
}

int32_t to_java_int(Digits digits, bool negative) {
  Wide value = negative ? -digits.leading : digits.leading;
  for (; digits.exponent < 0 && value != 0; ++digits.exponent, value /= 10) {
    digits.inexact = digits.inexact || value % 10 != 0;
  }
  for (; digits.exponent > 0 && value != 0 && fits_int64(value); --digits.exponent) value *= 10;
  if (!digits.inexact && fits_int64(value)) return static_cast<int32_t>(value);
  return static_cast<int32_t>(std::clamp<Wide>(value, INT32_MIN, INT32_MAX));
}

[[gnu::cold]] NumberText read_unusual_number(std::string_view text) {
  Scanner scanner(text);
  if (scanner.take("NaN")) return {0, scanner.position(), false};
  const bool negative = scanner.take('-');
  if (scanner.take("∞")) return {negative ? INT32_MIN : INT32_MAX, scanner.position(), false};
  Digits digits = take_digits(scanner);
  if (digits.count == 0) return {};
  const size_t end_of_digits = scanner.position();
  digits.exponent += take_exponent(scanner);
  const bool two_digits = digits.count == 2 && !negative && scanner.position() == end_of_digits;
  return {to_java_int(digits, negative), scanner.position(), two_digits};
}

}  // namespace

NumberText read_number(std::string_view text) noexcept {
  Scanner scanner(text);
  const std::optional<int64_t> value = scanner.take_digits(1, 9);
  const char next = scanner.peek();
  if (!value || is_digit(next) || next == 'E' || !is_ascii(next)) return read_unusual_number(text);
  return {static_cast<int32_t>(*value), scanner.position(), scanner.position() == 2};
}

std::optional<size_t> size_of_units(std::string_view text, size_t count) noexcept {
  size_t size = 0;
  for (size_t units = 0; units < count; ++units) {
    if (size == text.size()) return std::nullopt;
    const Character next =
        is_ascii(text[size]) ? Character{0, 1} : first_character(text.substr(size));
    size += next.size;
    if (next.code > kLastSingleUnit) ++units;
  }
  return size;
}

}  // namespace dt::simple_date_format
