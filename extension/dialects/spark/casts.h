// Spark's casts among dates, timestamps, times and text. Functions use them for their arguments.
#pragma once

#include <variant>

#include "core/values.h"
#include "dialects/spark/session.h"

namespace dt::spark {

// What Spark takes wherever it wants a date or a timestamp.
using Temporal = std::variant<Instant, Date, WallTime, Text>;
using TemporalOrTime = std::variant<Instant, Date, WallTime, Text, TimeOfDay>;
using TimeOrText = std::variant<TimeOfDay, Text>;

// Spark counts microseconds since 1970 in 64 bits, and raises an error when a result leaves them.
inline constexpr ErrorKind kOverflow{.sqlstate = sqlstate::kDatetimeOverflow,
                                     .message = "[DATETIME_OVERFLOW] the {0} is out of range"};
inline constexpr ErrorKind kArithmeticOverflow{
    .sqlstate = sqlstate::kDatetimeOverflow,
    .message = "[ARITHMETIC_OVERFLOW] the {0} is out of range"};

template <typename Point>
Result<Point> within_range(Point point) noexcept {
  if (!fits_int64(point.total_micros())) return kOverflow("timestamp");
  return point;
}

// And days in 32 bits.
inline Result<Date> within_range(Date date) noexcept {
  if (!fits_int32(date.days)) return kArithmeticOverflow("date");
  return date;
}

// The five special words count only in a constant or a parameter, and only with a clock.
Result<Instant> cast_to_instant(const Session& session, const Text& text);
Result<WallTime> cast_to_wall_time(const Session& session, Text text);
Result<Date> cast_to_date(const Session& session, Text text);
Result<TimeOfDay> cast_to_time(const Session& session, Text text) noexcept;

// These take a Temporal, or any variant that holds one of its four kinds.
template <typename Variant>
[[gnu::always_inline]] inline Result<Instant> as_instant(const Session& session,
                                                         const Variant& value) {
  if (const auto* instant = std::get_if<Instant>(&value)) {
    // By its fields, as it was just stored: one wide load would wait for both stores.
    return Instant{instant->seconds, instant->micros};
  }
  if (const auto* date = std::get_if<Date>(&value)) {
    return within_range(session.zone.start_of_day(*date));
  }
  if (const auto* wall = std::get_if<WallTime>(&value)) {
    return within_range(session.zone.to_instant(*wall));
  }
  return cast_to_instant(session, std::get<Text>(value));
}

template <typename Variant>
[[gnu::always_inline]] inline Result<WallTime> as_wall_time(const Session& session,
                                                            const Variant& value) {
  if (const auto* instant = std::get_if<Instant>(&value)) {
    return within_range(session.zone.to_wall(*instant));
  }
  if (const auto* date = std::get_if<Date>(&value)) return within_range(midnight(*date));
  if (const auto* wall = std::get_if<WallTime>(&value)) return *wall;
  return cast_to_wall_time(session, std::get<Text>(value));
}

template <typename Variant>
[[gnu::always_inline]] inline Result<Date> as_date(const Session& session, const Variant& value) {
  if (const auto* instant = std::get_if<Instant>(&value)) {
    return date_of(session.zone.to_wall(*instant));
  }
  if (const auto* date = std::get_if<Date>(&value)) return *date;
  if (const auto* wall = std::get_if<WallTime>(&value)) return date_of(*wall);
  return cast_to_date(session, std::get<Text>(value));
}

inline Result<TimeOfDay> as_time(const Session& session, const TimeOrText& value) {
  if (const auto* time = std::get_if<TimeOfDay>(&value)) return *time;
  return cast_to_time(session, std::get<Text>(value));
}

// What the session's clocks show. Unlike the cast to a wall time, this heeds a zone in text.
template <typename Variant>
[[gnu::always_inline]] inline Result<WallTime> as_local(const Session& session,
                                                        const Variant& value) {
  if (const auto* wall = std::get_if<WallTime>(&value)) return *wall;
  return session.zone.to_wall(TRY(as_instant(session, value)));
}

}  // namespace dt::spark
