#include "dialects/simple_date_format/calendar_fields.h"

namespace dt::simple_date_format {
namespace {

// Before year 1, Java takes the weekday of the next 1 January from a year of the wrong era.
int32_t week_year_of(const pattern::Moment& moment) {
  const int32_t year = moment.civil.year;
  if (year > 0) return hybrid::year_week_of(moment.date, kUsWeeks).year;
  const int64_t days_left = hybrid::to_date({year + 1, 1, 1}).days - moment.date.days;
  const int32_t days_borrowed = weekday_of(hybrid::to_date({-year, 1, 1})) % kSunday;
  return days_left <= days_borrowed ? year + 1 : year;
}

}  // namespace

int64_t hybrid_value_of(pattern::Field field, const pattern::Moment& moment) noexcept {
  const Date date = moment.date;
  const auto first_of = [&](int32_t month) {
    return hybrid::to_date({moment.civil.year, month, 1});
  };
  using enum pattern::Field;
  switch (field) {
    case kDayOfYear: return date.days - first_of(1).days + 1;
    case kSevenDayBlock: return (date.days - first_of(moment.civil.month).days) / 7 + 1;
    case kUsWeekOfMonth: return week_since(first_of(moment.civil.month), date, kUsWeeks);
    case kUsWeek: return hybrid::year_week_of(date, kUsWeeks).week;
    case kUsWeekYear: return week_year_of(moment);
    default: return pattern::value_of(field, moment);
  }
}

}  // namespace dt::simple_date_format
