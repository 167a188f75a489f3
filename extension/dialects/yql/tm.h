// Resource<TM> and Resource<TM64>, and the ways in and out of them.
#pragma once

#include <cstdint>
#include <optional>

#include "core/calendar.h"
#include "dialects/yql/types.h"

namespace dt::yql {

// What the clocks of a zone show. It has no offset, so it may be a time that they skip or repeat.
struct Tm {
  WallTime wall;
  ZoneId zone;
  bool wide;

  constexpr Date date() const noexcept { return date_of(wall); }
  constexpr Civil civil() const noexcept { return to_civil(date()); }

  // As a value of the type TM or TM64, and back.
  constexpr Value to_value() const noexcept {
    return {wide ? Type::kTm64 : Type::kTm, zone, wall.seconds * kMicrosPerSecond + wall.micros};
  }
  static constexpr Tm of(Value value) noexcept {
    return {WallTime::from_micros(value.count), value.zone, value.type == Type::kTm64};
  }
};

// A date and a time as a user writes them, not yet checked.
struct Fields {
  int64_t year = 1970;  // YQL's.
  int64_t month = 1;
  int64_t day = 1;
  int64_t hour = 0;
  int64_t minute = 0;
  int64_t second = 0;
  int64_t microsecond = 0;

  static Fields of(WallTime wall) noexcept;

  // Empty if there is no such date or time.
  std::optional<WallTime> to_wall() const noexcept;
};

// The offset in force before the transition: a skipped time moves forward, and a repeated one is
// the earlier instant.
Result<Instant> instant_of(const Tm& tm);

// `tm`, or NULL if its instant is out of range.
Result<Tm> checked(const Tm& tm);

// `tm`, or NULL if no instant in range splits into it. For one that is read back from outside.
Result<Tm> checked_either_way(const Tm& tm);

// Of any value but an interval.
[[gnu::always_inline]] inline Result<Tm> split(Value value) {
  const Traits& traits = value.traits();
  const Zone zone = TRY(rules_of(value.zone));
  if (traits.family == Family::kWallClock) return Tm::of(value);
  const Instant instant = stored_instant(value);
  if (traits.unit != Unit::kDay) return Tm{zone.to_wall(instant), value.zone, traits.wide};
  // A TzDate stores the UTC day in which its local day starts.
  const Date date = date_of(zone.to_wall(instant.plus_seconds(kSecondsPerDay - 1)));
  return Tm{midnight(date), value.zone, traits.wide};
}

// NULL if `target` cannot hold the instant. A Date is the date in UTC, and a TzDate the local one.
Result<Value> make_or_null(Type target, const Tm& tm);

// The same, but a TzDate that is out of range is an error.
Result<Value> make(Type target, const Tm& tm);

}  // namespace dt::yql
