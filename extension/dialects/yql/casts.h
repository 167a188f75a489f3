// CAST and arithmetic among YQL's types. A result that is out of range is NULL.
#pragma once

#include "dialects/yql/types.h"

namespace dt::yql {

// Between two date types, two interval types, or from TM to TM64. As in YQL, a zoned value goes by
// way of its wall clock, so the second pass of a repeated hour becomes the first.
Result<Value> cast(Type target, Value value);

// A date or an interval moved by `micros`, rounded down to the unit of `target`. Keeps the zone.
Result<Value> add(Type target, Value value, int64_t micros) noexcept;

// Rounds toward zero. NULL for a divisor of zero.
Result<Value> divide(Value interval, int64_t divisor) noexcept;

}  // namespace dt::yql
