#include "pg/sql_type.h"

extern "C" {
#include <utils/fmgrprotos.h>
#include <utils/numeric.h>
}

namespace dt::pg {

void raise_infinite() {
  ereport(ERROR, errcode(ERRCODE_DATETIME_VALUE_OUT_OF_RANGE),
          errmsg("an infinite value has no counterpart in this dialect"),
          errhint("Filter such rows out with isfinite()."));
  pg_unreachable();
}

void raise_out_of_range(const char* type) {
  ereport(ERROR, errcode(ERRCODE_DATETIME_VALUE_OUT_OF_RANGE), errmsg("%s out of range", type));
  pg_unreachable();
}

Decimal SqlType<Decimal>::read(Argument argument) {
  return {DatumGetCString(DirectFunctionCall1(numeric_out, argument.datum))};
}

Datum SqlType<FixedPoint>::write(FixedPoint value, const CallSite&) {
  return NumericGetDatum(value.scale == 0 ? int64_to_numeric(value.units)
                                          : int64_div_fast_to_numeric(value.units, value.scale));
}

dt::Interval SqlType<dt::Interval>::read(Argument argument) {
  const auto* interval = reinterpret_cast<const ::Interval*>(DatumGetPointer(argument.datum));
#if PG_VERSION_NUM >= 170000
  if (INTERVAL_NOT_FINITE(interval)) raise_infinite();
#endif
  return {interval->month, interval->day, interval->time};
}

Datum SqlType<dt::Interval>::write(dt::Interval interval, const CallSite&) {
  auto* result = static_cast<::Interval*>(palloc(sizeof(::Interval)));
  result->month = interval.months;
  result->day = interval.days;
  result->time = interval.micros;
#if PG_VERSION_NUM >= 170000
  if (INTERVAL_NOT_FINITE(result)) raise_out_of_range("interval");
#endif
  return IntervalPGetDatum(result);
}

}  // namespace dt::pg
