#pragma once

#include <optional>
#include <string_view>

#include "core/values.h"

namespace dt::spark {

// Reads Spark's interval text: "10 minutes", "interval 1 day -1.5 seconds". The units are year,
// month, week, day, hour, minute, second, millisecond and microsecond, with or without an s.
// Only seconds take a fraction. Empty if the text is malformed or a part overflows.
std::optional<Interval> parse_interval(std::string_view text) noexcept;

}  // namespace dt::spark
