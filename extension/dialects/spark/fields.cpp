#include "dialects/spark/fields.h"

namespace dt::spark {

Result<FixedPoint> part_of(Interval interval, DatePart part, std::string_view word) noexcept {
  const bool has_months = interval.months != 0;
  const bool has_time = interval.days != 0 || interval.micros != 0;
  if (part == DatePart::kYear || part == DatePart::kMonth) {
    if (has_time && !has_months) return kInvalidField(word, "a day-time interval");
    return FixedPoint{part == DatePart::kYear ? interval.months / 12 : interval.months % 12, 0};
  }
  if (part != DatePart::kDay && !is_time_part(part)) return kInvalidField(word, "an interval");
  if (has_months && !has_time) return kInvalidField(word, "a year-month interval");
  if (part == DatePart::kDay) return FixedPoint{interval.days + interval.micros / kMicrosPerDay, 0};
  return clock_part_of(interval.micros, part);
}

}  // namespace dt::spark
