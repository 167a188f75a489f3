// Dates, timestamps, times and intervals from their fields.
#pragma once

#include <optional>

#include "dialects/spark/numbers.h"

namespace dt::spark {

Result<Date> make_date(const Session& session, const Numeric& year, const Numeric& month,
                       const Numeric& day) noexcept;

// Second 60 is the start of the next minute.
Result<WallTime> make_wall_time(const Session& session, const Numeric& year, const Numeric& month,
                                const Numeric& day, const Numeric& hour, const Numeric& minute,
                                const Numeric& second) noexcept;

// A bad field is an error, with or without ANSI.
Result<TimeOfDay> make_time(const Session& session, const Numeric& hour, const Numeric& minute,
                            const Numeric& second) noexcept;

// A missing part is zero.
using Part = std::optional<Numeric>;

Result<Interval> make_interval(const Session& session, const Part& years, const Part& months,
                               const Part& weeks, const Part& days, const Part& hours,
                               const Part& minutes, const Part& seconds) noexcept;
Result<Interval> make_ym_interval(const Session& session, const Part& years,
                                  const Part& months) noexcept;
Result<Interval> make_dt_interval(const Session& session, const Part& days, const Part& hours,
                                  const Part& minutes, const Part& seconds) noexcept;

// A day-time interval: whole days, and less than a day with the same sign.
Result<Interval> day_time_interval(Wide micros) noexcept;

}  // namespace dt::spark
