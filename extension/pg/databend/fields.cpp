// The functions that give a part of a date or timestamp as a number.
#include "dialects/databend/arithmetic.h"
#include "pattern/moment.h"
#include "pg/databend/context.h"

namespace dt::databend {
namespace {

using enum pattern::Field;
using pattern::Field;
using pattern::Moment;

// The fields as the digits of one number, two for each after the first.
template <Field... Fields>
Result<int64_t> digits(const Session& session, const Temporal& value) {
  const Moment moment =
      Moment::of((is_time_field(Fields) || ...) ? TRY(as_wall_time(session, value))
                                                : midnight(TRY(as_date(session, value))));
  int64_t number = 0;
  ((number = number * 100 + value_of(Fields, moment)), ...);
  return number;
}

Result<int64_t> unix_timestamp(const Session& session, const Temporal& value) {
  return unix_seconds(TRY(as_timestamp(session, value)));
}

}  // namespace

SQL_FUNCTION(databend_to_year, digits<kYear>)
SQL_FUNCTION(databend_to_iso_year, digits<kIsoWeekYear>)
SQL_FUNCTION(databend_to_quarter, digits<kQuarter>)
SQL_FUNCTION(databend_to_month, digits<kMonth>)
SQL_FUNCTION(databend_to_week_of_year, digits<kIsoWeek>)
SQL_FUNCTION(databend_to_day_of_year, digits<kDayOfYear>)
SQL_FUNCTION(databend_to_day_of_month, digits<kDay>)
SQL_FUNCTION(databend_to_day_of_week, digits<kWeekday>)
SQL_FUNCTION(databend_dayofweek, digits<kWeekdayFromZero>)
SQL_FUNCTION(databend_to_hour, digits<kHour>)
SQL_FUNCTION(databend_to_minute, digits<kMinute>)
SQL_FUNCTION(databend_to_second, digits<kSecond>)
SQL_FUNCTION(databend_yearweek, digits<kIsoWeekYear, kIsoWeek>)
SQL_FUNCTION(databend_to_yyyymm, digits<kYear, kMonth>)
SQL_FUNCTION(databend_to_yyyymmdd, digits<kYear, kMonth, kDay>)
SQL_FUNCTION(databend_to_yyyymmddhh, digits<kYear, kMonth, kDay, kHour>)
SQL_FUNCTION(databend_to_yyyymmddhhmmss, digits<kYear, kMonth, kDay, kHour, kMinute, kSecond>)
SQL_FUNCTION(databend_to_unix_timestamp, unix_timestamp)

}  // namespace dt::databend
