// "2020-02-29 12:34:56", which the casts of several dialects read, checked and converted in three
// machine words.
#pragma once

#include <bit>
#include <cstdint>
#include <cstring>
#include <optional>
#include <string_view>

#include "core/calendar.h"

namespace dt::pattern {

inline constexpr size_t kIsoSize = 19;

namespace detail {

// Eight bytes of text against eight of a shape, in which 0 stands for any digit.
class IsoWord {
 public:
  [[gnu::always_inline]] IsoWord(const char* text, std::string_view shape) noexcept {
    uint64_t expected = 0;
    uint64_t digits = 0;
#pragma GCC unroll 8
    for (size_t index = 0; index < 8; ++index) {
      expected |= uint64_t{static_cast<uint8_t>(shape[index])} << 8 * index;
      digits |= uint64_t{shape[index] == '0' ? 1U : 0U} << 8 * index;
    }
    uint64_t word = 0;
    std::memcpy(&word, text, sizeof word);
    if constexpr (std::endian::native == std::endian::big) word = __builtin_bswap64(word);
    const uint64_t values = word ^ expected;
    // Adding 6 pushes what is not a digit out of its low four bits.
    misfits_ = (values | (values + 6 * digits)) & ~(0x0F * digits);
    pairs_ = 10 * values + (values >> 8);
  }

  // Zero if the text has the shape.
  uint64_t misfits() const noexcept { return misfits_; }
  int32_t pair_at(int position) const noexcept {
    return static_cast<int32_t>(pairs_ >> 8 * position & 0xFF);
  }

 private:
  uint64_t misfits_;
  uint64_t pairs_;
};

}  // namespace detail

// The wall time that `text` starts with, if it is a valid one with a blank or a T in the middle.
[[gnu::always_inline]] inline std::optional<WallTime> read_iso(std::string_view text) noexcept {
  if (text.size() < kIsoSize || (text[10] != ' ' && text[10] != 'T')) return std::nullopt;
  const detail::IsoWord year(text.data(), "0000-00-");
  const detail::IsoWord day(&text[2], "00-00-00");
  const detail::IsoWord time(&text[11], "00:00:00");
  if ((year.misfits() | day.misfits() | time.misfits()) != 0) return std::nullopt;

  const Civil civil{year.pair_at(0) * 100 + year.pair_at(2), day.pair_at(3), day.pair_at(6)};
  const Clock clock{time.pair_at(0), time.pair_at(3), time.pair_at(6)};
  if (!is_valid_date(civil.year, civil.month, civil.day) || !is_valid_clock(clock)) {
    return std::nullopt;
  }
  return to_wall(civil, clock);
}

}  // namespace dt::pattern
