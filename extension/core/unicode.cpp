#include "core/unicode.h"

#include <unicode/uchar.h>
#include <unicode/utf8.h>

#include <algorithm>
#include <cstdint>

namespace dt {
namespace {

// Stray bytes map to lone surrogates, which no valid text holds.
constexpr char32_t kStrayByte = 0xDC00;

}  // namespace

Character first_character(std::string_view text) noexcept {
  const auto* bytes = reinterpret_cast<const uint8_t*>(text.data());
  const auto available = static_cast<int32_t>(std::min<size_t>(text.size(), U8_MAX_LENGTH));
  int32_t size = 0;
  UChar32 code = 0;
  U8_NEXT(bytes, size, available, code);
  if (code < 0) return {kStrayByte + bytes[0], 1};
  return {static_cast<char32_t>(code), static_cast<size_t>(size)};
}

size_t count_characters(std::string_view text) noexcept {
  size_t count = 0;
  for (; !text.empty(); ++count) text.remove_prefix(first_character(text).size);
  return count;
}

std::string_view first_characters(std::string_view text, size_t count) noexcept {
  size_t size = 0;
  for (; count > 0 && size < text.size(); --count) size += first_character(text.substr(size)).size;
  return text.substr(0, size);
}

int digit_value(char32_t code) noexcept { return u_charDigitValue(static_cast<UChar32>(code)); }

char32_t fold_case(char32_t code) noexcept {
  if (code < 0x80) return static_cast<char32_t>(to_lower(static_cast<char>(code)));
  // Java compares UTF-16 units, so characters that need two have no case.
  if (code > 0xFFFF) return code;
  return static_cast<char32_t>(u_tolower(u_toupper(static_cast<UChar32>(code))));
}

bool equal_in_upper_case(std::string_view text, std::string_view word) noexcept {
  for (const char letter : word) {
    if (text.empty()) return false;
    const Character next = first_character(text);
    const UChar32 upper = u_toupper(static_cast<UChar32>(next.code));
    if (upper >= 0x80 || to_lower(static_cast<char>(upper)) != to_lower(letter)) return false;
    text.remove_prefix(next.size);
  }
  return text.empty();
}

std::optional<size_t> match_ignoring_case(std::string_view text, std::string_view prefix) noexcept {
  size_t matched = 0;
  while (!prefix.empty()) {
    if (matched == text.size()) return std::nullopt;
    if (is_ascii(text[matched]) && is_ascii(prefix.front())) {
      if (to_lower(text[matched]) != to_lower(prefix.front())) return std::nullopt;
      ++matched;
      prefix.remove_prefix(1);
    } else {
      const Character found = first_character(text.substr(matched));
      const Character wanted = first_character(prefix);
      if (fold_case(found.code) != fold_case(wanted.code)) return std::nullopt;
      matched += found.size;
      prefix.remove_prefix(wanted.size);
    }
  }
  return matched;
}

}  // namespace dt
