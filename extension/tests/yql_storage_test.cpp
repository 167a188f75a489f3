// Users' tables hold these bytes. If a test here fails, mend the code and never the test.
#include <gtest/gtest.h>

#include <string>

#include "dialects/yql/storage.h"
#include "dialects/yql/text_form.h"

namespace dt::yql {
namespace {

struct Pinned {
  Type type;
  const char* literal;
  uint64_t word;  // 0 for the types of 10 bytes, which store the numbers that they send.
  const char* sent;
};

// Worked out from docs/yql-storage.md.
constexpr Pinned kPinned[] = {
    {Type::kDate, "2105-12-31", 0xc208, "c208"},
    {Type::kDatetime, "2105-12-31T23:59:59Z", 0xffcedd7f, "ffcedd7f"},
    {Type::kTimestamp, "2019-01-01T01:02:03.456789Z", 0x57e5b13d5d115, "00057e5b13d5d115"},
    {Type::kTzDate, "2105-12-31,UTC", 0xc20824c, "c208024c"},
    {Type::kTzDatetime, "2019-09-16T00:00:00,Europe/Moscow", 0x5d7ea650001, "5d7ea6500001"},
    {Type::kTzTimestamp, "2105-12-31T23:59:59.999999,UTC", 0xf3f5243525fff24c,
     "000f3f5243525fff024c"},
    {Type::kDate32, "-144169-01-01", 0xfcd18cbf, "fcd18cbf"},
    {Type::kDatetime64, "1969-12-31T23:59:58Z", 0xfffffffffffffffe, "fffffffffffffffe"},
    {Type::kTimestamp64, "-144169-01-01T00:00:00Z", 0xc0000ea96c30a000, "c0000ea96c30a000"},
    {Type::kTzDate32, "1969-12-30,America/Los_Angeles", 0xffffffffffffe094, "fffffffe0094"},
    {Type::kTzDatetime64, "-144169-01-01T00:00:00,UTC", 0xffbce430dce8024c, "fffffbce430dce80024c"},
    {Type::kTzTimestamp64, "1969-12-31T23:59:59.999998,UTC", 0, "fffffffffffffffe024c"},
    {Type::kInterval, "-PT1S", 0xfffffffffff0bdc0, "fffffffffff0bdc0"},
    {Type::kInterval64, "P100000D", 0x1eb208c2dc0000, "001eb208c2dc0000"},
    {Type::kTm, "1969-12-31T20:00:00,America/Los_Angeles", 0x10c388d000094, "fffffffca5b170000094"},
    {Type::kTm64, "1970-01-01T00:00:01,Europe/Moscow", 0, "00000000000f42400001"},
    {Type::kInstant, "1970-01-01T00:00:01Z", 0xf4240, "00000000000f4240"},
};

std::string hex_of(std::string_view bytes) {
  std::string hex;
  for (const unsigned char byte : bytes) {
    hex += "0123456789abcdef"[byte / 16];
    hex += "0123456789abcdef"[byte % 16];
  }
  return hex;
}

std::string sent(Value value) {
  std::string bytes(sent_size_of(value.type), '\0');
  send(value, bytes.data());
  return bytes;
}

TEST(YqlStorage, KeepsFormatOne) {
  for (const Pinned& pinned : kPinned) {
    SCOPED_TRACE(pinned.literal);
    const Result<Value> value = from_literal(pinned.type, pinned.literal);
    ASSERT_TRUE(value.ok());
    EXPECT_EQ(hex_of(sent(*value)), pinned.sent);
    const Layout& layout = layout_of(pinned.type);
    if (!layout.is_word()) continue;
    EXPECT_EQ(to_word(*value) & (UINT64_MAX >> (64 - 8 * layout.size)), pinned.word);
    EXPECT_TRUE(from_word(pinned.type, pinned.word) == *value);
  }
}

TEST(YqlStorage, KeepsTheLongLayout) {
  const struct {
    int64_t count = -2;
    uint16_t zone = 148;
  } stored;
  const std::string bytes(reinterpret_cast<const char*>(&stored), 10);
  for (const Type type : {Type::kTzTimestamp64, Type::kTm64}) {
    const Value value{type, ZoneId{148}, -2};
    std::string written(layout_of(type).size, '\0');
    to_bytes(value, written.data());
    EXPECT_EQ(written, bytes);
    EXPECT_TRUE(from_bytes(type, bytes.data()) == value);
  }
}

TEST(YqlStorage, HasRoomForEveryCountAndZone) {
  for (size_t index = 0; index < kTraits.size(); ++index) {
    const auto type = static_cast<Type>(index);
    if (!layout_of(type).is_word()) continue;
    const auto zone = static_cast<ZoneId>(traits_of(type).has_zone() ? 4095 : 0);
    for (const int64_t count : {range_of(type).first, int64_t{0}, range_of(type).last}) {
      const Value value{type, zone, count};
      EXPECT_TRUE(from_word(type, to_word(value)) == value) << traits_of(type).name;
    }
  }
}

TEST(YqlStorage, ReceivesOnlyValues) {
  for (size_t index = 0; index < kTraits.size(); ++index) {
    const auto type = static_cast<Type>(index);
    SCOPED_TRACE(traits_of(type).name);
    const auto [first, last] = range_of(type);
    const int64_t margin = traits_of(type).family == Family::kWallClock ? kMicrosPerDay : 0;
    const auto takes = [&](int64_t count, uint16_t zone = 0) {
      const Value value{type, ZoneId{zone}, count};
      const Result<Value> received = receive(type, sent(value));
      EXPECT_TRUE(!received.ok() || *received == value);
      return received.ok();
    };
    EXPECT_TRUE(takes(first + margin) && takes(last - margin));
    EXPECT_FALSE(takes(first + margin - 1) || takes(last - margin + 1));
    EXPECT_FALSE(receive(type, "").ok() || receive(type, sent({type, {}, 0}) + '\0').ok());
    if (traits_of(type).has_zone()) {
      EXPECT_FALSE(takes(9, 586) || takes(9, 593) || takes(9, 4095) || takes(9, 65'535));
    }
  }
}

// FNV-1a of the names, each with a newline. A zone that is appended needs no change here.
TEST(YqlStorage, KeepsTheZoneNumbers) {
  uint64_t hash = 0xcbf29ce484222325;
  for (int number = 0; number <= 600; ++number) {
    const std::optional<ZoneId> zone = zone_numbered(number);
    const std::string_view name = zone ? name_of(*zone) : "";
    EXPECT_TRUE(zone_named(name) == zone) << name;
    for (const unsigned char byte : std::string(name) + '\n') hash = (hash ^ byte) * 0x100000001b3;
  }
  EXPECT_EQ(hash, 0xcbb29bba24fb80faU);
}

// The zones after these are newer than some releases of tzdata.
TEST(YqlStorage, HasRulesForEveryZone) {
  for (int number = 0; number < 600; ++number) {
    const std::optional<ZoneId> zone = zone_numbered(number);
    EXPECT_TRUE(!zone || rules_of(*zone).ok()) << number;
  }
}

TEST(YqlStorage, RefusesToShowAZoneFromALaterRelease) {
  for (const Type type : {Type::kTzDatetime, Type::kTm}) {
    const Result<ValueText> text = to_literal({type, ZoneId{4095}, 0});
    EXPECT_TRUE(!text.ok() && !text.error().is_null());
  }
}

}  // namespace
}  // namespace dt::yql
