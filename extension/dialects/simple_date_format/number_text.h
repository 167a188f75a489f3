// Numbers as SimpleDateFormat reads them, which is with java.text.DecimalFormat.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

#include "pattern/scanner.h"

namespace dt::simple_date_format {

// Spaces and tabs may come before a number or a zone. Returns how many did.
inline size_t skip_blanks(pattern::Scanner& scanner) noexcept {
  const size_t start = scanner.position();
  while (scanner.peek() == ' ' || scanner.peek() == '\t') scanner.skip();
  return scanner.position() - start;
}

struct NumberText {
  int32_t value;
  size_t size;      // In bytes. 0 if there is no number.
  bool two_digits;  // And nothing else, as a year must be to get a century.
};

// The number at the start of `text`: an optional minus, then digits of any script with an optional
// exponent ("2E3"), or "∞"; or "NaN", which is 0. It becomes an int as in Java: a whole number
// that fits 64 bits keeps its low 32, and any other is cut toward zero and clamped.
NumberText read_number(std::string_view text) noexcept;

// The bytes of the first `count` UTF-16 units of `text`, if it has so many.
std::optional<size_t> size_of_units(std::string_view text, size_t count) noexcept;

}  // namespace dt::simple_date_format
