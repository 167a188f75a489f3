// Laws of the Databend dialect. The values of the real systems are in conformance/vectors.
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <string>

#include "dialects/databend/arithmetic.h"
#include "dialects/databend/parse.h"
#include "dialects/databend/rounding.h"
#include "dialects/databend/zones.h"

namespace dt::databend {
namespace {

using pattern::Moment;

template <typename T>
T pick(T least, T end) {
  return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(least, end));
}

template <size_t Count>
const char* pick(const char* const (&choices)[Count]) {
  return choices[pick<size_t>(0, Count)];
}

Instant any_instant(int32_t first_year, int32_t end_year) {
  return {pick(midnight(to_date({first_year, 1, 2})).seconds,
               midnight(to_date({end_year, 1, 1})).seconds),
          pick(0, 1'000'000)};
}

Session any_session() {
  return {.zone = *to_zone(pick({"UTC", "America/Toronto", "Australia/Lord_Howe", "Pacific/Apia"})),
          .dst_hour_fix = true,
          .min_date = kFirstDate};
}

std::string print(const pattern::Pattern& pattern, const Moment& moment) {
  std::string text(pattern.max_size(), '\0');
  text.resize(static_cast<size_t>(pattern.print(moment, text.data()) - text.data()));
  return text;
}

std::string detail_of(const Error& error) { return error.expand(error.detail); }

RC_GTEST_PROP(DatabendPatterns, ReadWhatTheyPrint, ()) {
  const Session session = any_session();
  const Instant instant = any_instant(-4000, 20'000);
  const Format format =
      *compile(pick({"%F %T%.f %::z", "%G-W%V-%u %r %f%::z", "%-Y %U %a %k:%M:%S.%6f %::z",
                     "%_Y %W %w %X%.9f %::z", "%Y %j %R %S %-f %::z", "%s%.6f", "%c%.f %Z %::z"}));
  const Result<Instant> read =
      parse_timestamp(session, format, print(format.pattern, Moment::of(instant, session.zone)));
  RC_ASSERT(read.ok());
  RC_ASSERT(*read == instant);
}

RC_GTEST_PROP(DatabendPatterns, FixedLayoutAgreesWithTheParser, ()) {
  const Session session = any_session();
  const Format format = *compile(
      pick({"%F %T", "%Y%m%d%H%M%S%3f", "%d %b %Y %r", "%FT%T%.6f", "%m/%d", "%T.%f", "%Y %H"}));
  std::string text = print(format.pattern, Moment::of(any_instant(1000, 9999), Zone()));
  RC_ASSERT(text.starts_with("02/29") || format.pattern.read_fixed(text).has_value());
  text[pick<size_t>(0, text.size())] = pick({"0", "1", "3", "6", "9", " ", "-", "a"})[0];

  const Result<Instant> fast = parse_timestamp(session, format, text);
  const Result<Instant> general = parse_timestamp_elements(session, format, text);
  RC_ASSERT(fast.ok() == general.ok());
  if (fast.ok()) RC_ASSERT(*fast == *general);
}

RC_GTEST_PROP(DatabendPatterns, PrintWithinTheirRoom, ()) {
  std::string source;
  for (int count = pick(1, 30); count > 0; --count) {
    source += pick({"%+", "%c", "%0s", "%_C", "%-G", "%Z", "%::z", "%.f", "%A%B", "%9f", "年"});
  }
  const pattern::Pattern pattern = *compile_for_printing(source);
  const Moment moment = Moment::of(any_instant(-4713, 5'874'897), any_session().zone);
  std::string room(2 * pattern.max_size(), '\0');
  RC_ASSERT(pattern.print(moment, room.data()) <= room.data() + pattern.max_size());
}

TEST(DatabendPatterns, AdjacentDigitsSplitAtTheStatedWidth) {
  const Format format = *compile("%Y%m%3f%d");
  EXPECT_EQ(*parse_timestamp(Session(), format, "2001070268"),
            instant_at_offset(to_wall({2001, 7, 8}, {0, 0, 0}, 26'000), 0));
}

TEST(DatabendPatterns, MismatchIsPlacedInCharacters) {
  const Format format = *compile("%Y年%m月%d日");
  EXPECT_EQ(detail_of(parse_date(format, "2023年13月1日").error()),
            "At character 6, \"%m\" needs a month from 1 to 12.");
  EXPECT_EQ(detail_of(parse_date(format, "2023年2月30日").error()),
            "At character 8, the month has no such day.");
}

TEST(DatabendPatterns, HugeNumbersDoNotWrap) {
  EXPECT_FALSE(parse_timestamp(Session(), *compile("%s"), "18446744073709551617").ok());
  EXPECT_FALSE(parse_date(*compile("%F"), "+4294969297-01-01").ok());
}

RC_GTEST_PROP(DatabendLiterals, ReadWhatToStringPrints, ()) {
  const Instant instant = any_instant(1, 10'000);
  const std::string text = print(timestamp_pattern(), Moment::of(instant, Zone()));
  RC_ASSERT(*read_timestamp(any_session(), text + "Z") == instant);
  RC_ASSERT(*read_date(text) == date_of(wall_at_offset(instant, 0)));
}

RC_GTEST_PROP(DatabendArithmetic, SumsStayInRange, (int64_t count)) {
  Session session = any_session();
  session.min_date = to_date({pick(1, 2000), 1, 1});
  const Instant start = any_instant(-4713, 294'276);
  for (const auto& sum : {add_days(session, start, count),
                          add_months(session, start, Wide{count} * 12, MonthEnd::kStick)}) {
    const Date date = date_of(wall_at_offset(std::get<Instant>(*sum), 0));
    RC_ASSERT(date >= session.min_date && date <= kLastDate);
  }
}

RC_GTEST_PROP(DatabendArithmetic, DifferenceUndoesSum, ()) {
  const Session session = any_session();
  const Date start = date_of(wall_at_offset(any_instant(1000, 9000), 0));
  const int64_t months = pick(-10'000, 10'000);
  const Date end = std::get<Date>(*add_months(session, start, months, MonthEnd::kStick));
  RC_ASSERT(*difference(session, Unit::kMonth, end, start) == months);
}

RC_GTEST_PROP(DatabendRounding, QuartersTileTheCalendar, ()) {
  const Date date = date_of(wall_at_offset(any_instant(-4713, 10'000), 0));
  const Date next{last_of_period<3>(date).days + 1};
  RC_ASSERT(start_of_period<3>(date) <= date && date < next);
  RC_ASSERT(start_of_period<3>(next) == next);
}

}  // namespace
}  // namespace dt::databend
