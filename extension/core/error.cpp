#include "core/error.h"

#include "core/unicode.h"

namespace dt {
namespace {

constexpr size_t kMostCharactersShown = 120;

void append(std::string& out, const ErrorArgument& argument, bool as_position) {
  if (argument.text == nullptr) {
    out += std::to_string(argument.number);
    return;
  }
  const std::string_view text(argument.text, static_cast<size_t>(argument.number));
  if (as_position) {
    out += std::to_string(count_characters(text) + 1);
    return;
  }
  const std::string_view shown = first_characters(text, kMostCharactersShown);
  out += shown;
  if (shown.size() < text.size()) out += "...";
}

}  // namespace

std::string Error::expand(std::string_view text) const {
  std::string out;
  while (!text.empty()) {
    const size_t index = text.size() > 2 && text[0] == '{' ? text[1] - '0' : arguments.size();
    if (index < arguments.size()) {
      const bool as_position = text[2] == '#';
      append(out, arguments[index], as_position);
      text.remove_prefix(as_position ? 4 : 3);
    } else {
      out += text.front();
      text.remove_prefix(1);
    }
  }
  return out;
}

}  // namespace dt
