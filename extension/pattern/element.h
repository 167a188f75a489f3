// The pieces that every dialect compiles its pattern syntax to.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <variant>

#include "core/names.h"
#include "pattern/moment.h"

namespace dt::pattern {

struct Literal {
  std::string text;
};

struct Number {
  enum class Pad : uint8_t { kZeros, kSpaces };
  // A negative number always has its sign, which does not count as a digit.
  enum class Plus : uint8_t { kNever, kWhenWider };

  uint16_t min_digits = 1;
  // Read at most. All the digits of a value are printed.
  uint16_t max_digits = 19;
  Pad pad = Pad::kZeros;
  Plus plus = Plus::kNever;
  // Only the last two digits, without a sign: a year in its century.
  bool reduced = false;
};

struct Name {
  const NameList* list;
};

// The digits after the decimal point, cut and never rounded. Zeros at the end are dropped down to
// `min_digits`, and the point goes with the last digit.
struct Fraction {
  uint8_t min_digits;
  uint8_t max_digits;  // At most 9.
  bool point = false;
};

struct Offset {
  enum class Part : uint8_t { kNever, kUnlessZero, kAlways };

  Part minutes = Part::kAlways;
  Part seconds = Part::kNever;
  bool colons = false;
  bool two_digit_hours = true;
  // "GMT". If there is one, it stands alone for zero.
  std::string_view prefix = {};
  // Stands for an offset whose printed parts are all zero: "Z". If empty, that is "+00".
  std::string_view zero = {};
};

// What one dialect alone prints. It writes at most `max_size` bytes and returns their end.
struct Custom {
  char* (*print)(const Custom& custom, const Moment& moment, char* out) noexcept;
  uint16_t max_size;
  int32_t style = 0;  // The dialect's own.
};

// The next `size` elements may be missing from parsed text, all together.
struct Optional {
  uint32_t size = 0;
};

// Where an element stands in the pattern's text, in bytes.
struct Span {
  uint32_t start = 0;
  uint32_t size = 0;
};

struct Element {
  Field field = Field::kNone;
  std::variant<Literal, Number, Name, Fraction, Offset, Custom, Optional> form;
  Span source = {};
  // How the dialect's parser reads this element, where the form does not say.
  uint32_t parse_rule = 0;

  template <typename Form>
  const Form* as() const noexcept {
    return std::get_if<Form>(&form);
  }
};

}  // namespace dt::pattern
