// The functions that move a date or timestamp to a boundary.
#include "dialects/databend/rounding.h"

#include "dialects/databend/temporal.h"
#include "pg/databend/context.h"

namespace dt::databend {
namespace {

template <auto Move>
Result<Date> moved(const Session& session, const Temporal& value) {
  return Move(TRY(as_date(session, value)));
}

Result<Date> start_of_week(const Session& session, const Temporal& value,
                           std::optional<int64_t> mode) {
  const int32_t first_weekday = mode.value_or(0) == 0 ? kSunday : kMonday;
  return weekday_on_or_before(TRY(as_date(session, value)), first_weekday);
}

template <int64_t Seconds>
Result<Instant> slot(const Session& session, const Temporal& value) {
  return start_of_slot<Seconds>(TRY(as_timestamp(session, value)), session.zone);
}

}  // namespace

SQL_FUNCTION(databend_to_start_of_year, moved<start_of_period<12>>)
SQL_FUNCTION(databend_to_start_of_quarter, moved<start_of_period<3>>)
SQL_FUNCTION(databend_to_start_of_month, moved<start_of_period<1>>)
SQL_FUNCTION(databend_to_last_of_year, moved<last_of_period<12>>)
SQL_FUNCTION(databend_to_last_of_quarter, moved<last_of_period<3>>)
SQL_FUNCTION(databend_to_last_of_month, moved<last_of_period<1>>)
SQL_FUNCTION(databend_to_start_of_iso_year, moved<start_of_iso_year>)
SQL_FUNCTION(databend_to_start_of_week, start_of_week)
SQL_FUNCTION(databend_to_monday, moved<start_of_iso_week>)
SQL_FUNCTION(databend_to_last_of_week, moved<last_of_week>)

SQL_FUNCTION(databend_to_next_monday, moved<next_weekday<1>>)
SQL_FUNCTION(databend_to_next_tuesday, moved<next_weekday<2>>)
SQL_FUNCTION(databend_to_next_wednesday, moved<next_weekday<3>>)
SQL_FUNCTION(databend_to_next_thursday, moved<next_weekday<4>>)
SQL_FUNCTION(databend_to_next_friday, moved<next_weekday<5>>)
SQL_FUNCTION(databend_to_next_saturday, moved<next_weekday<6>>)
SQL_FUNCTION(databend_to_next_sunday, moved<next_weekday<7>>)

SQL_FUNCTION(databend_to_previous_monday, moved<previous_weekday<1>>)
SQL_FUNCTION(databend_to_previous_tuesday, moved<previous_weekday<2>>)
SQL_FUNCTION(databend_to_previous_wednesday, moved<previous_weekday<3>>)
SQL_FUNCTION(databend_to_previous_thursday, moved<previous_weekday<4>>)
SQL_FUNCTION(databend_to_previous_friday, moved<previous_weekday<5>>)
SQL_FUNCTION(databend_to_previous_saturday, moved<previous_weekday<6>>)
SQL_FUNCTION(databend_to_previous_sunday, moved<previous_weekday<7>>)

SQL_FUNCTION(databend_to_start_of_day, slot<kSecondsPerDay>)
SQL_FUNCTION(databend_to_start_of_hour, slot<kSecondsPerHour>)
SQL_FUNCTION(databend_time_slot, slot<30 * kSecondsPerMinute>)
SQL_FUNCTION(databend_to_start_of_fifteen_minutes, slot<15 * kSecondsPerMinute>)
SQL_FUNCTION(databend_to_start_of_ten_minutes, slot<10 * kSecondsPerMinute>)
SQL_FUNCTION(databend_to_start_of_five_minutes, slot<5 * kSecondsPerMinute>)
SQL_FUNCTION(databend_to_start_of_minute, slot<kSecondsPerMinute>)
SQL_FUNCTION(databend_to_start_of_second, slot<1>)

}  // namespace dt::databend
