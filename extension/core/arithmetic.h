// Integer arithmetic that behaves the same on both sides of zero.
#pragma once

#include <array>
#include <cstdint>

namespace dt {

// Wide enough that a product of two 64-bit values cannot wrap before its range is checked.
using Wide = __int128;

// Rounds toward minus infinity: floor_div(-1, 7) is -1. The divisor is positive.
template <typename Integer>
constexpr Integer floor_div(Integer dividend, int64_t divisor) noexcept {
  return static_cast<Integer>(dividend / divisor - (dividend % divisor < 0 ? 1 : 0));
}

// In [0, divisor): floor_mod(-1, 7) is 6.
template <typename Integer>
constexpr Integer floor_mod(Integer dividend, int64_t divisor) noexcept {
  const auto remainder = dividend % divisor;
  return static_cast<Integer>(remainder < 0 ? remainder + divisor : remainder);
}

constexpr bool fits_int32(Wide value) noexcept { return value >= INT32_MIN && value <= INT32_MAX; }
constexpr bool fits_int64(Wide value) noexcept { return value >= INT64_MIN && value <= INT64_MAX; }

inline constexpr std::array<int64_t, 19> kPowersOfTen = [] {
  std::array<int64_t, 19> powers{1};
  for (size_t exponent = 1; exponent < powers.size(); ++exponent) {
    powers[exponent] = powers[exponent - 1] * 10;
  }
  return powers;
}();

}  // namespace dt
