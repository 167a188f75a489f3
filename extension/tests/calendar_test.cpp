#include "core/calendar.h"

#include <gtest/gtest.h>

#include <ctime>

namespace dt {
namespace {

// glibc's calendar is the reference.
std::tm broken_down(Date date) {
  const std::time_t seconds = date.days * kSecondsPerDay;
  std::tm fields{};
  gmtime_r(&seconds, &fields);
  return fields;
}

testing::AssertionResult agrees_with_glibc(Date date) {
  const std::tm fields = broken_down(date);
  const Civil civil{fields.tm_year + 1900, fields.tm_mon + 1, fields.tm_mday};
  if (to_civil(date) == civil && to_date(civil) == date && weekday_of(date) % 7 == fields.tm_wday &&
      day_of_year(civil) == fields.tm_yday + 1 &&
      is_valid_date(civil.year, civil.month, civil.day)) {
    return testing::AssertionSuccess();
  }
  return testing::AssertionFailure() << "day " << date.days;
}

TEST(Calendar, AgreesWithGlibcOnEveryDayFrom4714BcToYear3000) {
  for (int64_t days = -2'440'588; days < 377'000; ++days) ASSERT_TRUE(agrees_with_glibc({days}));
}

TEST(Calendar, AgreesWithGlibcToTheEndsOfItsRange) {
  constexpr int64_t kLastDay = 365'000'000'000;
  for (int64_t days = -kLastDay; days < kLastDay; days += 7'300'003) {
    ASSERT_TRUE(agrees_with_glibc({days}));
  }
}

TEST(Calendar, MonthsEndWhereGlibcStartsTheNext) {
  for (int32_t year = -400; year <= 400; ++year) {
    for (int32_t month = 1; month <= 12; ++month) {
      const int32_t last = days_in_month(year, month);
      ASSERT_EQ(broken_down({to_date({year, month, last}).days + 1}).tm_mday, 1);
      ASSERT_FALSE(is_valid_date(year, month, last + 1));
    }
  }
}

TEST(Calendar, WeeksAgreeWithStrftimeOverAWholeCycle) {
  for (Date date{0}; date.days < kDaysPerCycle; ++date.days) {
    const std::tm fields = broken_down(date);
    std::array<char, 32> expected{};
    std::array<char, 32> actual{};
    ASSERT_GT(std::strftime(expected.data(), expected.size(), "%G %V %U %W", &fields), 0U);
    const YearWeek iso = year_week_of(date, kIsoWeeks);
    const Date new_year = to_date({fields.tm_year + 1900, 1, 1});
    ASSERT_GT(std::snprintf(actual.data(), actual.size(), "%d %02d %02d %02d", iso.year, iso.week,
                            week_since(new_year, date, {kSunday, 7}),
                            week_since(new_year, date, {kMonday, 7})),
              0);
    ASSERT_STREQ(actual.data(), expected.data());
  }
}

TEST(Calendar, AddingMonthsStopsAtTheEndOfTheMonth) {
  EXPECT_EQ(plus_months({2020, 1, 31}, 1), (Civil{2020, 2, 29}));
  EXPECT_EQ(plus_months({2020, 2, 29}, 12), (Civil{2021, 2, 28}));
  EXPECT_EQ(plus_months({0, 1, 31}, -2), (Civil{-1, 11, 30}));
}

TEST(TimePoint, KeepsItsFractionPositiveBefore1970) {
  EXPECT_EQ(Instant::from_micros(-1), (Instant{-1, 999'999}));
  EXPECT_EQ((Instant{0, 1}).plus_micros(-1'000'002), (Instant{-2, 999'999}));
  EXPECT_TRUE(Instant::from_micros(INT64_MIN).total_micros() == INT64_MIN);
  EXPECT_EQ(date_of(WallTime{-1}), Date{-1});
}

}  // namespace
}  // namespace dt
