#include "dialects/simple_date_format/resolve.h"

#include <algorithm>

#include "dialects/simple_date_format/calendar_fields.h"

namespace dt::simple_date_format {
namespace {

using pattern::Element;
using pattern::Field;
using pattern::Mismatch;
using enum Field;

// The year in which 64 bits of milliseconds run out.
constexpr int32_t kLastYear = 292'278'994;
constexpr int32_t kLeastOffset = -13 * kSecondsPerHour;
constexpr int32_t kGreatestOffset = 14 * kSecondsPerHour;

struct Range {
  int32_t least;
  int32_t greatest;
  const char* words;
};

constexpr Range range_of(Field field) {
  switch (field) {
    case kYearOfEra: return {1, kLastYear, "a year from 1 to 292278994"};
    case kYear:
    case kUsWeekYear: return {-kLastYear, kLastYear, "a year from -292278994 to 292278994"};
    case kMonth: return {1, 12, "a month from 1 to 12"};
    case kDay: return {1, 31, "a day from 1 to 31"};
    case kDayOfYear: return {1, 366, "a day from 1 to 366"};
    case kWeekday: return {kMonday, kSunday, "a weekday from 1 to 7"};
    case kUsWeek: return {1, 53, "a week from 1 to 53"};
    case kUsWeekOfMonth: return {1, 6, "a week from 1 to 6"};
    case kSevenDayBlock: return {1, 5, "a number from 1 to 5"};
    case kHour: return {0, 23, "an hour from 0 to 23"};
    case kHalfDayHour: return {0, 11, "an hour from 0 to 11"};
    case kMinute: return {0, 59, "a minute from 0 to 59"};
    case kSecond: return {0, 59, "a second from 0 to 59"};
    case kMillisecond: return {0, 999, "a count of milliseconds from 0 to 999"};
    default: return {0, 1, "one of its two names"};
  }
}

struct Placed {
  Instant instant;
  int32_t offset;  // That the instant has, which in a gap is not the one that gave it.
};

Placed place(WallTime wall, const StatedZone& stated) {
  const TimeZone& zone = stated.zone;
  if (stated.standard_offset) {
    const int32_t offset = *stated.standard_offset + stated.saving.value_or(0);
    return {instant_at_offset(wall, offset), offset};
  }
  if (stated.saving) {
    const int32_t standard = zone.standard_offset_at(zone.governing_instant(wall));
    const Instant instant = instant_at_offset(wall, standard + *stated.saving);
    return {instant, zone.standard_offset_at(instant) + *stated.saving};
  }
  const Instant instant = zone.to_instant(wall);
  return {instant, zone.offset_at(instant)};
}

}  // namespace

Resolver::Resolver(std::span<const Element> elements, const Variant& variant) {
  uint16_t count = 0;
  for (const Element& element : elements) {
    ranks_[static_cast<size_t>(slot_of(element.field))] = ++count;
  }
  day_field_ = rank(kUsWeekYear) > rank(kYearOfEra) ? kUsWeekYear : choose_day_field();
  hour_field_ = choose_hour_field();
  signed_years_ = variant.signed_years && !has(kEra);
  wide_offsets_ = variant.wide_offsets;
  const std::array redundant{kDayOfYear, kWeekday, kUsWeek, kUsWeekOfMonth, kSevenDayBlock};
  independent_ =
      day_field_ == kDay && !(has(kHour) && (has(kHalfDay) || has(kHalfDayHour))) &&
      std::none_of(redundant.begin(), redundant.end(), [&](Field field) { return has(field); });

  count = 0;
  for (const Element& element : elements) {
    const Field field = slot_of(element.field);
    if (rank(field) != ++count || !(is_date_field(field) || is_time_field(field))) continue;
    // A week date takes the place of the date, and a later year takes its place.
    const bool replaced = day_field_ == kUsWeekYear ? field == kEra || field == kYearOfEra ||
                                                          field == kMonth || field == kDay
                                                    : field == kUsWeekYear;
    if (!replaced) checked_.push_back(field);
  }
}

// The latest complete way to name a day wins. A week needs a weekday to be complete.
Field Resolver::choose_day_field() const noexcept {
  const auto by_rank = [&](Field left, Field right) { return rank(left) < rank(right); };
  const Field day = std::max(kDay, kDayOfYear, by_rank);
  const Field week = std::max({kSevenDayBlock, kUsWeekOfMonth, kUsWeek}, by_rank);
  if (!has(day)) return has(week) || has(kWeekday) ? week : kDay;
  const bool complete = has(week) && has(kWeekday);
  return complete && std::max(rank(week), rank(kWeekday)) > rank(day) ? week : day;
}

Field Resolver::choose_hour_field() const noexcept {
  if (!has(kHour)) return kHalfDayHour;
  const bool complete = has(kHalfDayHour) && has(kHalfDay);
  return complete && std::max(rank(kHalfDayHour), rank(kHalfDay)) > rank(kHour) ? kHalfDayHour
                                                                                : kHour;
}

int32_t Resolver::year_of(const Fields& fields) const noexcept {
  const int32_t year = std::clamp(value_or(fields, kYearOfEra, 1970), -kLastYear, kLastYear);
  return value_or(fields, kEra, 1) == 0 ? 1 - year : year;
}

Date Resolver::day_in(int32_t year, int32_t month, Field day_field,
                      const Fields& fields) const noexcept {
  const auto count = [&](Field field) { return int64_t{value_or(fields, field, 1)}; };
  const auto weekday_from = [&](Date start) {
    const int32_t weekday = value_or(fields, kWeekday, kUsWeeks.first_weekday);
    return weekday_on_or_after({start.days + 7 * (count(day_field) - 1)}, weekday);
  };
  const auto in_week = [&](Date first_day) {
    return weekday_from(start_of_week_one(first_day, kUsWeeks));
  };
  if (day_field == kDay) return hybrid::to_date({year, month, value_or(fields, kDay, 1)});
  if (day_field == kDayOfYear) return {hybrid::to_date({year, 1, 1}).days + count(kDayOfYear) - 1};
  if (day_field == kUsWeek) return in_week(hybrid::to_date({year, 1, 1}));

  // Weeks of a month are counted from its Gregorian first day, even in the month of the cutover.
  const auto in_month = [&](Date first_day) {
    return day_field == kUsWeekOfMonth ? in_week(first_day) : weekday_from(first_day);
  };
  const Date gregorian = in_month(to_date({year, month, 1}));
  const Date julian = in_month(julian::to_date({year, month, 1}));
  return std::max(gregorian, julian) < hybrid::kCutover ? julian : gregorian;
}

Date Resolver::date_of(const Fields& fields) const noexcept {
  if (day_field_ != kUsWeekYear) {
    return day_in(year_of(fields), value_or(fields, kMonth, 1), day_field_, fields);
  }
  // Java counts a week's year in the era of the date that it replaces.
  const int32_t year = fields[kUsWeekYear].value;
  const bool is_bc = replaced_date_of(fields) < julian::kStartOfYearOne;
  return day_in(is_bc ? 1 - year : year, 1, kUsWeek, fields);
}

Date Resolver::replaced_date_of(const Fields& fields) const noexcept {
  const Field day_field = choose_day_field();
  const bool uses_month = day_field != kDayOfYear && day_field != kUsWeek;
  const int64_t month = uses_month ? value_or(fields, kMonth, 1) : 1;
  const Civil first = plus_months({year_of(fields), 1, 1}, month - 1);
  if (day_field != kDay) return day_in(first.year, first.month, day_field, fields);
  return {hybrid::to_date(first).days + value_or(fields, kDay, 1) - 1};
}

WallTime Resolver::wall_time_of(const Fields& fields) const noexcept {
  const auto value = [&](Field field) { return value_or(fields, field, 0); };
  const int32_t hour =
      hour_field_ == kHour ? value(kHour) : 12 * value(kHalfDay) + value(kHalfDayHour);
  const int64_t seconds = seconds_of({hour, value(kMinute), value(kSecond)});
  return {midnight(date_of(fields)).seconds + seconds,
          static_cast<int32_t>(value(kMillisecond) * kMicrosPerMilli)};
}

Result<Instant, Mismatch> Resolver::resolve(std::span<const Element> elements,
                                            const Fields& fields) const noexcept {
  const auto fault = [&](Field field, const char* need) {
    return Mismatch{fields[field].position, &elements[rank(field) - 1], need};
  };
  const auto meaning = [&](Field field) {
    return field == kYearOfEra && signed_years_ && fields[field].value < 1 ? kYear : field;
  };

  for (const Field field : checked_) {
    const Range range = range_of(meaning(field));
    const int32_t value = fields[field].value;
    if (value < range.least || value > range.greatest) return fault(field, range.words);
  }
  const int32_t stated_offset = fields.stated.standard_offset.value_or(0);
  if (!wide_offsets_ && (stated_offset < kLeastOffset || stated_offset > kGreatestOffset)) {
    return fault(rank(kZone) > rank(kOffset) ? kZone : kOffset, "an offset from -13:00 to +14:00");
  }

  const WallTime wall = wall_time_of(fields);
  const auto [instant, offset] = place(wall, fields.stated);
  if (independent_ && wall_at_offset(instant, offset) == wall && instant >= kStartOfHistory &&
      is_valid_date(value_or(fields, kYearOfEra, 1970), value_or(fields, kMonth, 1),
                    value_or(fields, kDay, 1))) {
    return instant;
  }

  const auto first_untrue = [&](WallTime shown) {
    const pattern::Moment moment = hybrid_moment(shown);
    return std::find_if(checked_.begin(), checked_.end(), [&](Field field) {
      return fields[field].value != hybrid_value_of(meaning(field), moment);
    });
  };
  const auto untrue = first_untrue(wall_at_offset(instant, offset));
  if (untrue == checked_.end()) return instant;

  if (first_untrue(wall) == checked_.end()) {
    return Mismatch{fields[*untrue].position, nullptr, "the time is one that the zone skips"};
  }
  if ((*untrue == kMonth || *untrue == kYearOfEra || *untrue == day_field_) && has(day_field_)) {
    return fault(day_field_, "a day that the calendar has");
  }
  return fault(*untrue, "a value that agrees with the other fields");
}

}  // namespace dt::simple_date_format
