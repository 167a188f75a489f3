-- What a user reads when something is wrong.
\pset format unaligned
\pset tuples_only on
\pset null NULL
SET DateStyle = ISO;
SET TimeZone = 'UTC';

-- Bad data is NULL by default.
SELECT spark.to_timestamp('2023-5-6', 'yyyy-MM-dd'), spark.date('x'), spark.make_date(2023, 2, 29);

SET spark.sql.ansi.enabled = true;
SELECT spark.to_timestamp('2023-5-6', 'yyyy-MM-dd');
\echo :LAST_ERROR_SQLSTATE
SELECT spark.to_timestamp('2023年02月30日', 'yyyy年MM月dd日');
SELECT spark.to_timestamp('2023-05-06 07:08', 'yyyy-MM-dd');
SELECT spark.to_timestamp('2023-05-06 7:08', 'yyyy-MM-dd[ HH:mm]');
SELECT spark.to_timestamp('13:00 AM', 'HH:mm a');
SELECT spark.timestamp('2023-05-06 07:08:09 Mars');
SELECT spark.date('06/05/2023');
SELECT spark.make_date(2023, 2, 29);
SELECT spark.make_timestamp(2023, 2, 28, 23, 59, 60.5);
SELECT spark.try_to_timestamp('2023-5-6', 'yyyy-MM-dd'), spark.try_to_date('x'),
  spark.try_to_timestamp_ntz('x'), spark.try_make_timestamp(2023, 2, 29, 0, 0, 0),
  spark.try_make_date(2023, 2, 29), spark.try_to_time('25:00');
RESET spark.sql.ansi.enabled;

-- A bad pattern is an error in every mode.
SELECT spark.date_format('2023-05-06', 'YYYY-MM-dd');
SELECT spark.date_format('2023-05-06', 'yyyy-MM-ddTHH');
SELECT spark.date_format('2023-05-06', 'yyyy-MM-dd''T');
SELECT spark.date_format('2023-05-06', 'QQQQQ');
SELECT spark.try_to_timestamp('Sat', 'EEE');
SET spark.sql.legacy.timeParserPolicy = EXCEPTION;
SELECT spark.try_to_timestamp('2023-5-6', 'yyyy-MM-dd');
RESET spark.sql.legacy.timeParserPolicy;

-- Where Spark would wrap around, or PostgreSQL cannot hold the value.
\set VERBOSITY sqlstate
SELECT spark.date_add(date '2020-01-01', 2147483647);
SELECT spark.from_unixtime(9223372036854775807);
SELECT spark.make_date(4294969316, 1, 1);
SELECT spark.timestamp(110641408781541.963654);
SELECT spark.timestamp('-5000-01-01');
SELECT spark.year(timestamptz 'infinity');
SELECT spark.date_format(date '-infinity', 'y');
