// The text of an Interval: an ISO 8601 duration without years or months.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "core/arithmetic.h"

namespace dt::yql {

// In microseconds, however many.
std::optional<Wide> read_duration(std::string_view text) noexcept;

// "-P1DT2H0.5S". Returns the end of the text.
char* print_duration(int64_t micros, char* out) noexcept;

}  // namespace dt::yql
