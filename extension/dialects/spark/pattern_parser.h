#pragma once

#include <optional>
#include <string_view>

#include "core/result.h"
#include "dialects/spark/parsed_fields.h"
#include "pattern/pattern.h"

namespace dt::spark {

// Reads all of `text` into `fields`, as java.time does when it is strict and ignores case. Gives
// the mismatch, if there is one. An error means that the text names a zone that does not load.
Result<std::optional<pattern::Mismatch>> parse_fields(const pattern::Pattern& pattern,
                                                      std::string_view text, ParsedFields& fields);

}  // namespace dt::spark
