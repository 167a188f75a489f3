// The calendar of java.util.GregorianCalendar: Julian until 1582-10-04, and Gregorian from the
// next day, which is 1582-10-15. Years are astronomical and within kMostYears.
#pragma once

#include <cstdint>

#include "core/calendar.h"

namespace dt::julian {

inline constexpr int64_t kDaysPerFourYears = 1461;
// The Gregorian years 1 to 4 have their leap day where any four Julian years have theirs.
inline constexpr Date kModelStart = dt::to_date({1, 1, 1});
inline constexpr Date kStartOfYearOne{kModelStart.days - 2};

// A day past the month's end runs on into the next month.
constexpr Date to_date(Civil civil) noexcept {
  const int64_t blocks = floor_div(civil.year - 1, 4);
  const Date model = dt::to_date({floor_mod(civil.year - 1, 4) + 1, civil.month, civil.day});
  return {kStartOfYearOne.days + blocks * kDaysPerFourYears + model.days - kModelStart.days};
}

constexpr Civil to_civil(Date date) noexcept {
  const int64_t days = date.days - kStartOfYearOne.days;
  Civil civil = dt::to_civil({kModelStart.days + floor_mod(days, kDaysPerFourYears)});
  civil.year += static_cast<int32_t>(4 * floor_div(days, kDaysPerFourYears));
  return civil;
}

}  // namespace dt::julian

namespace dt::hybrid {

inline constexpr Civil kFirstGregorianDay{1582, 10, 15};
inline constexpr Date kCutover = dt::to_date(kFirstGregorianDay);

constexpr Civil to_civil(Date date) noexcept {
  return date >= kCutover ? dt::to_civil(date) : julian::to_civil(date);
}

// The ten days that were left out are taken as Julian: 1582-10-05 gives the cutover.
constexpr Date to_date(Civil civil) noexcept {
  return civil >= kFirstGregorianDay ? dt::to_date(civil) : julian::to_date(civil);
}

// A whole week belongs to one year. 1582 is ten days short, so its weeks are fewer.
constexpr YearWeek year_week_of(Date date, WeekRule rule) noexcept {
  const Date start = weekday_on_or_before(date, rule.first_weekday);
  const int32_t year = hybrid::to_civil({start.days + 7 - rule.fewest_days}).year;
  return {year, week_since(hybrid::to_date({year, 1, 1}), date, rule)};
}

// The day that has in this calendar the year, month and day that `date` has in the proleptic one.
// The ten days that it lacks all give the cutover.
constexpr Date from_proleptic(Date date) noexcept {
  return date >= kCutover ? date : std::min(julian::to_date(dt::to_civil(date)), kCutover);
}

// The reverse. A 29 February that is Julian only gives 1 March.
constexpr Date to_proleptic(Date date) noexcept {
  return date >= kCutover ? date : dt::to_date(julian::to_civil(date));
}

}  // namespace dt::hybrid
