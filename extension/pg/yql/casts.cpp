// Casts among YQL's types, and to and from text, numbers and PostgreSQL's types.
#include "pg/yql/values.h"

#include "dialects/yql/casts.h"
#include "dialects/yql/text_form.h"

namespace dt::yql {
namespace {

Result<Value> cast_value(Target target, Value value) { return cast(target.type, value); }

Result<Value> keep_instant(Target target, Value value) {
  return from_instant(target.type, stored_instant(value));
}

Result<Value> literal(Target target, Text text) { return from_literal(target.type, text.bytes); }
Result<Value> cast_text(Target target, Text text) { return from_text(target.type, text.bytes); }

Result<pg::TextResult> as_text(Value value) {
  const ValueText text = TRY(to_text(value));
  return pg::TextResult::copy_of(text.view());
}

Result<Value> cast_integer(Target target, int64_t count) { return from_count(target.type, count); }

template <typename Integer>
Result<int64_t> as_integer(Value value) {
  if (value.count != static_cast<Integer>(value.count)) return kNull;
  return value.count;
}

template <typename Float>
Float as_float(Value value) {
  return static_cast<Float>(value.count);
}

Result<Value> cast_date(Target target, Date date) { return from_count(target.type, date.days); }
Result<Date> as_date(Value value) { return TRY(split(value)).date(); }

Result<Value> cast_timestamptz(Target target, Instant instant) {
  return from_instant(target.type, instant);
}

// A TzDate is its local midnight.
Result<Instant> as_timestamptz(Value value) {
  if (value.traits().unit != Unit::kDay) return stored_instant(value);
  return instant_of(TRY(split(value)));
}

// A month has no fixed length.
Result<Value> cast_interval(Target target, Interval interval) {
  if (interval.months != 0) return kNull;
  return from_count(target.type, Wide{interval.days} * kMicrosPerDay + interval.micros);
}

// Hours, since a day of PostgreSQL's is not always 24 of them.
Interval as_interval(Value value) { return {.micros = value.count}; }

}  // namespace

SQL_FUNCTION(yql_cast, cast_value)
SQL_FUNCTION(yql_keep_instant, keep_instant)
SQL_FUNCTION(yql_literal, literal)
SQL_FUNCTION(yql_cast_text, cast_text)
SQL_FUNCTION(yql_cast_integer, cast_integer)
SQL_FUNCTION(yql_cast_date, cast_date)
SQL_FUNCTION(yql_cast_timestamptz, cast_timestamptz)
SQL_FUNCTION(yql_cast_interval, cast_interval)
SQL_FUNCTION(yql_as_text, as_text)
SQL_FUNCTION(yql_as_int2, as_integer<int16_t>)
SQL_FUNCTION(yql_as_int4, as_integer<int32_t>)
SQL_FUNCTION(yql_as_int8, as_integer<int64_t>)
SQL_FUNCTION(yql_as_float4, as_float<float>)
SQL_FUNCTION(yql_as_float8, as_float<double>)
SQL_FUNCTION(yql_as_pg_date, as_date)
SQL_FUNCTION(yql_as_pg_timestamptz, as_timestamptz)
SQL_FUNCTION(yql_as_pg_interval, as_interval)

}  // namespace dt::yql
