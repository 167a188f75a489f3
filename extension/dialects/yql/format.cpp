#include "dialects/yql/format.h"

namespace dt::yql {

Result<Formatter> Formatter::compile(std::string_view source, FormatOptions options) {
  return Formatter(source, TRY(to_elements(source, options)), options);
}

Formatter::Formatter(std::string_view source, const std::vector<pattern::Element>& elements,
                     FormatOptions options)
    : with_fraction_(source, elements),
      whole_seconds_(source, options.always_fraction ? elements : without_fractions(elements)),
      prints_offset_(has_field(elements, pattern::Field::kOffset)) {}

}  // namespace dt::yql
