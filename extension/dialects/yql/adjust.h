// Update, Shift, StartOf and EndOf. All work on the wall clock and keep the zone unless they are
// told otherwise. A result that does not exist or is out of range is NULL.
#pragma once

#include <cstdint>
#include <optional>

#include "dialects/yql/tm.h"

namespace dt::yql {

// What is empty stays as it is.
struct Changes {
  std::optional<int64_t> year, month, day, hour, minute, second, microsecond;
  std::optional<ZoneId> zone;
};

Result<Tm> update(const Tm& tm, const Changes& changes);

// The day is kept where the month has it: 31 January and one month is the end of February.
Result<Tm> shift_months(const Tm& tm, Wide months);

enum class Period : uint8_t { kYear, kQuarter, kMonth, kWeek, kDay };

// The first and the last microsecond of the period. Weeks start on Monday.
Result<Tm> start_of(const Tm& tm, Period period);
Result<Tm> end_of(const Tm& tm, Period period);

// The same for a day that is cut into periods of `micros`, whose sign is ignored. The last period
// ends at midnight, but has no end if at its full length it would leave the range.
Result<Tm> start_of(const Tm& tm, int64_t micros);
Result<Tm> end_of(const Tm& tm, int64_t micros);

}  // namespace dt::yql
