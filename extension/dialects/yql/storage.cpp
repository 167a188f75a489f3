#include "dialects/yql/storage.h"

#include "dialects/yql/tm.h"

namespace dt::yql {
namespace {

constexpr ErrorKind kBadBinary{.sqlstate = sqlstate::kInvalidBinary,
                               .message = "invalid binary value for type yql.{0}"};

void write_big_endian(uint64_t number, size_t size, char* out) {
  for (; size > 0; number >>= 8) out[--size] = static_cast<char>(number);
}

// No bytes are 0.
int64_t read_big_endian(std::string_view bytes, bool is_signed) {
  uint64_t number = is_signed && (bytes[0] & 0x80) != 0 ? UINT64_MAX : 0;
  for (const char byte : bytes) number = number << 8 | static_cast<uint8_t>(byte);
  return static_cast<int64_t>(number);
}

}  // namespace

void send(Value value, char* out) noexcept {
  const size_t size = layout_of(value.type).sent_count_size;
  write_big_endian(static_cast<uint64_t>(value.count), size, out);
  write_big_endian(static_cast<uint64_t>(value.zone), sent_size_of(value.type) - size, out + size);
}

Result<Value> receive(Type type, std::string_view bytes) {
  const Traits& traits = traits_of(type);
  if (bytes.size() != sent_size_of(type)) {
    return kBadBinary(traits.name, static_cast<int64_t>(bytes.size()),
                      static_cast<int64_t>(sent_size_of(type)))
        .with_detail("Its size is {1}, and must be {2}.");
  }
  const size_t size = layout_of(type).sent_count_size;
  const int64_t count = read_big_endian(bytes.substr(0, size), traits.wide);
  const int64_t number = read_big_endian(bytes.substr(size), false);
  const std::optional<ZoneId> zone = zone_numbered(number);
  if (!zone) return kBadBinary(traits.name, number).with_detail("There is no time zone {1}.");
  TRY(rules_of(*zone));

  const Value value{type, *zone, count};
  if (!range_of(type).holds(count) ||
      (traits.family == Family::kWallClock && !checked_either_way(Tm::of(value)).ok())) {
    return kBadBinary(traits.name, count).with_detail("The count {1} is out of range.");
  }
  return value;
}

}  // namespace dt::yql
