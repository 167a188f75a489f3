// YQL knows a zone by its number in a fixed list.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "core/result.h"
#include "core/zone.h"

namespace dt::yql {

// Only the functions below make one from outside input, so it is always on the list.
enum class ZoneId : uint16_t { kGmt = 0 };

// The numbers that a stored value has room for.
inline constexpr int kZoneBits = 12;

// Case matters, and each alias has a number of its own.
std::optional<ZoneId> zone_named(std::string_view name);
std::optional<ZoneId> zone_numbered(int64_t number) noexcept;

std::string_view name_of(ZoneId zone) noexcept;

// An error if the system's tzdata lacks the zone.
Result<Zone> rules_of(ZoneId zone);

}  // namespace dt::yql
