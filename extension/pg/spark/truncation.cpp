// The functions that round down.
#include "dialects/spark/truncation.h"

#include "core/keyed_cache.h"
#include "pg/spark/context.h"

namespace dt::spark {
namespace {

using TruncationUnits = KeyedCache<std::optional<Unit>>;

// With an unknown unit, Spark gives NULL before it looks at the value.
Result<Instant> date_trunc(const Session& session, TruncationUnits& units, Text word,
                           const Temporal& value) {
  const std::optional<Unit> unit = *TRY(units.get(word, truncation_unit));
  if (!unit) return kNull;
  return truncate(TRY(as_instant(session, value)), *unit, session.zone);
}

Result<Date> trunc_date(const Session& session, TruncationUnits& units, const Temporal& value,
                        Text word) {
  const std::optional<Unit> unit = *TRY(units.get(word, truncation_unit));
  if (!unit || *unit < Unit::kWeek) return kNull;
  return truncate(TRY(as_date(session, value)), *unit);
}

Result<TimeOfDay> time_trunc(const Session& session, KeyedCache<Unit>& units, Text word,
                             const TimeOrText& value) {
  const TimeOfDay time = TRY(as_time(session, value));
  return TimeOfDay{time.micros - time.micros % micros_in(*TRY(units.get(word, time_unit)))};
}

Result<Instant> instant_bucket(const Session& session, Interval size, const Temporal& value,
                               const std::optional<Temporal>& origin) {
  const Instant instant = TRY(as_instant(session, value));
  const Instant start = TRY(as_instant(session, origin.value_or(WallTime{0})));
  return time_bucket(size, instant, start, session.zone);
}

Result<WallTime> wall_time_bucket(Interval size, WallTime wall, std::optional<WallTime> origin) {
  const Instant start = instant_at_offset(origin.value_or(WallTime{0}), 0);
  return wall_at_offset(TRY(time_bucket(size, instant_at_offset(wall, 0), start, Zone())), 0);
}

}  // namespace

SQL_FUNCTION(spark_date_trunc, date_trunc)
SQL_FUNCTION(spark_trunc, trunc_date)
SQL_FUNCTION(spark_time_trunc, time_trunc)
SQL_FUNCTION(spark_time_bucket, instant_bucket)
SQL_FUNCTION(spark_time_bucket_ntz, wall_time_bucket)

}  // namespace dt::spark
