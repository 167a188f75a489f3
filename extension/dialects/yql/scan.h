// Pieces that YQL's parsers share. Each says whether it matched.
#pragma once

#include <cstdint>

#include "core/values.h"
#include "pattern/scanner.h"

namespace dt::yql {

using pattern::Scanner;

inline bool take_number(Scanner& in, size_t fewest, size_t most, int64_t& number) noexcept {
  const std::optional<int64_t> digits = in.take_digits(fewest, most);
  if (digits) number = *digits;
  return digits.has_value();
}

inline bool take_pair(Scanner& in, int64_t& number) noexcept {
  return take_number(in, 2, 2, number);
}

// Nothing, or a point and `fewest` digits or more. Those past the sixth are dropped.
inline bool take_fraction(Scanner& in, size_t fewest, int64_t& micros) noexcept {
  if (!in.take('.')) return true;
  const std::optional<int64_t> nanos = in.take_fraction(fewest, 6);
  if (!nanos) return false;
  micros = *nanos / 1000;
  in.skip(in.count_digits());
  return true;
}

// In any ASCII case. Unicode's folding would also take a long s for an s.
inline bool take_name(Scanner& in, const NameList& names, int64_t& number) noexcept {
  Scanner ahead = in;
  const std::optional<int32_t> value = ahead.take_name(names);
  if (!value || ahead.position() - in.position() != names.of(*value).size()) return false;
  in = ahead;
  number = *value;
  return true;
}

// The seconds in an offset such as -03:30.
constexpr int64_t offset_of(int sign, int64_t hours, int64_t minutes) noexcept {
  return sign * (hours * kSecondsPerHour + minutes * kSecondsPerMinute);
}

}  // namespace dt::yql
