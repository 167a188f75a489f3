// Writers of small pieces of text. Each returns the end of what it wrote, and writes no further.
#pragma once

#include <array>
#include <cstdint>
#include <cstring>
#include <string_view>

namespace dt::pattern {

inline constexpr std::array<char, 200> kDigitPairs = [] {
  std::array<char, 200> pairs{};
  for (size_t value = 0; value < 100; ++value) {
    pairs[2 * value] = static_cast<char>('0' + value / 10);
    pairs[2 * value + 1] = static_cast<char>('0' + value % 10);
  }
  return pairs;
}();

// `value` is 0 to 99.
inline char* write_pair(char* out, uint32_t value) noexcept {
  std::memcpy(out, &kDigitPairs[size_t{2} * value], 2);
  return out + 2;
}

// The last `count` digits of `value`.
inline char* write_digits(char* out, uint64_t value, size_t count) noexcept {
  size_t left = count;
  for (; left >= 2; left -= 2, value /= 100) write_pair(out + left - 2, value % 100);
  if (left == 1) *out = static_cast<char>('0' + value % 10);
  return out + count;
}

constexpr size_t count_digits(uint64_t value) noexcept {
  size_t count = 1;
  for (; value >= 10; value /= 10) ++count;
  return count;
}

inline char* write_text(char* out, std::string_view text) noexcept {
  const size_t size = text.size();
  // Separators and short names are too small to be worth a call.
  if (size - 1 < 3) {
    out[0] = text[0];
    out[size / 2] = text[size / 2];
    out[size - 1] = text[size - 1];
  } else if (size > 0) {
    std::memcpy(out, text.data(), size);
  }
  return out + size;
}

}  // namespace dt::pattern
