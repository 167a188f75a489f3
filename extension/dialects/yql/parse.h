// DateTime::Parse and Parse64.
#pragma once

#include <optional>
#include <string_view>

#include "dialects/yql/tm.h"
#include "pattern/pattern.h"

namespace dt::yql {

class Parser {
 public:
  static Result<Parser> compile(std::string_view source, bool wide);

  // NULL if the text does not match, or is not a time in range.
  Result<Tm> parse(std::string_view text) const {
    const std::optional<WallTime> wall = pattern_.read_fixed(text);
    if (!wall) return parse_by_element(text);
    if (!in_range(instant_at_offset(*wall, 0), wide_)) return kNull;
    return Tm{*wall, ZoneId::kGmt, wide_};
  }

  // The same answer, without the fast path.
  Result<Tm> parse_by_element(std::string_view text) const;

 private:
  Parser(pattern::Pattern pattern, bool wide);

  // Whatever its range.
  std::optional<Tm> read(std::string_view text) const;

  pattern::Pattern pattern_;  // Without Fractions: one is read along with its second.
  bool wide_;
};

}  // namespace dt::yql
