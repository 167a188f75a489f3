// YQL's types. A value of each is a count of days, seconds or microseconds, and perhaps a zone.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "core/result.h"
#include "core/values.h"
#include "dialects/yql/zones.h"

namespace dt::yql {

enum class Type : uint8_t {
  kDate,
  kDatetime,
  kTimestamp,
  kTzDate,
  kTzDatetime,
  kTzTimestamp,
  kDate32,
  kDatetime64,
  kTimestamp64,
  kTzDate32,
  kTzDatetime64,
  kTzTimestamp64,
  kInterval,
  kInterval64,
  kTm,
  kTm64,
  kInstant,  // Not YQL's: what two dates of unrelated types are compared as.
};

enum class Unit : uint8_t { kDay, kSecond, kMicrosecond };

enum class Family : uint8_t {
  kUniversal,  // Counts from 1970 in UTC.
  kZoned,      // The same, with a zone to show it in.
  kInterval,
  kWallClock,  // Counts from 1970 on the clocks of its zone.
};

struct Traits {
  std::string_view name;
  Family family;
  Unit unit;
  bool wide;

  constexpr bool has_zone() const noexcept {
    return family == Family::kZoned || family == Family::kWallClock;
  }
};

inline constexpr std::array<Traits, 17> kTraits{{
    {"Date", Family::kUniversal, Unit::kDay, false},
    {"Datetime", Family::kUniversal, Unit::kSecond, false},
    {"Timestamp", Family::kUniversal, Unit::kMicrosecond, false},
    {"TzDate", Family::kZoned, Unit::kDay, false},
    {"TzDatetime", Family::kZoned, Unit::kSecond, false},
    {"TzTimestamp", Family::kZoned, Unit::kMicrosecond, false},
    {"Date32", Family::kUniversal, Unit::kDay, true},
    {"Datetime64", Family::kUniversal, Unit::kSecond, true},
    {"Timestamp64", Family::kUniversal, Unit::kMicrosecond, true},
    {"TzDate32", Family::kZoned, Unit::kDay, true},
    {"TzDatetime64", Family::kZoned, Unit::kSecond, true},
    {"TzTimestamp64", Family::kZoned, Unit::kMicrosecond, true},
    {"Interval", Family::kInterval, Unit::kMicrosecond, false},
    {"Interval64", Family::kInterval, Unit::kMicrosecond, true},
    {"TM", Family::kWallClock, Unit::kMicrosecond, false},
    {"TM64", Family::kWallClock, Unit::kMicrosecond, true},
    {"Instant", Family::kUniversal, Unit::kMicrosecond, true},
}};

constexpr const Traits& traits_of(Type type) noexcept { return kTraits[static_cast<size_t>(type)]; }

constexpr int64_t micros_per(Unit unit) noexcept {
  if (unit == Unit::kMicrosecond) return 1;
  return unit == Unit::kDay ? kMicrosPerDay : kMicrosPerSecond;
}

// Both ends are included.
struct Range {
  int64_t first;
  int64_t last;

  constexpr bool holds(Wide value) const noexcept { return value >= first && value <= last; }
};

// 1970-01-01 to 2105-12-31, or -144169-01-01 to 148107-12-31.
constexpr Range days_in_range(bool wide) noexcept {
  return wide ? Range{-53'375'809, 53'375'807} : Range{0, 49'672};
}

constexpr bool in_range(Instant instant, bool wide) noexcept {
  const auto [first, last] = days_in_range(wide);
  return instant.seconds >= first * kSecondsPerDay && instant.seconds < (last + 1) * kSecondsPerDay;
}

// The counts of each type. A wall clock can be up to a day ahead of UTC, or behind it.
inline constexpr auto kRanges = [] {
  std::array<Range, kTraits.size()> ranges{};
  for (size_t index = 0; index < ranges.size(); ++index) {
    const Traits& traits = kTraits[index];
    const Range days = days_in_range(traits.wide);
    const int64_t margin = traits.family == Family::kWallClock ? 1 : 0;
    const int64_t per_day = kMicrosPerDay / micros_per(traits.unit);
    const Range counts{(days.first - margin) * per_day, (days.last + margin + 1) * per_day - 1};
    ranges[index] = traits.family != Family::kInterval
                        ? counts
                        : Range{counts.first - counts.last, counts.last - counts.first};
  }
  return ranges;
}();

constexpr const Range& range_of(Type type) noexcept { return kRanges[static_cast<size_t>(type)]; }

// The count is in the type's range. A type without a zone has GMT.
struct Value {
  Type type;
  ZoneId zone;
  int64_t count;

  constexpr const Traits& traits() const noexcept { return traits_of(type); }
  constexpr int64_t micros() const noexcept { return count * micros_per(traits().unit); }

  constexpr bool operator==(const Value&) const = default;
};

// NULL if the count is out of range.
constexpr Result<Value> from_count(Type type, Wide count, ZoneId zone = ZoneId::kGmt) noexcept {
  if (!range_of(type).holds(count)) return kNull;
  return Value{type, traits_of(type).has_zone() ? zone : ZoneId::kGmt, static_cast<int64_t>(count)};
}

// Rounds down to the type's unit.
constexpr Result<Value> from_instant(Type type, Instant instant,
                                     ZoneId zone = ZoneId::kGmt) noexcept {
  switch (traits_of(type).unit) {
    case Unit::kDay: return from_count(type, floor_div(instant.seconds, kSecondsPerDay), zone);
    case Unit::kSecond: return from_count(type, instant.seconds, zone);
    default: return from_count(type, instant.total_micros(), zone);
  }
}

// The stored count on the time line. For a TzDate that is a midnight in UTC, not in its zone.
constexpr Instant stored_instant(Value value) noexcept {
  switch (value.traits().unit) {
    case Unit::kDay: return {value.count * kSecondsPerDay};
    case Unit::kSecond: return {value.count};
    default: return Instant::from_micros(value.count);
  }
}

// YQL has no year 0: its year -1 is the calendar's year 0.
constexpr int32_t to_yql_year(int32_t year) noexcept { return year > 0 ? year : year - 1; }
constexpr int64_t from_yql_year(int64_t year) noexcept { return year > 0 ? year : year + 1; }

}  // namespace dt::yql
