// The pattern syntax of Format, Parse and Parse64.
#pragma once

#include <string_view>
#include <vector>

#include "core/result.h"
#include "dialects/yql/zones.h"
#include "pattern/element.h"

namespace dt::yql {

// What the elements print. Its year is YQL's, and its zone is known by number alone.
struct NamedMoment : pattern::Moment {
  ZoneId zone_id;
};

struct FormatOptions {
  bool always_fraction = false;
  bool offset_colon = false;
};

// "%S" gives two elements: the second, and its Fraction.
Result<std::vector<pattern::Element>> to_elements(std::string_view source, FormatOptions options);

// For whole seconds, which lets the fixed layout go on past "%S".
std::vector<pattern::Element> without_fractions(std::vector<pattern::Element> elements);

bool has_field(const std::vector<pattern::Element>& elements, pattern::Field field) noexcept;

}  // namespace dt::yql
