#include "dialects/spark/rebase.h"

#include "core/hybrid_calendar.h"

namespace dt::spark {

using simple_date_format::kStartOfHistory;
using simple_date_format::TimeZone;

Instant rebase_gregorian_to_julian(Instant instant, TimeZone zone) noexcept {
  if (instant >= kStartOfHistory) return instant;
  const WallTime wall = zone.zone().to_wall(instant);
  return zone.to_instant(combine(hybrid::from_proleptic(date_of(wall)), time_of(wall)));
}

Instant rebase_julian_to_gregorian(Instant instant, TimeZone zone) noexcept {
  if (instant >= kStartOfHistory) return instant;
  const WallTime shown = wall_at_offset(instant, zone.offset_at(instant));
  const WallTime wall = combine(hybrid::to_proleptic(date_of(shown)), time_of(shown));
  const Candidates offsets = zone.zone().offsets_at(wall);
  return instant_at_offset(wall, std::min(offsets.before, offsets.after));
}

}  // namespace dt::spark
