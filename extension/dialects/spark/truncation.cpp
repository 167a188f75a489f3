#include "dialects/spark/truncation.h"

#include "dialects/spark/shifts.h"

namespace dt::spark {
namespace {

constexpr ErrorKind kBadBucket{
    .sqlstate = sqlstate::kInvalidParameter,
    .message = "[DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE] the size of a bucket must be positive"};
constexpr ErrorKind kMixedBucket{
    .sqlstate = sqlstate::kInvalidParameter,
    .message =
        "[DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE] "
        "the size of a bucket cannot have both months and days or time"};

int64_t month_number(Instant instant, Zone zone) {
  const Civil civil = to_civil(date_of(zone.to_wall(instant)));
  return int64_t{civil.year} * 12 + civil.month;
}

Result<Instant> month_bucket(int64_t size, Instant instant, Instant origin, Zone zone) {
  const int64_t months =
      floor_div(month_number(instant, zone) - month_number(origin, zone), size) * size;
  const Instant start = TRY(within_range(plus_months(origin, months, zone)));
  return start <= instant ? start : within_range(plus_months(origin, months - size, zone));
}

Result<Instant> day_time_bucket(int64_t size, Instant instant, Instant origin, Zone zone) {
  const auto boundary = [&](Wide index) -> Result<Instant> {
    if (!fits_int64(index * size)) return kArithmeticOverflow("bucket");
    const auto micros = static_cast<int64_t>(index * size);
    if (size < kMicrosPerDay) return within_range(origin.plus_micros(micros));
    return add(origin, {.micros = micros}, zone);
  };
  const Wide distance = instant.total_micros() - origin.total_micros();
  if (!fits_int64(distance)) return kArithmeticOverflow("bucket");
  Wide index = floor_div(static_cast<int64_t>(distance), size);
  if (size >= kMicrosPerDay) {
    // Calendar days drift from the estimate by as much as the zone's offset has changed.
    while (TRY(boundary(index)) > instant) --index;
    while (TRY(boundary(index + 1)) <= instant) ++index;
  }
  return boundary(index);
}

}  // namespace

Instant truncate(Instant instant, Unit unit, Zone zone) noexcept {
  if (unit <= Unit::kSecond) {
    return {instant.seconds,
            static_cast<int32_t>(instant.micros - instant.micros % micros_in(unit))};
  }
  const int32_t offset = zone.offset_at(instant);
  const WallTime wall = wall_at_offset(instant, offset);
  WallTime start{};
  if (unit >= Unit::kDay) {
    start = midnight(truncate(date_of(wall), unit));
  } else {
    start.seconds = wall.seconds - (unit == Unit::kHour ? floor_mod(wall.seconds, kSecondsPerHour)
                                                        : floor_mod(wall.seconds, 60));
  }
  const Instant same_offset = instant_at_offset(start, offset);
  if (zone.offset_at(same_offset) == offset) return same_offset;
  return unit > Unit::kDay ? zone.start_of_day(date_of(start)) : zone.to_instant(start, offset);
}

Result<Instant> time_bucket(Interval size, Instant instant, Instant origin, Zone zone) noexcept {
  const Wide micros = Wide{size.days} * kMicrosPerDay + size.micros;
  if (size.months != 0 && micros != 0) return kMixedBucket();
  if (size.months > 0) return month_bucket(size.months, instant, origin, zone);
  if (micros <= 0) return kBadBucket();
  if (!fits_int64(micros)) return kArithmeticOverflow("bucket");
  return day_time_bucket(static_cast<int64_t>(micros), instant, origin, zone);
}

}  // namespace dt::spark
