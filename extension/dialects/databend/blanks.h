// White space as Unicode defines it, which is what chrono skips.
#pragma once

#include <string_view>

#include "core/unicode.h"
#include "pattern/scanner.h"

namespace dt::databend {

// The size in bytes of the blank that `text` starts with, or 0.
inline size_t leading_blank_size(std::string_view text) noexcept {
  if (text.empty()) return 0;
  if (is_ascii(text[0])) [[likely]] {
    return text[0] == ' ' || (text[0] >= '\t' && text[0] <= '\r') ? 1 : 0;
  }
  constexpr std::u32string_view kOthers = U"\x85\xA0\u1680\u2028\u2029\u202F\u205F\u3000";
  const auto [code, size] = first_character(text);
  const bool blank =
      (code >= 0x2000 && code <= 0x200A) || kOthers.find(code) != std::u32string_view::npos;
  return blank ? size : 0;
}

inline void skip_blanks(pattern::Scanner& text) noexcept {
  while (const size_t size = leading_blank_size(text.rest())) text.skip(size);
}

}  // namespace dt::databend
