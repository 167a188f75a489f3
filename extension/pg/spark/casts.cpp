// The casts, and the conversions to and from counts since 1970 or since midnight.
#include "dialects/spark/casts.h"

#include "dialects/spark/epoch.h"
#include "dialects/spark/formats.h"
#include "pg/spark/context.h"

namespace dt::spark {
namespace {

using pattern::Moment;
using pg::TextResult;

// A time is put on today's date.
Result<Instant> cast_timestamp(const Session& session, const TemporalOrTime& value) {
  if (const auto* time = std::get_if<TimeOfDay>(&value)) {
    return session.zone.to_instant(combine(session.today(), *time));
  }
  return as_instant(session, value);
}

WallTime time_to_wall_time(const Session& session, TimeOfDay time) {
  return combine(session.today(), time);
}

Result<Date> cast_date(const Session& session, const Temporal& value) {
  return as_date(session, value);
}

Result<TimeOfDay> cast_time(const Session& session, const TemporalOrTime& value) {
  if (const auto* time = std::get_if<TimeOfDay>(&value)) return *time;
  if (const auto* text = std::get_if<Text>(&value)) return cast_to_time(session, *text);
  return time_of(TRY(as_local(session, value)));
}

Result<TextResult> cast_string(const Session& session, const TemporalOrTime& value) {
  if (const auto* text = std::get_if<Text>(&value)) return TextResult::copy_of(text->bytes);
  if (const auto* date = std::get_if<Date>(&value)) {
    const PrintFormat& format = date_text(session.policy);
    return TextResult::print(format.pattern(), format.moment_of({midnight(*date).seconds}, Zone()));
  }
  if (const auto* time = std::get_if<TimeOfDay>(&value)) {
    return TextResult::print(time_text(), Moment::of(combine({0}, *time)));
  }
  return TextResult::print(timestamp_text(), Moment::of(TRY(as_local(session, value))));
}

using Counted = std::variant<Instant, WallTime, Date, TimeOfDay>;

// A wall time counts as UTC and a time from midnight. Spark casts a date to NULL.
Result<Instant> on_time_line(const Counted& value) {
  if (const auto* instant = std::get_if<Instant>(&value)) return *instant;
  if (const auto* wall = std::get_if<WallTime>(&value)) return instant_at_offset(*wall, 0);
  if (const auto* time = std::get_if<TimeOfDay>(&value)) return Instant::from_micros(time->micros);
  return kNull;
}

template <int64_t Unit>
Result<int64_t> to_count(const Counted& value) {
  return count_since_epoch(TRY(on_time_line(value)), Unit);
}

Result<double> cast_double(const Counted& value) {
  return static_cast<double>(TRY(to_count<1>(value))) / kMicrosPerSecond;
}

template <int64_t Unit>
Result<int64_t> unix_count(const Session& session, const Temporal& value) {
  if (const auto* wall = std::get_if<WallTime>(&value)) return to_count<Unit>(*wall);
  return count_since_epoch(TRY(as_instant(session, value)), Unit);
}

Result<int64_t> unix_date(const Session& session, const Temporal& value) {
  return TRY(as_date(session, value)).days;
}

Result<Date> date_from_unix_date(const Session& session, const Numeric& days) {
  return Date{TRY(as_int(session, days))};
}

template <int64_t Unit>
Result<Instant> timestamp_from(int64_t count) {
  return instant_from_count(count, Unit);
}

template <int64_t Unit>
Result<TimeOfDay> time_from(int64_t count) {
  return time_from_count(count, Unit);
}

FixedPoint time_to_seconds(TimeOfDay time) { return {time.micros, 6}; }

}  // namespace

SQL_FUNCTION(spark_timestamp, cast_timestamp)
SQL_FUNCTION(spark_seconds_to_timestamp, cast_seconds_to_instant)
SQL_TRY_FUNCTION(spark_try_seconds_to_timestamp, cast_seconds_to_instant)
SQL_FUNCTION(spark_time_to_timestamp_ntz, time_to_wall_time)
SQL_FUNCTION(spark_date, cast_date)
SQL_FUNCTION(spark_time, cast_time)
SQL_FUNCTION(spark_string, cast_string)
SQL_FUNCTION(spark_bigint, to_count<kMicrosPerSecond>)
SQL_FUNCTION(spark_double, cast_double)

SQL_FUNCTION(spark_unix_date, unix_date)
SQL_FUNCTION(spark_unix_seconds, unix_count<kMicrosPerSecond>)
SQL_FUNCTION(spark_unix_millis, unix_count<kMicrosPerMilli>)
SQL_FUNCTION(spark_unix_micros, unix_count<1>)
SQL_FUNCTION(spark_date_from_unix_date, date_from_unix_date)
SQL_FUNCTION(spark_timestamp_seconds, timestamp_seconds)
SQL_FUNCTION(spark_timestamp_millis, timestamp_from<kMicrosPerMilli>)
SQL_FUNCTION(spark_timestamp_micros, timestamp_from<1>)

SQL_FUNCTION(spark_time_to_seconds, time_to_seconds)
SQL_FUNCTION(spark_time_to_millis, to_count<kMicrosPerMilli>)
SQL_FUNCTION(spark_time_to_micros, to_count<1>)
SQL_FUNCTION(spark_time_from_seconds, time_from_seconds)
SQL_FUNCTION(spark_time_from_millis, time_from<kMicrosPerMilli>)
SQL_FUNCTION(spark_time_from_micros, time_from<1>)

}  // namespace dt::spark
