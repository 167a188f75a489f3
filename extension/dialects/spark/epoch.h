// Timestamps and times to and from counts of seconds, milliseconds and microseconds.
#pragma once

#include "dialects/spark/casts.h"
#include "dialects/spark/numbers.h"

namespace dt::spark {

// `count` units of `unit` microseconds after 1970.
Result<Instant> instant_from_count(int64_t count, int64_t unit) noexcept;

// The cast of a number of seconds. It stops at the ends of Spark's range, as Spark does.
Result<Instant> cast_seconds_to_instant(const Session& session, const Numeric& seconds);

// Unlike the cast, this refuses a decimal with more than six places and an integer too large.
Result<Instant> timestamp_seconds(const Numeric& seconds) noexcept;

// Rounded down.
Result<int64_t> count_since_epoch(Instant instant, int64_t unit) noexcept;

Result<TimeOfDay> time_from_count(int64_t count, int64_t unit) noexcept;
Result<TimeOfDay> time_from_seconds(const Numeric& seconds) noexcept;

}  // namespace dt::spark
