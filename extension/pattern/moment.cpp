#include "pattern/moment.h"

namespace dt::pattern {

int64_t value_of(Field field, const Moment& moment) noexcept {
  const auto& [year, month, day] = moment.civil;
  const auto& [hour, minute, second] = moment.clock;
  const Date date = moment.date;
  using enum Field;
  switch (field) {
    case kEra: return year > 0 ? 1 : 0;
    case kYear: return year;
    case kYearOfEra: return year > 0 ? year : 1 - year;
    case kCentury: return floor_div(year, 100);
    case kQuarter: return quarter_of(month);
    case kMonth: return month;
    case kDay: return day;
    case kDayOfYear: return day_of_year(moment.civil);
    case kModifiedJulianDay: return date.days - kModifiedJulianEpoch.days;
    case kWeekday: return weekday_of(date);
    case kWeekdayFromZero: return weekday_of(date) % 7;
    case kUsWeekday: return weekday_of(date) % 7 + 1;
    case kIsoWeekYear: return year_week_of(date, kIsoWeeks).year;
    case kIsoWeek: return year_week_of(date, kIsoWeeks).week;
    case kUsWeekYear: return year_week_of(date, kUsWeeks).year;
    case kUsWeek: return year_week_of(date, kUsWeeks).week;
    case kUsWeekOfMonth: return week_since({date.days - day + 1}, date, kUsWeeks);
    case kSundayWeek: return week_since(to_date({year, 1, 1}), date, {kSunday, 7});
    case kMondayWeek: return week_since(to_date({year, 1, 1}), date, {kMonday, 7});
    case kSevenDayBlock: return (day + 6) / 7;
    case kDayOfBlock: return (day - 1) % 7 + 1;
    case kHalfDay: return hour / 12;
    case kHour: return hour;
    case kClockHour: return (hour + 23) % 24 + 1;
    case kHalfDayHour: return hour % 12;
    case kHalfDayClockHour: return (hour + 11) % 12 + 1;
    case kMinute: return minute;
    case kSecond: return second;
    case kMillisecond: return moment.micros / 1000;
    case kNanosecond: return int64_t{moment.micros} * 1000;
    case kEpochSecond: return moment.instant().seconds;
    case kOffset: return moment.offset;
    case kNone:
    case kZone: break;
  }
  return 0;
}

}  // namespace dt::pattern
