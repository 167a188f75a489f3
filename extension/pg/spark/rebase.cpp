// Rebasing between the proleptic Gregorian calendar and the hybrid Julian one.
#include "dialects/spark/rebase.h"

#include "core/hybrid_calendar.h"
#include "pg/spark/context.h"

namespace dt::spark {
namespace {

template <auto Rebase>
Instant in_session_zone(const Session& session, Instant instant) {
  return Rebase(instant, legacy_zone(session.zone));
}

}  // namespace

SQL_FUNCTION(spark_rebase_date_to_julian, hybrid::from_proleptic)
SQL_FUNCTION(spark_rebase_date_to_gregorian, hybrid::to_proleptic)
SQL_FUNCTION(spark_rebase_gregorian_to_julian, in_session_zone<rebase_gregorian_to_julian>)
SQL_FUNCTION(spark_rebase_julian_to_gregorian, in_session_zone<rebase_julian_to_gregorian>)

}  // namespace dt::spark
