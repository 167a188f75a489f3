// The proleptic Gregorian calendar. Years are astronomical (0 is 1 BC) and within kMostYears.
#pragma once

#include <algorithm>
#include <cstdint>

#include "core/values.h"

namespace dt {

inline constexpr int32_t kMostYears = 1'000'000'000;
// The calendar, weekdays included, repeats after 400 years.
inline constexpr int64_t kDaysPerCycle = 146'097;

struct Civil {
  int32_t year;
  int32_t month;
  int32_t day;

  constexpr auto operator<=>(const Civil&) const = default;
};

struct Clock {
  int32_t hour;
  int32_t minute;
  int32_t second;
};

constexpr bool is_leap_year(int64_t year) noexcept {
  return (year & (year % 100 == 0 ? 15 : 3)) == 0;
}

constexpr int32_t days_in_year(int64_t year) noexcept { return is_leap_year(year) ? 366 : 365; }

constexpr int32_t days_in_month(int64_t year, int32_t month) noexcept {
  // Two bits for each month hold its days past 28. A branch here would be hard to predict.
  const uint32_t lengths = 0x3BBEECC + (is_leap_year(year) ? 0x10 : 0);
  return 28 + static_cast<int32_t>(lengths >> 2 * month & 3);
}

constexpr bool is_valid_date(int64_t year, int64_t month, int64_t day) noexcept {
  return year > -kMostYears && year < kMostYears && month >= 1 && month <= 12 && day >= 1 &&
         day <= days_in_month(year, static_cast<int32_t>(month));
}

// For parts that are not negative.
constexpr bool is_valid_clock(Clock clock) noexcept {
  return clock.hour < 24 && clock.minute < 60 && clock.second < 60;
}

// The two conversions use the affine functions of Neri and Schneider (2022). They count from a
// 1 March so long ago that every value is positive and the leap day ends its year.
namespace detail {
inline constexpr int64_t kCyclesBeforeYearZero = 3'000'000;
inline constexpr int64_t kYearShift = 400 * kCyclesBeforeYearZero;
inline constexpr int64_t kDayShift = 719'468 + kDaysPerCycle * kCyclesBeforeYearZero;
}  // namespace detail

// A day past the month's end runs on into the next month.
constexpr Date to_date(Civil civil) noexcept {
  const uint32_t before_march = civil.month <= 2 ? 1 : 0;
  const auto year = static_cast<uint64_t>(civil.year + detail::kYearShift - before_march);
  const uint32_t month = static_cast<uint32_t>(civil.month) + 12 * before_march;
  const uint64_t centuries = static_cast<uint32_t>(year) / 100;
  const uint64_t days = 1461 * year / 4 - centuries + centuries / 4 + (979 * month - 2919) / 32;
  return {static_cast<int64_t>(days) + civil.day - 1 - detail::kDayShift};
}

constexpr Civil to_civil(Date date) noexcept {
  const uint64_t quarter_days = 4 * static_cast<uint64_t>(date.days + detail::kDayShift) + 3;
  const uint64_t centuries = quarter_days / kDaysPerCycle;
  const uint64_t scaled_years = 2'939'745 * ((quarter_days % kDaysPerCycle) | 3);
  const uint32_t days_since_march = static_cast<uint32_t>(scaled_years) / (4 * 2'939'745);
  const uint32_t scaled_months = 2141 * days_since_march + 197'913;
  const uint32_t next_year = days_since_march >= 306 ? 1 : 0;
  const auto year = static_cast<int64_t>(100 * centuries + (scaled_years >> 32) + next_year);
  return {static_cast<int32_t>(year - detail::kYearShift),
          static_cast<int32_t>((scaled_months >> 16) - 12 * next_year),
          static_cast<int32_t>((scaled_months & 0xFFFF) / 2141 + 1)};
}

constexpr Clock to_clock(int64_t second_of_day) noexcept {
  const auto seconds = static_cast<uint32_t>(second_of_day);
  return {static_cast<int32_t>(seconds / 3600), static_cast<int32_t>(seconds / 60 % 60),
          static_cast<int32_t>(seconds % 60)};
}

constexpr Clock clock_of(WallTime wall) noexcept {
  return to_clock(floor_mod(wall.seconds, kSecondsPerDay));
}

constexpr int64_t seconds_of(Clock clock) noexcept {
  return clock.hour * kSecondsPerHour + clock.minute * kSecondsPerMinute + clock.second;
}

constexpr WallTime to_wall(Civil civil, Clock clock, int32_t micros = 0) noexcept {
  return {to_date(civil).days * kSecondsPerDay + seconds_of(clock), micros};
}

inline constexpr int32_t kMonday = 1;
inline constexpr int32_t kSunday = 7;

// Monday is 1 and Sunday 7.
constexpr int32_t weekday_of(Date date) noexcept {
  return static_cast<int32_t>(static_cast<uint64_t>(date.days + detail::kDayShift + 2) % 7) + 1;
}

constexpr Date weekday_on_or_before(Date date, int32_t weekday) noexcept {
  return {date.days - floor_mod(weekday_of(date) - weekday, 7)};
}

constexpr Date weekday_on_or_after(Date date, int32_t weekday) noexcept {
  return weekday_on_or_before({date.days + 6}, weekday);
}

constexpr int32_t quarter_of(int32_t month) noexcept { return (month + 2) / 3; }

// 1 January is 1.
constexpr int32_t day_of_year(Civil civil) noexcept {
  return static_cast<int32_t>(to_date(civil).days - to_date({civil.year, 1, 1}).days) + 1;
}

// Keeps the day where the month has it: 31 January and one month is the end of February.
constexpr Civil plus_months(Civil civil, int64_t months) noexcept {
  const int64_t total = int64_t{civil.year} * 12 + civil.month - 1 + months;
  const auto year = static_cast<int32_t>(floor_div(total, 12));
  const auto month = static_cast<int32_t>(floor_mod(total, 12)) + 1;
  return {year, month, std::min(civil.day, days_in_month(year, month))};
}

// Week 1 is the first week that has `fewest_days` of its days in the year or month.
struct WeekRule {
  int32_t first_weekday;
  int32_t fewest_days;
};
inline constexpr WeekRule kIsoWeeks{kMonday, 4};
inline constexpr WeekRule kUsWeeks{kSunday, 1};

// Where week 1 starts, for the year or month that starts on `first_day`.
constexpr Date start_of_week_one(Date first_day, WeekRule rule) noexcept {
  return weekday_on_or_before({first_day.days + rule.fewest_days - 1}, rule.first_weekday);
}

// 0 for the days before week 1.
constexpr int32_t week_since(Date first_day, Date date, WeekRule rule) noexcept {
  return static_cast<int32_t>((date.days - start_of_week_one(first_day, rule).days + 7) / 7);
}

struct YearWeek {
  int32_t year;
  int32_t week;
};

// A whole week belongs to one year: 2021-01-01 is in ISO week 53 of 2020.
constexpr YearWeek year_week_of(Date date, WeekRule rule) noexcept {
  const Date start = weekday_on_or_before(date, rule.first_weekday);
  const Civil deciding_day = to_civil({start.days + 7 - rule.fewest_days});
  return {deciding_day.year, (day_of_year(deciding_day) + 6) / 7};
}

}  // namespace dt
