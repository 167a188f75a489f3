#include "dialects/simple_date_format/time_zone.h"

#include <cstdlib>

namespace dt::simple_date_format {
namespace {

// Both seasons of a year in which every zone follows its last rule.
constexpr Instant kDistantJanuary{midnight(to_date({2200, 1, 15})).seconds};
constexpr Instant kDistantJuly{midnight(to_date({2200, 7, 15})).seconds};

}  // namespace

int32_t TimeZone::lasting_standard_offset() const noexcept {
  return std::min(zone_.offset_at(kDistantJanuary), zone_.offset_at(kDistantJuly));
}

int32_t TimeZone::lasting_saving() const noexcept {
  return std::abs(zone_.offset_at(kDistantJanuary) - zone_.offset_at(kDistantJuly));
}

int32_t TimeZone::standard_offset_at(Instant instant) const noexcept {
  const int32_t offset = offset_at(instant);
  return is_daylight_at(instant) ? offset - static_cast<int32_t>(kSecondsPerHour) : offset;
}

Instant TimeZone::governing_instant(WallTime wall) const noexcept {
  if (instant_at_offset(wall, zone_.offset_at(kStartOfHistory)) < kStartOfHistory) {
    return kStartOfHistory.plus_seconds(-1);
  }
  const Candidates offsets = zone_.offsets_at(wall);
  const Instant instant =
      offsets.skipped() ? Instant{offsets.transition - 1} : instant_at_offset(wall, offsets.after);
  return std::max(instant, kStartOfHistory);
}

}  // namespace dt::simple_date_format
