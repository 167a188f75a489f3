// Spark's pattern language since 3.0: that of java.time, less what Spark refuses.
#pragma once

#include <string_view>

#include "core/result.h"
#include "dialects/spark/pattern_letters.h"
#include "pattern/pattern.h"

namespace dt::spark {

inline constexpr size_t kDeepestSections = 100;

// The arguments of every error about a bad pattern are the same, so that one kind can stand in for
// another: {0} is the pattern, {1} the part before the fault and {2} the part at fault.
inline constexpr ErrorKind kInvalidPattern{
    .sqlstate = sqlstate::kInvalidDatetimeFormat,
    .message = "[INVALID_DATETIME_PATTERN.WITH_SUGGESTION] \"{0}\" is not a valid pattern"};

Result<pattern::Pattern> compile_pattern(std::string_view source, const PatternOptions& options);

}  // namespace dt::spark
