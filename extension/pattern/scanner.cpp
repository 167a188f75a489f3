#include "pattern/scanner.h"

namespace dt::pattern {

std::optional<int32_t> Scanner::take_name(const NameList& list) noexcept {
  const char first = to_lower(peek());
  std::optional<int32_t> value;
  size_t longest = 0;
  for (size_t index = 0; index < list.names.size(); ++index) {
    const std::string& name = list.names[index];
    if (is_ascii(first) && is_ascii(name[0]) && to_lower(name[0]) != first) continue;
    const size_t size = match_ignoring_case(rest(), name).value_or(0);
    if (size > longest) {
      longest = size;
      value = list.first_value + static_cast<int32_t>(index);
    }
  }
  position_ += longest;
  return value;
}

}  // namespace dt::pattern
