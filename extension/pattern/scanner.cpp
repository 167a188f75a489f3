#include "pattern/scanner.h"

#include <bit>

namespace dt::pattern {
namespace {

// The first three bytes, or the first alone of a shorter text.
uint32_t head_of(std::string_view text) noexcept {
  const auto byte = [&](size_t index) { return uint32_t{static_cast<uint8_t>(text[index])}; };
  if (text.size() >= 3) return byte(0) | byte(1) << 8 | byte(2) << 16;
  return text.empty() ? 0 : byte(0);
}

// A bit for every name that matches and for few others, without a branch on the text.
uint32_t likely_names(const NameList& list, std::string_view text) noexcept {
  const uint32_t head = head_of(text);
  uint32_t likely = 0;
  uint32_t all_bits = head;
  uint32_t bit = 1;
  for (const std::string& name : list.names) {
    const uint32_t name_head = head_of(name);
    const uint32_t without_case = name.size() >= 3 ? 0x5F5F5F : 0x5F;
    likely |= bit * static_cast<uint32_t>(((head ^ name_head) & without_case) == 0);
    all_bits |= name_head;
    bit <<= 1;
  }
  const bool all_ascii = (all_bits & 0x808080) == 0;
  return all_ascii ? likely : bit - 1;
}

}  // namespace

std::optional<int32_t> Scanner::take_name(const NameList& list) noexcept {
  int32_t value = 0;
  size_t longest = 0;
  for (uint32_t likely = likely_names(list, rest()); likely != 0; likely &= likely - 1) {
    const int32_t candidate = list.first_value + std::countr_zero(likely);
    const size_t size = match_ignoring_case(rest(), list.of(candidate)).value_or(0);
    if (size > longest) {
      longest = size;
      value = candidate;
    }
  }
  position_ += longest;
  return longest > 0 ? std::optional(value) : std::nullopt;
}

}  // namespace dt::pattern
