#include "dialects/yql/adjust.h"

#include <algorithm>
#include <cstdlib>

namespace dt::yql {
namespace {

// Longer than the widest range, and well within the calendar's.
constexpr int64_t kMostMonths = 12'000'000;

Result<Tm> moved_to(const Tm& tm, WallTime wall) { return checked({wall, tm.zone, tm.wide}); }

// The first day of the period that holds `date`, or of the one `later` periods on.
Date first_day(Date date, Period period, int32_t later) {
  if (period == Period::kDay) return {date.days + later};
  if (period == Period::kWeek) {
    return {weekday_on_or_before(date, kMonday).days + int64_t{7} * later};
  }
  const auto [year, month, day] = to_civil(date);
  if (period == Period::kYear) return to_date({year + later, 1, 1});
  if (period == Period::kMonth) return to_date(plus_months({year, month, 1}, later));
  return to_date(plus_months({year, 3 * quarter_of(month) - 2, 1}, int64_t{3} * later));
}

int64_t period_length(int64_t micros) {
  return std::clamp<int64_t>(std::abs(micros), 1, kMicrosPerDay);
}

WallTime round_down(WallTime wall, int64_t length) {
  return wall.plus_micros(-(time_of(wall).micros % length));
}

}  // namespace

Result<Tm> update(const Tm& tm, const Changes& changes) {
  const Fields old = Fields::of(tm.wall);
  const Fields fields{changes.year.value_or(old.year),
                      changes.month.value_or(old.month),
                      changes.day.value_or(old.day),
                      changes.hour.value_or(old.hour),
                      changes.minute.value_or(old.minute),
                      changes.second.value_or(old.second),
                      changes.microsecond.value_or(old.microsecond)};
  const std::optional<WallTime> wall = fields.to_wall();
  if (!wall) return kNull;
  return checked({*wall, changes.zone.value_or(tm.zone), tm.wide});
}

Result<Tm> shift_months(const Tm& tm, Wide months) {
  if (months < -kMostMonths || months > kMostMonths) return kNull;
  const Date date = to_date(plus_months(tm.civil(), static_cast<int64_t>(months)));
  return moved_to(tm, tm.wall.plus_seconds((date.days - tm.date().days) * kSecondsPerDay));
}

Result<Tm> start_of(const Tm& tm, Period period) {
  return moved_to(tm, midnight(first_day(tm.date(), period, 0)));
}

Result<Tm> end_of(const Tm& tm, Period period) {
  return moved_to(tm, midnight(first_day(tm.date(), period, 1)).plus_micros(-1));
}

Result<Tm> start_of(const Tm& tm, int64_t micros) {
  return moved_to(tm, round_down(tm.wall, period_length(micros)));
}

Result<Tm> end_of(const Tm& tm, int64_t micros) {
  const int64_t length = period_length(micros);
  const Tm end = TRY(moved_to(tm, round_down(tm.wall, length).plus_micros(length - 1)));
  return end.date() == tm.date() ? end : end_of(tm, Period::kDay);
}

}  // namespace dt::yql
