#include "dialects/databend/fields.h"

#include <algorithm>

namespace dt::databend {
namespace {

using enum pattern::Field;
using pattern::Field;
using pattern::Moment;

// chrono's range.
constexpr int64_t kFirstYear = -262'143;
constexpr int64_t kLastYear = 262'142;

constexpr const char* kYearOutOfRange = "the year is out of range";
constexpr const char* kContradiction = "this field contradicts the others";
constexpr const char* kIncomplete = "the fields do not name one day";

constexpr bool is_in_range(int64_t year) { return year >= kFirstYear && year <= kLastYear; }

// The value of kYear or kIsoWeekYear. Two digits alone stand for 1970 to 2069.
std::optional<int64_t> year_of(const Fields& fields, Field field) {
  if (fields.whole.has(field)) return fields.whole[field];
  if (!fields.in_century.has(field)) return std::nullopt;
  const int64_t digits = fields.in_century[field];
  const int64_t century = digits < 70 ? 20 : 19;
  return 100 * (field == kYear ? fields.whole.get(kCentury, century) : century) + digits;
}

bool has_bare_century(const Fields& fields) {
  return fields.whole.has(kCentury) && !year_of(fields, kYear);
}

Match<Date> calendar_date(const FieldValues& values, int64_t year, int64_t month, int64_t day) {
  if (!is_in_range(year)) return values.fault(kYear, kYearOutOfRange);
  if (!is_valid_date(year, month, day)) return values.fault(kDay, "the month has no such day");
  return to_date(
      {static_cast<int32_t>(year), static_cast<int32_t>(month), static_cast<int32_t>(day)});
}

// The day that a year and kDayOfYear, or a year, a week and kWeekday give.
Match<Date> counted_date(const FieldValues& values, int64_t year, Field counter) {
  const Field year_field = counter == kIsoWeek ? kIsoWeekYear : kYear;
  if (!is_in_range(year)) return values.fault(year_field, kYearOutOfRange);
  Date date = to_date({static_cast<int32_t>(year), 1, 1});
  if (counter == kDayOfYear) {
    date.days += values[counter] - 1;
  } else {
    const WeekRule rule =
        counter == kIsoWeek ? kIsoWeeks : WeekRule{counter == kSundayWeek ? kSunday : kMonday, 7};
    date.days = start_of_week_one(date, rule).days + 7 * (values[counter] - 1) +
                floor_mod(values[kWeekday] - rule.first_weekday, 7);
  }
  if (value_of(year_field, Moment::of(midnight(date))) == year) return date;
  return values.fault(counter, "the year has no such day");
}

// The day that the first complete group of fields names, or nothing if no group is complete.
std::optional<Match<Date>> named_date(const Fields& fields) {
  const FieldValues& values = fields.whole;
  if (const std::optional<int64_t> year = year_of(fields, kYear)) {
    if (values.has(kMonth) && values.has(kDay)) {
      return calendar_date(values, *year, values[kMonth], values[kDay]);
    }
    if (values.has(kDayOfYear)) return counted_date(values, *year, kDayOfYear);
    for (const Field week : {kSundayWeek, kMondayWeek}) {
      if (values.has(week) && values.has(kWeekday)) return counted_date(values, *year, week);
    }
  }
  const std::optional<int64_t> year = year_of(fields, kIsoWeekYear);
  if (!year || !values.has(kIsoWeek) || !values.has(kWeekday)) return std::nullopt;
  return counted_date(values, *year, kIsoWeek);
}

// The first day that the year, month and day allow. Other counts of days cannot be completed.
Match<Date> completed_date(const Fields& fields) {
  const FieldValues& values = fields.whole;
  for (const Field field : {kDayOfYear, kSundayWeek, kMondayWeek, kIsoWeek, kIsoWeekYear}) {
    if (values.has(field) || fields.in_century.has(field)) return values.fault(field, kIncomplete);
  }
  const int64_t first_year = values.has(kCentury) ? 100 * values[kCentury] : 1970;
  return calendar_date(values, year_of(fields, kYear).value_or(first_year),
                       values.get(kMonth, 3 * values.get(kQuarter, 1) - 2), values.get(kDay, 1));
}

// Checks the fields that `chosen` picks against the moment that they should describe.
template <typename Choose>
Match<Done> verify(const Fields& fields, const Moment& moment, const Choose& chosen) {
  const auto differs = [&](Field field) {
    return chosen(field) && value_of(field, moment) != fields.whole[field];
  };
  const auto digits_differ = [&](Field field) {
    const int64_t year = value_of(field, moment);
    return year < 0 || year % 100 != fields.in_century[field];
  };
  if (const auto field = fields.whole.find(differs)) {
    return fields.whole.fault(*field, kContradiction);
  }
  if (const auto field = fields.in_century.find(digits_differ)) {
    return fields.in_century.fault(*field, kContradiction);
  }
  return Done{};
}

Match<Date> verified(const Fields& fields, Date date) {
  TRY(verify(fields, Moment::of(midnight(date)), pattern::is_date_field));
  return date;
}

Match<Date> date_or_default(const Fields& fields) {
  if (const std::optional<Match<Date>> date = named_date(fields)) {
    return verified(fields, TRY(*date));
  }
  return completed_date(fields);
}

Clock clock_or_default(const FieldValues& values) {
  // Without AM or PM, 12 on the 12-hour clock is noon.
  const int64_t half_day = values.get(kHalfDay, values.get(kHalfDayHour, 1) == 0 ? 1 : 0);
  return {static_cast<int32_t>(12 * half_day + values.get(kHalfDayHour, 0)),
          static_cast<int32_t>(values.get(kMinute, 0)),
          static_cast<int32_t>(std::min<int64_t>(values.get(kSecond, 0), 59))};
}

// Fields that name a time without the help of %s must name that of `moment`, though they take
// the second to be 0 and two digits of a year to be near 2000.
Match<Done> verify_alone(const Fields& fields, const Moment& moment) {
  const FieldValues& values = fields.whole;
  if (!named_date(fields) || has_bare_century(fields)) return Done{};
  const Date date = TRY(resolve_date(fields));
  const bool has_time = values.has(kMinute) && values.has(kHalfDay) && values.has(kHalfDayHour) &&
                        (values.has(kSecond) || !values.has(kNanosecond));
  if (has_time && (date != moment.date || (!values.has(kSecond) && moment.clock.second != 0))) {
    return values.fault(kEpochSecond, kContradiction);
  }
  return Done{};
}

// %s fixes the instant, and the other fields only have to agree with it.
Match<Reading> from_epoch_second(const Fields& fields, Zone zone, Reading reading) {
  const FieldValues& values = fields.whole;
  Instant instant{values[kEpochSecond], reading.wall.micros};
  if (instant.seconds < midnight(to_date({kFirstYear, 1, 1})).seconds ||
      instant.seconds >= midnight(to_date({kLastYear + 1, 1, 1})).seconds) {
    return values.fault(kEpochSecond, kYearOutOfRange);
  }
  if (reading.offset) zone = Zone(*reading.offset);
  if (reading.leap_second && clock_of(zone.to_wall(instant)).second == 0) --instant.seconds;

  const Moment moment = Moment::of(instant, zone);
  if (reading.leap_second && moment.clock.second != 59) {
    return values.fault(kSecond, kContradiction);
  }
  TRY(verify_alone(fields, moment));
  TRY(verify(fields, moment, [&](Field field) {
    return field == kSecond ? !reading.leap_second : field < kSecond;
  }));
  return Reading{wall_at_offset(instant, moment.offset), moment.offset, reading.leap_second};
}

}  // namespace

Match<Date> resolve_date(const Fields& fields) noexcept {
  const std::optional<Match<Date>> date = named_date(fields);
  if (!date || has_bare_century(fields)) return fields.whole.fault(kCentury, kIncomplete);
  return verified(fields, TRY(*date));
}

Match<Reading> resolve_timestamp(const Fields& fields, Zone zone) noexcept {
  const FieldValues& values = fields.whole;
  Reading reading{.wall = {0, static_cast<int32_t>(values.get(kNanosecond, 0) / 1000)},
                  .offset = std::nullopt,
                  .leap_second = values.get(kSecond, 0) == 60};
  if (values.has(kOffset)) {
    if (std::abs(values[kOffset]) >= kSecondsPerDay) {
      return values.fault(kOffset, "the offset is a day or more");
    }
    reading.offset = static_cast<int32_t>(values[kOffset]);
  }
  if (values.has(kEpochSecond)) return from_epoch_second(fields, zone, reading);

  const Date date = TRY(date_or_default(fields));
  reading.wall.seconds = midnight(date).seconds + seconds_of(clock_or_default(values));
  return reading;
}

}  // namespace dt::databend
