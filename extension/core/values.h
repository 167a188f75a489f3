// The values that every layer passes around. All count from 1970-01-01 and have room for far more
// than PostgreSQL's range, so that arithmetic is checked once, when a result is stored.
#pragma once

#include <compare>
#include <cstdint>
#include <string_view>

#include "core/arithmetic.h"

namespace dt {

inline constexpr int64_t kSecondsPerMinute = 60;
inline constexpr int64_t kSecondsPerHour = 3600;
inline constexpr int64_t kSecondsPerDay = 86'400;
inline constexpr int64_t kMicrosPerMilli = 1000;
inline constexpr int64_t kMicrosPerSecond = 1'000'000;
inline constexpr int64_t kMicrosPerMinute = kSecondsPerMinute * kMicrosPerSecond;
inline constexpr int64_t kMicrosPerHour = kSecondsPerHour * kMicrosPerSecond;
inline constexpr int64_t kMicrosPerDay = kSecondsPerDay * kMicrosPerSecond;

struct Date {
  int64_t days;

  constexpr auto operator<=>(const Date&) const = default;
};

// Since midnight, below kMicrosPerDay.
struct TimeOfDay {
  int64_t micros;

  constexpr auto operator<=>(const TimeOfDay&) const = default;
};

template <typename Clock>
struct TimePoint {
  int64_t seconds;
  int32_t micros = 0;  // 0 to 999,999, also before 1970.

  static constexpr TimePoint from_micros(int64_t total) noexcept {
    return {floor_div(total, kMicrosPerSecond),
            static_cast<int32_t>(floor_mod(total, kMicrosPerSecond))};
  }
  constexpr Wide total_micros() const noexcept { return Wide{seconds} * kMicrosPerSecond + micros; }

  constexpr TimePoint plus_seconds(int64_t count) const noexcept {
    return {seconds + count, micros};
  }
  constexpr TimePoint plus_micros(int64_t count) const noexcept {
    const int64_t fraction = micros + count % kMicrosPerSecond;
    return from_micros(fraction).plus_seconds(seconds + count / kMicrosPerSecond);
  }

  constexpr auto operator<=>(const TimePoint&) const = default;
};

// A point on the world's time line.
using Instant = TimePoint<struct UniversalClock>;
// What a clock and a calendar show, in no particular zone.
using WallTime = TimePoint<struct WallClock>;

constexpr Date date_of(WallTime wall) noexcept { return {floor_div(wall.seconds, kSecondsPerDay)}; }

constexpr TimeOfDay time_of(WallTime wall) noexcept {
  return {floor_mod(wall.seconds, kSecondsPerDay) * kMicrosPerSecond + wall.micros};
}

constexpr WallTime midnight(Date date) noexcept { return {date.days * kSecondsPerDay}; }

constexpr WallTime combine(Date date, TimeOfDay time) noexcept {
  return WallTime::from_micros(time.micros).plus_seconds(date.days * kSecondsPerDay);
}

// `offset` is in seconds east of Greenwich.
constexpr WallTime wall_at_offset(Instant instant, int32_t offset) noexcept {
  return {instant.seconds + offset, instant.micros};
}
constexpr Instant instant_at_offset(WallTime wall, int32_t offset) noexcept {
  return {wall.seconds - offset, wall.micros};
}

// PostgreSQL's interval: three parts that do not convert into each other.
struct Interval {
  int32_t months = 0;
  int32_t days = 0;
  int64_t micros = 0;

  constexpr bool operator==(const Interval&) const = default;
};

// A text argument in UTF-8, and what the query says about it.
struct Text {
  enum class Origin : uint8_t { kRow, kParameter, kConstant };

  std::string_view bytes;
  Origin origin = Origin::kRow;
};

// A numeric argument as PostgreSQL prints it: "-12.500", "NaN" or "Infinity".
struct Decimal {
  std::string_view digits;
};

// A numeric result: {1500, 3} is 1.500.
struct FixedPoint {
  int64_t units;
  int scale;
};

}  // namespace dt
