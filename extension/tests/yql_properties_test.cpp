// Laws that hold for all values and texts.
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <string>

#include "dialects/yql/adjust.h"
#include "dialects/yql/format.h"
#include "dialects/yql/parse.h"
#include "dialects/yql/standard_formats.h"
#include "dialects/yql/text_form.h"

namespace dt::yql {
namespace {

int64_t any_below(int64_t limit) {
  return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange<int64_t>(0, limit));
}

template <typename Choice, size_t Count>
Choice any_of(const Choice (&choices)[Count]) {
  return choices[any_below(Count)];
}

Value any_value(Type type) {
  const auto [first, last] = range_of(type);
  const int64_t distance = any_below(last / 2 - first / 2 + 1) / kPowersOfTen[any_below(12)];
  const char* zone = any_of<const char*>(
      {"GMT", "UTC", "Europe/London", "America/Los_Angeles", "Pacific/Apia", "Asia/Kathmandu"});
  return *from_count(type, any_below(2) == 0 ? first + distance : last - distance,
                     *zone_named(zone));
}

Tm any_tm() { return *split(any_value(any_of({Type::kTzTimestamp, Type::kTzTimestamp64}))); }

std::string any_pattern() {
  std::string pattern;
  for (int64_t count = any_below(8); count > 0; --count) {
    pattern += any_of<const char*>(
        {"%Y", "%m", "%d", "%H", "%M", "%S", "%b", "%B", "%%", "-", ".", "0", " at "});
  }
  return pattern;
}

// The text itself, or with one byte changed, added or dropped.
std::string any_slip(std::string text) {
  const auto place = static_cast<size_t>(any_below(static_cast<int64_t>(text.size()) + 1));
  const char byte = any_of({'0', '6', '9', '.', '-', 'a', 'Z', ' ', '\xFF'});
  return text.replace(place, any_below(2), any_below(2), byte);
}

std::string format(std::string_view source, const Tm& tm) {
  const Formatter formatter = *Formatter::compile(source, {});
  const NamedMoment moment = *formatter.moment_of(tm);
  const pattern::Pattern& pattern = formatter.pattern_for(moment);
  std::string text(pattern.max_size(), '\0');
  text.resize(pattern.print(moment, text.data()) - text.data());
  return text;
}

bool same(const Result<Tm>& left, const Result<Tm>& right) {
  return left.ok() == right.ok() && (!left.ok() || left->to_value() == right->to_value());
}

bool reads_back(Value value) {
  const Result<Value> read = from_literal(value.type, to_literal(value)->view());
  return read.ok() && *read == value;
}

RC_GTEST_PROP(Yql, LiteralsReadBack, ()) {
  RC_ASSERT(reads_back(any_tm().to_value()));
  for (uint8_t index = 0; Type{index} <= Type::kInterval64; ++index) {
    RC_ASSERT(reads_back(any_value(Type{index})));
  }
}

// London's midnight crosses UTC's twice a year, and Apia's skipped a day.
TEST(Yql, EveryZonedDateReadsBack) {
  for (const char* name : {"Europe/London", "Atlantic/Azores", "Pacific/Apia"}) {
    for (int64_t day = 0; day <= range_of(Type::kTzDate).last; ++day) {
      ASSERT_TRUE(reads_back({Type::kTzDate, *zone_named(name), day})) << name << ' ' << day;
    }
  }
}

RC_GTEST_PROP(Yql, ParseUndoesFormat, ()) {
  constexpr std::string_view kPattern = "%d %B %Y %H%M%S %Z";
  const Tm tm = any_tm();
  RC_ASSERT(same(Parser::compile(kPattern, tm.wide)->parse(format(kPattern, tm)), tm));
}

RC_GTEST_PROP(Yql, FastParsingChangesNoAnswer, ()) {
  const std::string pattern = any_pattern();
  const Parser parser = *Parser::compile(pattern, any_below(2) == 0);
  for (int round = 0; round < 10; ++round) {
    const std::string text = any_slip(format(pattern, *split(any_value(Type::kDatetime))));
    RC_ASSERT(same(parser.parse(text), parser.parse_by_element(text)));
  }
}

RC_GTEST_PROP(Yql, FormatOfAWholeIsThatOfItsParts, ()) {
  const std::string first = any_pattern();
  const std::string second = any_pattern();
  const Tm tm = *split(any_value(any_of({Type::kDatetime, Type::kTimestamp, Type::kDatetime64})));
  RC_ASSERT(format(first + "%Z" + second, tm) == format(first, tm) + "GMT" + format(second, tm));
}

RC_GTEST_PROP(Yql, StandardFormatsReadWhatIsWrittenInThem, ()) {
  const Tm tm = *split(any_value(Type::kDatetime));
  RC_ASSERT(same(parse_rfc822(format("%d %b %Y %H:%M:%S %z", tm)), tm));
  RC_ASSERT(same(parse_iso8601(format("%Y-%m-%dT%H:%M:%S%z", tm)), tm));
  RC_ASSERT(same(parse_http(format("Mon, %d %b %Y %H:%M:%S %Z", tm)), tm));
  RC_ASSERT(same(parse_x509(format("%Y%m%d%H%M%SZ", tm)), tm));
}

RC_GTEST_PROP(Yql, APeriodHoldsItsTimeAndMeetsTheNext, ()) {
  const Tm tm{split(any_value(Type::kTimestamp))->wall, ZoneId::kGmt, true};
  const auto check = [&](auto period) {
    const Tm start = *start_of(tm, period);
    const Tm end = *end_of(tm, period);
    const Tm next{end.wall.plus_micros(1), tm.zone, tm.wide};
    RC_ASSERT(start.wall <= tm.wall && tm.wall <= end.wall);
    RC_ASSERT(same(start_of(end, period), start));
    RC_ASSERT(same(start_of(next, period), next));
  };
  check(any_of({Period::kYear, Period::kQuarter, Period::kMonth, Period::kWeek, Period::kDay}));
  check(any_below(4 * kMicrosPerDay) - 2 * kMicrosPerDay);
}

}  // namespace
}  // namespace dt::yql
