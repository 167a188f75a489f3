// SimpleDateFormat's pattern syntax.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "core/result.h"
#include "pattern/element.h"

namespace dt::simple_date_format {

// What differs between the systems that are built on SimpleDateFormat.
struct Variant {
  std::string_view letters = "GyYMLwWDdFEuaHkKhmsSzZX";
  // "EE" is "Tu".
  bool two_letter_weekdays = false;
  // A year below 1 is read as astronomical, unless the text has an era: -3 is 4 BC.
  bool signed_years = false;
  // Offsets outside -13:00 to +14:00 are read too.
  bool wide_offsets = false;
};

// The Element::parse_rule of every element but a literal.
enum Reading : uint32_t {
  kNumber,
  kAdjacentNumber,  // Another number follows at once, so it has as many characters as letters.
  kName,
  kGeneralZone,
  kIsoZone,
};

// The source span of a field is its run of letters, so that its size is their count.
Result<std::vector<pattern::Element>> compile_elements(std::string_view source,
                                                       const Variant& variant);

}  // namespace dt::simple_date_format
