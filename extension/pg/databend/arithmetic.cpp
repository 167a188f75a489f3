// The functions that add to dates and timestamps, or measure between them.
#include "dialects/databend/arithmetic.h"

#include "core/keyed_cache.h"
#include "dialects/databend/zones.h"
#include "pg/databend/context.h"

namespace dt::databend {
namespace {

template <int Months, MonthEnd AtMonthEnd = MonthEnd::kKeepDay>
Result<DateOrTimestamp> step_months(const Session& session, const Temporal& value, int64_t count) {
  return add_months(session, value, Wide{count} * Months, AtMonthEnd);
}

template <int Days>
Result<DateOrTimestamp> step_days(const Session& session, const Temporal& value, int64_t count) {
  return add_days(session, value, Wide{count} * Days);
}

template <int64_t Seconds>
Result<Instant> step_seconds(const Session& session, const Temporal& value, int64_t count) {
  return add_seconds(session, value, Wide{count} * Seconds);
}

template <Unit Counted>
Result<int64_t> diff(const Session& session, const Temporal& end, const Temporal& start) {
  return difference(session, Counted, end, start);
}

Result<Instant> convert(const Session& session, KeyedCache<Zone>& zones, Text target,
                        const Temporal& value) {
  return convert_timezone(session, *TRY(zones.get(target, to_zone_ignoring_case)), value);
}

}  // namespace

SQL_FUNCTION(databend_add_years, step_months<12>)
SQL_FUNCTION(databend_add_quarters, step_months<3>)
SQL_FUNCTION(databend_add_months, step_months<1, MonthEnd::kStick>)
SQL_FUNCTION(databend_add_weeks, step_days<7>)
SQL_FUNCTION(databend_add_days, step_days<1>)
SQL_FUNCTION(databend_add_hours, step_seconds<kSecondsPerHour>)
SQL_FUNCTION(databend_add_minutes, step_seconds<kSecondsPerMinute>)
SQL_FUNCTION(databend_add_seconds, step_seconds<1>)
SQL_FUNCTION(databend_date_add_months, step_months<1>)

SQL_FUNCTION(databend_subtract_years, step_months<-12>)
SQL_FUNCTION(databend_subtract_quarters, step_months<-3>)
SQL_FUNCTION(databend_subtract_months, step_months<-1, MonthEnd::kStick>)
SQL_FUNCTION(databend_subtract_weeks, step_days<-7>)
SQL_FUNCTION(databend_subtract_days, step_days<-1>)
SQL_FUNCTION(databend_subtract_hours, step_seconds<-kSecondsPerHour>)
SQL_FUNCTION(databend_subtract_minutes, step_seconds<-kSecondsPerMinute>)
SQL_FUNCTION(databend_subtract_seconds, step_seconds<-1>)
SQL_FUNCTION(databend_date_subtract_months, step_months<-1>)

SQL_FUNCTION(databend_diff_millenniums, diff<Unit::kMillennium>)
SQL_FUNCTION(databend_diff_years, diff<Unit::kYear>)
SQL_FUNCTION(databend_diff_isoyears, diff<Unit::kIsoYear>)
SQL_FUNCTION(databend_diff_quarters, diff<Unit::kQuarter>)
SQL_FUNCTION(databend_diff_months, diff<Unit::kMonth>)
SQL_FUNCTION(databend_diff_weeks, diff<Unit::kWeek>)
SQL_FUNCTION(databend_diff_yearweeks, diff<Unit::kYearWeek>)
SQL_FUNCTION(databend_diff_days, diff<Unit::kDay>)
SQL_FUNCTION(databend_diff_hours, diff<Unit::kHour>)
SQL_FUNCTION(databend_diff_minutes, diff<Unit::kMinute>)
SQL_FUNCTION(databend_diff_seconds, diff<Unit::kSecond>)
SQL_FUNCTION(databend_diff_microseconds, diff<Unit::kMicrosecond>)

SQL_FUNCTION(databend_months_between, months_between)
SQL_FUNCTION(databend_convert_timezone, convert)

}  // namespace dt::databend
