// UTF-8 text. A byte that is not valid UTF-8 counts as one character that equals only itself.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

namespace dt {

constexpr bool is_digit(char byte) noexcept { return byte >= '0' && byte <= '9'; }
constexpr bool is_letter(char byte) noexcept {
  return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z');
}
constexpr bool is_ascii(char byte) noexcept { return (byte & 0x80) == 0; }
constexpr char to_lower(char byte) noexcept {
  return byte >= 'A' && byte <= 'Z' ? static_cast<char>(byte + ('a' - 'A')) : byte;
}

struct Character {
  char32_t code;
  size_t size;  // In bytes.
};

// `text` is not empty.
Character first_character(std::string_view text) noexcept;

size_t count_characters(std::string_view text) noexcept;
std::string_view first_characters(std::string_view text, size_t count) noexcept;

// The value of a decimal digit of any script, or -1.
int digit_value(char32_t code) noexcept;

// One lower-case form for all the characters that Java takes as equal when it ignores case.
char32_t fold_case(char32_t code) noexcept;

// How many bytes at the start of `text` spell `prefix` in some case, if they do.
std::optional<size_t> match_ignoring_case(std::string_view text, std::string_view prefix) noexcept;

// Whether `text` in upper case is the ASCII `word` in upper case. "ſ" is then "S", but unlike above
// "İ" is not "I".
bool equal_in_upper_case(std::string_view text, std::string_view word) noexcept;

inline bool equal_ignoring_case(std::string_view text, std::string_view word) noexcept {
  return match_ignoring_case(text, word) == text.size();
}

}  // namespace dt
