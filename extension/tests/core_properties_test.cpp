// Laws of the calendars and zones, and of what the dialects build straight on them.
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include "core/hybrid_calendar.h"
#include "dialects/databend/rounding.h"
#include "dialects/spark/formats.h"
#include "dialects/spark/rebase.h"
#include "dialects/spark/truncation.h"
#include "dialects/spark/windows.h"
#include "dialects/yql/storage.h"

namespace dt {
namespace {

using spark::Unit;

// PostgreSQL's first day, and a year close to the last that Spark has.
constexpr int32_t kFirstYear = -4713;
constexpr int32_t kLastYear = 294'000;

int64_t any_from(int64_t first, int64_t last) {
  return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(first, last + 1));
}

template <typename Choices>
auto any_of(const Choices& choices) {
  return std::data(choices)[any_from(0, std::ssize(choices) - 1)];
}

Date any_date(int32_t first_year, int32_t last_year) {
  return {any_from(to_date({first_year, 1, 1}).days, to_date({last_year, 12, 31}).days)};
}

Zone any_zone() {
  if (any_from(0, 9) == 0) return Zone(static_cast<int32_t>(any_from(-64'800, 64'800)));
  return Zone(*find_region(any_of(recorded_regions()).id));
}

// Most are close to a transition.
Instant any_instant(Zone zone) {
  const Date date = any_from(0, 3) == 0 ? any_date(kFirstYear, kLastYear) : any_date(1850, 2040);
  const Instant start{midnight(date).seconds};
  const int64_t reach = any_of(std::array{int64_t{2}, 2 * kMicrosPerHour, 2 * kMicrosPerDay});
  const Instant centre = any_from(0, 3) == 0 ? start : zone.next_transition(start).value_or(start);
  return centre.plus_micros(any_from(-reach, reach));
}

std::string print(const pattern::Pattern& pattern, const pattern::Moment& moment) {
  std::string text(pattern.max_size(), '\0');
  text.resize(static_cast<size_t>(pattern.print(moment, text.data()) - text.data()));
  return text;
}

RC_GTEST_PROP(Calendars, EachReadsItsOwnDates, ()) {
  const Date date = any_from(0, 1) == 0 ? any_date(-6'000'000, 6'000'000) : any_date(1582, 1582);
  RC_ASSERT(to_date(to_civil(date)) == date);
  RC_ASSERT(julian::to_date(julian::to_civil(date)) == date);
  RC_ASSERT(hybrid::to_date(hybrid::to_civil(date)) == date);
}

RC_GTEST_PROP(Rebase, ADateComesBackUnlessTheCutoverSkippedIt, ()) {
  const Date date = any_from(0, 1) == 0 ? any_date(kFirstYear, 1600) : any_date(1582, 1582);
  const bool skipped = date < hybrid::kCutover && date >= to_date({1582, 10, 5});
  const Date back = hybrid::to_proleptic(hybrid::from_proleptic(date));
  RC_ASSERT(back == (skipped ? hybrid::kCutover : date));
}

RC_GTEST_PROP(Rebase, AnOldInstantComesBackInEveryZone, ()) {
  const simple_date_format::TimeZone zone = spark::legacy_zone(any_zone());
  const Instant instant =
      Instant{midnight(any_date(kFirstYear, 1581)).seconds}.plus_micros(any_from(0, kMicrosPerDay));
  const Instant rebased = spark::rebase_gregorian_to_julian(instant, zone);
  RC_ASSERT(spark::rebase_julian_to_gregorian(rebased, zone) == instant);
}

RC_GTEST_PROP(Zone, AWallTimeLeadsBackToItsInstant, ()) {
  const Zone zone = any_zone();
  const Instant instant = any_instant(zone);
  const WallTime wall = zone.to_wall(instant);
  RC_ASSERT(!zone.offsets_at(wall).skipped());
  RC_ASSERT(zone.to_instant(wall, zone.offset_at(instant)) == instant);
  RC_ASSERT(zone.to_instant(wall) <= instant);
}

RC_GTEST_PROP(Zone, AnInstantLeadsBackToItsWallTimeOrPastTheGap, ()) {
  const Zone zone = any_zone();
  const Instant near = any_instant(zone);
  const WallTime wall = wall_at_offset(near, zone.offset_at(near.plus_seconds(-kSecondsPerDay)));
  const Candidates offsets = zone.offsets_at(wall);
  const int32_t gap = offsets.skipped() ? offsets.after - offsets.before : 0;
  RC_ASSERT(zone.to_wall(zone.to_instant(wall)) == wall.plus_seconds(gap));
}

// The start of a unit that a gap has skipped moves forward by the gap's length, as in Java. If
// the gap does not start with the unit, that passes instants of the unit itself.
bool starts_inside_gap(WallTime start, Zone zone) {
  const Candidates offsets = zone.offsets_at(start);
  return offsets.skipped() && start.seconds != offsets.transition + offsets.before;
}

RC_GTEST_PROP(SparkTruncation, IsIdempotentAndNeverLater, ()) {
  const Zone zone = any_zone();
  const Instant instant = any_instant(zone);
  const auto unit = static_cast<Unit>(any_from(0, static_cast<int64_t>(Unit::kYear)));
  const Instant as_if_utc = instant_at_offset(zone.to_wall(instant), 0);
  const WallTime wall = wall_at_offset(spark::truncate(as_if_utc, unit, Zone()), 0);
  RC_PRE(!starts_inside_gap(wall, zone));

  const Instant start = spark::truncate(instant, unit, zone);
  RC_ASSERT(start <= instant);
  RC_ASSERT(spark::truncate(start, unit, zone) == start);
}

RC_GTEST_PROP(SparkTruncation, ABucketIsIdempotentAndNeverLater, ()) {
  const Zone zone = any_zone();
  const Instant instant = any_instant(zone);
  const Instant origin{any_from(0, 2'000'000'000)};
  const auto count = static_cast<int32_t>(any_from(1, 40));
  const Interval size = any_of(std::array<Interval, 3>{
      {{.months = count}, {.days = count}, {.micros = any_from(1, kMicrosPerDay)}}});
  const Instant start = *spark::time_bucket(size, instant, origin, zone);
  RC_ASSERT(start <= instant);
  RC_ASSERT(*spark::time_bucket(size, start, origin, zone) == start);
}

RC_GTEST_PROP(DatabendRounding, ASlotIsIdempotentAndNeverLater, ()) {
  const Zone zone = any_zone();
  const Instant instant = any_instant(zone);
  const auto start_of =
      any_of(std::array{databend::start_of_slot<300>, databend::start_of_slot<kSecondsPerHour>,
                        databend::start_of_slot<kSecondsPerDay>});
  const Instant as_if_utc = instant_at_offset(zone.to_wall(instant), 0);
  RC_PRE(!starts_inside_gap(wall_at_offset(start_of(as_if_utc, Zone()), 0), zone));

  const Instant start = start_of(instant, zone);
  RC_ASSERT(start <= instant);
  RC_ASSERT(start_of(start, zone) == start);
}

RC_GTEST_PROP(SparkWindows, AreAllThatHoldTheInstant, ()) {
  const Instant instant = any_instant(Zone());
  const int64_t duration = any_from(1, kPowersOfTen[any_from(1, 18)]);
  const int64_t slide = any_from(1, duration);
  const auto text = [](int64_t micros) { return std::to_string(micros) + " microseconds"; };
  const spark::SlidingWindows windows = *spark::SlidingWindows::around(
      instant, text(duration), text(slide), text(any_from(1 - slide, slide - 1)));
  RC_ASSERT(windows[-1].end <= instant && instant < windows[0].end);
  RC_ASSERT(windows[windows.count - 1].start <= instant && instant < windows[windows.count].start);
}

RC_GTEST_PROP(SparkPatterns, ReadWhatTheyPrint, ()) {
  const spark::Session session{.zone = any_zone()};
  const Instant instant = any_instant(session.zone);
  RC_PRE(to_civil(date_of(session.zone.to_wall(instant))).year <= 9999);
  const std::string source = std::string(any_of(std::array{"yyyy-MM-dd", "d MMMM y G", "G yyyyMMdd",
                                                           "y DDD", "MMM d, y"})) +
                             any_of(std::array{" ", "'T'", "'　à '"}) +
                             any_of(std::array{"HH:mm:ss", "h:m:s a", "kkmmss", "a K[:mm[:ss]]"}) +
                             any_of(std::array{".SSSSSS", ",SSSSSSSSS"}) +
                             any_of(std::array{"XXXXX", " xxxx", " ZZZZZ", " OOOO", " O"});
  const auto printer = spark::PrintFormat::for_instants(source, session);
  const std::string text = print(printer->pattern(), printer->moment_of(instant, session.zone));
  RC_LOG() << source << ": " << text;

  const spark::Session elsewhere{.zone = any_zone()};
  const auto parser = spark::ParseFormat::for_instants(source, elsewhere);
  const Result<Instant> read = parser->parse_instant(elsewhere, text);
  RC_ASSERT(read.ok() && *read == instant);
}

RC_GTEST_PROP(SparkCasts, ReadWhatTheyPrint, ()) {
  const spark::Session session{.zone = any_zone()};
  const WallTime wall = session.zone.to_wall(any_instant(session.zone));
  const std::string text = print(spark::timestamp_text(), pattern::Moment::of(wall));
  RC_LOG() << text;
  const Result<Instant> read = spark::cast_to_instant(session, {text});
  RC_ASSERT(read.ok() && session.zone.to_wall(*read) == wall);
  RC_ASSERT(*spark::cast_to_date(session, {text}) == date_of(wall));
}

// The server sorts the stored words themselves, and compares and hashes the counts in them.
RC_GTEST_PROP(YqlStorage, WordsAreInTheOrderOfTheCountsThatAreHashed, ()) {
  const auto type = static_cast<yql::Type>(any_from(0, std::ssize(yql::kTraits) - 1));
  RC_PRE(yql::layout_of(type).is_word());
  const auto any_value = [&] {
    const auto [first, last] = yql::range_of(type);
    const auto zone = static_cast<yql::ZoneId>(any_from(0, 500));
    const int64_t distance = any_from(0, std::min(last, kPowersOfTen[any_from(0, 18)]));
    return *yql::from_count(type, any_from(0, 1) == 0 ? first + distance : last - distance, zone);
  };
  const yql::Value left = any_value();
  const yql::Value right = any_value();
  RC_ASSERT(yql::from_word(type, to_word(left)) == left);
  const bool less = yql::layout_of(type).is_signed
                        ? static_cast<int64_t>(to_word(left)) < static_cast<int64_t>(to_word(right))
                        : to_word(left) < to_word(right);
  RC_ASSERT(less == (std::pair(left.count, left.zone) < std::pair(right.count, right.zone)));
}

}  // namespace
}  // namespace dt
