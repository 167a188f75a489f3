// What every parser is made of. Nothing here throws or allocates.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "core/arithmetic.h"
#include "core/names.h"
#include "core/unicode.h"

namespace dt::pattern {

// A position in a text. A `take` that does not match leaves the position as it was.
class Scanner {
 public:
  explicit constexpr Scanner(std::string_view text) noexcept : text_(text) {}

  constexpr size_t position() const noexcept { return position_; }
  constexpr void move_to(size_t position) noexcept { position_ = position; }
  constexpr void skip(size_t count = 1) noexcept { position_ += count; }
  constexpr bool at_end() const noexcept { return position_ == text_.size(); }
  constexpr std::string_view rest() const noexcept {
    return {text_.data() + position_, text_.size() - position_};
  }

  // The byte `ahead` bytes on, or 0 past the end.
  constexpr char peek(size_t ahead = 0) const noexcept {
    return position_ + ahead < text_.size() ? text_[position_ + ahead] : '\0';
  }

  constexpr bool take(char byte) noexcept {
    if (at_end() || text_[position_] != byte) return false;
    ++position_;
    return true;
  }

  constexpr bool take(std::string_view word) noexcept {
    if (!rest().starts_with(word)) return false;
    position_ += word.size();
    return true;
  }

  bool take_ignoring_case(std::string_view word) noexcept {
    if (word.size() == 1 && take(word[0])) return true;
    const std::optional<size_t> size = match_ignoring_case(rest(), word);
    position_ += size.value_or(0);
    return size.has_value();
  }

  // 1 for '+', -1 for '-', and 0 for neither.
  constexpr int take_sign() noexcept {
    if (take('-')) return -1;
    return take('+') ? 1 : 0;
  }

  // How many ASCII digits follow, up to `most`.
  constexpr size_t count_digits(size_t most = SIZE_MAX) const noexcept {
    size_t count = 0;
    while (count < most && is_digit(peek(count))) ++count;
    return count;
  }

  // From `fewest` to `most` ASCII digits, as many as there are. `most` is at most 18.
  constexpr std::optional<int64_t> take_digits(size_t fewest, size_t most) noexcept {
    int64_t value = 0;
    size_t count = 0;
    for (; count < most && is_digit(peek(count)); ++count) value = value * 10 + (peek(count) - '0');
    if (count < fewest) return std::nullopt;
    position_ += count;
    return value;
  }

  // The same, as the digits after a decimal point, in nanoseconds. `most` is at most 9.
  constexpr std::optional<int64_t> take_fraction(size_t fewest, size_t most) noexcept {
    const size_t start = position_;
    const std::optional<int64_t> digits = take_digits(fewest, most);
    if (!digits) return std::nullopt;
    return *digits * kPowersOfTen[9 - (position_ - start)];
  }

  // The value of the longest name that follows, in any case.
  std::optional<int32_t> take_name(const NameList& list) noexcept;

 private:
  std::string_view text_;
  size_t position_ = 0;
};

}  // namespace dt::pattern
