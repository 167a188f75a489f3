// The small pieces of the core that deal in text.
#include <gtest/gtest.h>

#include "core/error.h"
#include "core/keyed_cache.h"
#include "core/names.h"
#include "core/unicode.h"

namespace dt {
namespace {

constexpr ErrorKind kSample{.sqlstate = sqlstate::kInvalidParameter, .message = "{0} {1} at {0#}"};

TEST(Error, FillsInTextNumbersAndPositions) {
  EXPECT_EQ(kSample("年月", int64_t{-7}).expand(kSample.message), "年月 -7 at 3");
}

TEST(Error, CutsLongTextAtACharacter) {
  std::string text;
  for (int count = 0; count < 121; ++count) text += "é";
  EXPECT_EQ(kSample(std::string_view(text)).expand("{0}"), text.substr(0, 240) + "...");
}

TEST(Unicode, IgnoresCaseBeyondAscii) {
  EXPECT_TRUE(equal_ignoring_case("ИЮЛЯ", "июля"));
  EXPECT_EQ(match_ignoring_case("ſep.", "Sep"), 4U);
  EXPECT_EQ(match_ignoring_case("Se", "Sep"), std::nullopt);
}

TEST(Unicode, AStrayByteEqualsOnlyItself) {
  EXPECT_EQ(count_characters("\xC9\xE9"), 2U);
  EXPECT_TRUE(equal_ignoring_case("\xE9", "\xE9"));
  EXPECT_FALSE(equal_ignoring_case("\xC9", "\xE9"));
}

TEST(LocalizedNames, SpellingsOfALocaleShareOneEntry) {
  const Names* german = *localized_names("de");
  EXPECT_EQ(german->months[kFullName].of(3), "März");
  EXPECT_EQ(*localized_names("DE"), german);
  for (const char* tag : {"", "xx", "de-", "../de", "not a tag"}) {
    EXPECT_FALSE(localized_names(tag).ok()) << tag;
  }
}

TEST(LocalizedNames, PartsThatIcuLacksAreDropped) {
  const Names* austrian = *localized_names("de-AT");
  EXPECT_EQ(austrian->months[kFullName].of(1), "Jänner");
  for (const char* tag : {"de-AT-1996", "de-Latn-AT", "de_AT", "de-AT-u-nu-latn-x-mine"}) {
    EXPECT_EQ(*localized_names(tag), austrian) << tag;
  }
  EXPECT_EQ(*localized_names("de-JP"), *localized_names("de"));
  EXPECT_EQ((*localized_names("sr-Latn-JP"))->months[kFullName].of(1), "januar");
  EXPECT_EQ((*localized_names("zh-TW"))->weekdays[kShortName].of(1), "週一");
}

TEST(KeyedCache, MakesAValueOnceForEachKeyAndVariant) {
  KeyedCache<size_t> cache;
  int made = 0;
  const auto size_of = [&](std::string_view key) -> Result<size_t> {
    ++made;
    if (key.empty()) return kSample();
    return key.size();
  };
  for (const char* key : {"a", "bb", "a", "bb"}) {
    EXPECT_EQ(**cache.get({key}, size_of), std::string_view(key).size());
  }
  EXPECT_EQ(made, 2);
  EXPECT_FALSE(cache.get({""}, size_of).ok());
  EXPECT_EQ(**cache.get({"a"}, 1, size_of), 1U);
  EXPECT_EQ(made, 4);
}

}  // namespace
}  // namespace dt
