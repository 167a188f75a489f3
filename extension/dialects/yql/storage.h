// How values lie on disk and travel in binary: format version 1 of docs/yql-storage.md.
// Users' tables hold these bytes, so nothing here may ever change its meaning.
#pragma once

#include <array>
#include <cstdint>
#include <cstring>
#include <string_view>

#include "dialects/yql/types.h"

namespace dt::yql {

// Up to 8 bytes, a value is one integer: (count - origin) << zone_bits | zone.
// A longer one is a 64-bit count and then a 16-bit zone.
struct Layout {
  uint8_t size;
  bool is_signed;
  uint8_t zone_bits;
  uint8_t sent_count_size;  // In the binary form.
  int64_t origin = 0;

  constexpr bool is_word() const noexcept { return size <= sizeof(uint64_t); }
};

inline constexpr std::array<Layout, kTraits.size()> kLayouts{{
    {2, false, 0, 2},                          // Date
    {4, false, 0, 4},                          // Datetime
    {8, true, 0, 8},                           // Timestamp
    {4, false, kZoneBits, 2},                  // TzDate
    {8, false, kZoneBits, 4},                  // TzDatetime
    {8, false, kZoneBits, 8},                  // TzTimestamp
    {4, true, 0, 4},                           // Date32
    {8, true, 0, 8},                           // Datetime64
    {8, true, 0, 8},                           // Timestamp64
    {8, true, kZoneBits, 4},                   // TzDate32
    {8, true, kZoneBits, 8},                   // TzDatetime64
    {10, true, 0, 8},                          // TzTimestamp64
    {8, true, 0, 8},                           // Interval
    {8, true, 0, 8},                           // Interval64
    {8, false, kZoneBits, 8, -kMicrosPerDay},  // TM
    {10, true, 0, 8},                          // TM64
    {8, true, 0, 8},                           // Instant
}};

constexpr const Layout& layout_of(Type type) noexcept {
  return kLayouts[static_cast<size_t>(type)];
}

// A short word is widened by repeating its top bit, as the server does when it reads one.
constexpr uint64_t to_word(Value value) noexcept {
  const Layout& layout = layout_of(value.type);
  const uint64_t word = static_cast<uint64_t>(value.count - layout.origin) << layout.zone_bits |
                        static_cast<uint64_t>(value.zone);
  const int spare = 64 - 8 * layout.size;
  return static_cast<uint64_t>(static_cast<int64_t>(word << spare) >> spare);
}

constexpr Value from_word(Type type, uint64_t word) noexcept {
  const Layout& layout = layout_of(type);
  const int spare = 64 - 8 * layout.size;
  const uint64_t top = word << spare;
  const int shift = spare + layout.zone_bits;
  const int64_t count =
      layout.is_signed ? static_cast<int64_t>(top) >> shift : static_cast<int64_t>(top >> shift);
  return {type, static_cast<ZoneId>(word & ((1U << layout.zone_bits) - 1)), count + layout.origin};
}

inline void to_bytes(Value value, char* out) noexcept {
  std::memcpy(out, &value.count, sizeof value.count);
  std::memcpy(out + sizeof value.count, &value.zone, sizeof value.zone);
}

inline Value from_bytes(Type type, const char* bytes) noexcept {
  int64_t count = 0;
  uint16_t zone = 0;
  std::memcpy(&count, bytes, sizeof count);
  std::memcpy(&zone, bytes + sizeof count, sizeof zone);
  return {type, static_cast<ZoneId>(zone & ((1U << kZoneBits) - 1)), count};
}

// The binary form: the count, then the zone if the type has one, both big-endian.
constexpr size_t sent_size_of(Type type) noexcept {
  return layout_of(type).sent_count_size + (traits_of(type).has_zone() ? sizeof(ZoneId) : 0);
}
void send(Value value, char* out) noexcept;
// An error unless `bytes` are exactly one valid value.
Result<Value> receive(Type type, std::string_view bytes);

}  // namespace dt::yql
