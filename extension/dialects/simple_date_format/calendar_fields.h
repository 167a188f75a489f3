// The fields of a moment in the hybrid calendar.
#pragma once

#include <cstdint>

#include "core/hybrid_calendar.h"
#include "dialects/simple_date_format/time_zone.h"
#include "pattern/moment.h"

namespace dt::simple_date_format {

inline pattern::Moment hybrid_moment(WallTime wall, Zone zone = Zone(),
                                     int32_t offset = 0) noexcept {
  pattern::Moment moment = pattern::Moment::of(wall, zone, offset);
  if (moment.date < hybrid::kCutover) [[unlikely]] {
    moment.civil = julian::to_civil(moment.date);
  }
  return moment;
}

inline pattern::Moment hybrid_moment(Instant instant, TimeZone zone) noexcept {
  const int32_t offset = zone.offset_at(instant);
  return hybrid_moment(wall_at_offset(instant, offset), zone.zone(), offset);
}

// Like pattern::value_of, but days and weeks are counted from the first day of the hybrid year or
// month: 1582-10-15 is day 278 of its year, and the first Friday of its month.
int64_t hybrid_value_of(pattern::Field field, const pattern::Moment& moment) noexcept;

}  // namespace dt::simple_date_format
