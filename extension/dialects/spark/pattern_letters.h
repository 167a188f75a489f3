// What each run of a letter means in Spark's pattern language.
#pragma once

#include <optional>

#include "core/names.h"
#include "pattern/element.h"

namespace dt::spark {

struct PatternOptions {
  bool parsing = false;
  // The letters and widths that Spark's documentation lists and its releases refuse.
  bool extended = false;
  const Names* names = &english_names();
};

// A number's `parse_rule`: its low bits are the digits to leave for the fixed-width numbers that
// follow it directly.
inline constexpr uint32_t kReservedDigitsMask = 0xFFFF;
inline constexpr uint32_t kReadsMinus = 1U << 16;

// Empty if the letter is unknown or cannot be repeated `count` times. In a pattern with an era,
// years count from 1 in both directions.
std::optional<pattern::Element> element_for(char letter, size_t count, bool has_era,
                                            const PatternOptions& options);

}  // namespace dt::spark
