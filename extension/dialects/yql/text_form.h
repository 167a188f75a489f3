// The text of each type: YQL's own, and the literals that PostgreSQL dumps and restores.
#pragma once

#include <array>
#include <string_view>

#include "dialects/yql/types.h"

namespace dt::yql {

struct ValueText {
  std::array<char, 32 + kLongestZoneName> bytes;
  size_t size;

  std::string_view view() const noexcept { return {bytes.data(), size}; }
};

// CAST(value AS String), and CAST(text AS type), which is NULL for bad text.
Result<ValueText> to_text(Value value);
Result<Value> from_text(Type type, std::string_view text);

// YQL's text, wherever that reads back as the same value. It does not in the second pass of a
// repeated hour; there the literal is in UTC: "2011-11-06T09:15:00Z,America/Los_Angeles".
Result<ValueText> to_literal(Value value);
// Bad text is an error.
Result<Value> from_literal(Type type, std::string_view text);

}  // namespace dt::yql
