// The functions that read the clock or the session.
#include "dialects/spark/zones.h"
#include "pg/spark/context.h"

namespace dt::spark {
namespace {

constexpr ErrorKind kBadPrecision{
    .sqlstate = sqlstate::kInvalidParameter,
    .message = "[DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE] a time has 0 to 9 decimals, not {0}"};

pg::TextResult current_timezone(const Session& session) {
  if (!session.zone_spelling.empty()) return pg::TextResult::copy_of(session.zone_spelling);
  return pg::TextResult::written(kLongestZoneName,
                                 [&](char* out) { return print_zone_id(session.zone, out); });
}

Instant current_timestamp() { return pg::statement_start(); }
Date current_date(const Session& session) { return session.today(); }
WallTime local_timestamp(const Session& session) { return session.zone.to_wall(session.now()); }

Result<TimeOfDay> current_time(const Session& session, std::optional<int64_t> precision) {
  const int64_t decimals = precision.value_or(6);
  if (decimals < 0 || decimals > 9) return kBadPrecision(decimals);
  const int64_t micros = time_of(local_timestamp(session)).micros;
  return TimeOfDay{micros - micros % kPowersOfTen[6 - std::min<int64_t>(decimals, 6)]};
}

}  // namespace

SQL_FUNCTION(spark_current_timezone, current_timezone)
SQL_FUNCTION(spark_current_timestamp, current_timestamp)
SQL_FUNCTION(spark_current_date, current_date)
SQL_FUNCTION(spark_localtimestamp, local_timestamp)
SQL_FUNCTION(spark_current_time, current_time)

}  // namespace dt::spark
