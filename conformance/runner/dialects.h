// The dialects, each the schema of an extension named <schema>_datetime.
#pragma once

#include <array>
#include <string_view>

namespace conformance {

struct Dialect {
  std::string_view schema;
  std::string_view probe;  // An expression that loads the library, which defines the settings.
};

inline constexpr std::array<Dialect, 4> kDialects{{
    {"spark", "spark.current_timezone()"},
    {"databend", "databend.now()"},
    {"sqlstream", "sqlstream.date_to_char('yyyy', current_date)"},
    {"yql", "yql.Date('2000-01-01')"},
}};

}  // namespace conformance
