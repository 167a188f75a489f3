#include "dialects/simple_date_format/calendar_fields.h"

namespace dt::simple_date_format {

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
    case kUsWeekYear: return hybrid::year_week_of(date, kUsWeeks).year;
    default: return pattern::value_of(field, moment);
  }
}

}  // namespace dt::simple_date_format
