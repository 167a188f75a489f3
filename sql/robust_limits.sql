-- The limits in docs/limits.md, text of 50 MB, and cancelling.
\pset format unaligned
\pset tuples_only on
\pset null NULL
SET DateStyle = ISO;
SET TimeZone = 'UTC';

-- 'answer', or the SQLSTATE, of an expression in $1. A generic plan does not copy the argument.
SET plan_cache_mode = force_generic_plan;
CREATE FUNCTION pg_temp.outcome(expression text, argument text) RETURNS text LANGUAGE plpgsql AS $$
BEGIN
  EXECUTE format('CREATE OR REPLACE FUNCTION pg_temp.call(text) RETURNS void LANGUAGE plpgsql AS %L',
    'BEGIN PERFORM ' || expression || '; END');
  PERFORM pg_temp.call(argument);
  RETURN 'answer';
EXCEPTION WHEN OTHERS THEN
  RETURN CASE WHEN length(SQLERRM) < 1000 THEN SQLSTATE ELSE 'a long message' END;
END $$;

-- A pattern has at most 4096 bytes, also in the functions that give NULL for bad data.
CREATE TEMP VIEW pattern_lengths AS
  SELECT call, pg_temp.outcome(call, repeat('é', 2048)) AS longest,
    pg_temp.outcome(call, repeat('é', 2048) || '.') AS too_long
  FROM unnest(ARRAY[
    'spark.date_format(now(), $1)', 'spark.date_format(localtime, $1)', 'spark.try_to_timestamp($1, $1)',
    'spark.try_to_timestamp_ntz($1, $1)', 'spark.try_to_time($1, $1)',
    'databend.to_string(now(), $1)', 'databend.try_to_timestamp($1, $1)', 'databend.try_to_date($1, $1)',
    'sqlstream.timestamp_to_char($1, now())', 'sqlstream.try_char_to_timestamp($1, $1)',
    'yql.Format($1, yql.Date(''2020-01-01''))', 'yql.Parse($1, $1)', 'yql.Parse64($1, $1)']) AS call;
SELECT * FROM pattern_lengths;
SET spark.sql.legacy.timeParserPolicy = LEGACY;
SELECT * FROM pattern_lengths WHERE call LIKE 'spark%';
RESET spark.sql.legacy.timeParserPolicy;
SELECT spark.date_format(now(), repeat('y ', 25000000));

-- Optional sections nest 100 deep, and a mismatch in the innermost is not tried again.
SELECT spark.to_date('2020' || repeat('-', 99), 'y' || repeat('[-', 100) || '/' || repeat(']', 100) || '['
  || repeat('-', 99));
SELECT spark.to_date('2020', 'y' || repeat('[', 101));

-- The largest and the finest numeric.
SELECT pg_temp.outcome('spark.make_dt_interval(0, 0, 0, $1::numeric)', '9e131071'),
  spark.make_dt_interval(0, 0, 0, 1e-16383) = interval '0';

-- A zone name is never a path.
SELECT call, array_agg(DISTINCT pg_temp.outcome(call, name))
  FROM unnest(ARRAY['spark.year(now(), $1)', 'spark.from_utc_timestamp(now(), $1)',
      'set_config(''spark.sql.session.timeZone'', $1, true)', 'databend.convert_timezone($1, now())',
      'set_config(''databend.timezone'', $1, true)', 'yql.TzDate(''2020-01-01,'' || $1)']) AS call,
    unnest(ARRAY['/usr/share/zoneinfo/UTC', '../zoneinfo/UTC', 'Europe/../UTC', 'Europe/./Paris',
      'Europe//Paris', 'Europe/Paris/', 'Europe/', 'America/Argentina', 'file:UTC', 'libc:UTC',
      'Fixed/UTC+01:00:00', 'localtime', 'posix/Europe/Paris', 'tzdata.zi',
      'Europe/' || repeat('a', 5000)]) AS name
  GROUP BY call ORDER BY call COLLATE "C";

-- Each parser gets 50 MB of what it reads furthest into.
CREATE FUNCTION pg_temp.flood(filler text, VARIADIC calls text[]) RETURNS TABLE (call text, outcome text)
LANGUAGE plpgsql AS $$
DECLARE
  flood text := repeat(repeat(filler, 1000), 50000 / octet_length(filler));
BEGIN
  FOREACH call IN ARRAY calls LOOP
    outcome := pg_temp.outcome(call, flood);
    RETURN NEXT;
  END LOOP;
END $$;
SET spark.sql.ansi.enabled = on;
SELECT * FROM pg_temp.flood('9',
  'spark.timestamp(''2020-01-01 00:00:00.'' || $1)', 'spark.to_timestamp($1, ''yMd'')',
  'spark.date_add(current_date, $1)', 'spark.make_timestamp(1, 1, 1, 1, 1, $1)', 'spark.window(now(), $1)',
  'databend.to_timestamp(''2020-01-01 00:00:00.'' || $1)', 'databend.to_timestamp($1, ''%s'')',
  'databend.to_timestamp(''.'' || $1, ''%.f'')', 'sqlstream.char_to_date(''yyyy'', $1)',
  'yql.Timestamp64($1)', 'yql.Interval(''PT0.'' || $1)', 'yql.Parse64(''%Y'', $1)',
  'yql.Parse(''%S'', ''00.'' || $1)', 'yql.ParseIso8601(''2020-01-01T00:00:00.'' || $1)',
  'yql.ParseX509($1)');
SELECT * FROM pg_temp.flood(' ',
  'spark.date($1)', 'spark.to_time($1)', 'databend.to_date($1)', 'databend.to_date($1, '' %Y'')',
  'sqlstream.char_to_time(''z'', $1)', 'yql.ParseRfc822($1)', 'yql.ParseHttp($1)');
SELECT * FROM pg_temp.flood('é',
  'spark.to_timestamp($1, ''zzzz'')', 'spark.year(now(), $1)', 'spark.date_trunc($1, now())',
  'spark.extract($1, now())', 'spark.next_day(now(), $1)', 'spark.date_format(now(), ''y'', ''Z'', $1)',
  'databend.convert_timezone($1, now())', 'yql.AddTimezone(yql.Date(''2020-01-01''), $1)',
  'yql.Parse(''%Z'', $1)');
SELECT * FROM pg_temp.flood('1 second ', 'spark.window(now(), $1)');
RESET spark.sql.ansi.enabled;

-- These would run for hours. The last reads its partition within one call, which only it can end.
SET statement_timeout = '100ms';
SELECT count(*) FROM spark.window(now(), '100 days', '1 microsecond');
SELECT count(*) FROM (SELECT spark.window(now(), '100 days', '1 microsecond')) AS windows;
SELECT spark.session_window(to_timestamp(length(md5(repeat('x', 5000000 + n)))), '1 second') OVER ()
  FROM generate_series(1, 50000) AS n;
RESET statement_timeout;
SELECT spark.window(timestamp '2020-01-01', '1 day');
