-- What `make demo` shows.
\pset null NULL
\pset footer off

\echo '== The examples of "Dates and timestamps" in the Databricks documentation =='
\echo
\set ECHO queries
SET spark.sql.session.timeZone = 'Europe/Moscow';

SELECT spark.string(spark.make_date(y, m, d)) AS date
  FROM (VALUES (2020, 6, 26), (1000, 2, 29), (-44, 1, 1)) AS ymd (y, m, d);

SELECT spark.string(spark.make_timestamp(y, mo, d, h, mi, s)) AS timestamp
  FROM (VALUES (2020, 6, 28, 10, 31, 30.123456), (1582, 10, 10, 0, 1, 2.0001),
               (2019, 2, 29, 9, 29, 1.0)) AS fields (y, mo, d, h, mi, s);

SELECT spark.date_format(spark.make_timestamp(y, mo, d, h, mi, s, zone), 'yyyy-MM-dd HH:mm:ss VV')
  FROM (VALUES (2020, 6, 28, 10, 31, 30, 'UTC'), (1582, 10, 10, 0, 1, 2, 'America/Los_Angeles'),
               (2019, 2, 28, 9, 29, 1, 'Europe/Moscow')) AS fields (y, mo, d, h, mi, s, zone);

SELECT spark.string(spark.timestamp(-123456789)) AS from_seconds,
       spark.string(spark.timestamp('2020-06-28 22:17:33.123456 Europe/Amsterdam')) AS from_text,
       spark.string(spark.to_timestamp('28/6/2020 22.17.33', 'dd/M/yyyy HH.mm.ss')) AS parsed;

SELECT spark.date('yesterday') AS yesterday, spark.string(spark.timestamp('today')) AS today,
       spark.string(spark.timestamp('now')) AS now, spark.date('tomorrow') AS tomorrow;

SET spark.sql.session.timeZone = 'America/Los_Angeles';
SELECT spark.date_format('1883-11-10 00:00:00', 'XXXXX') AS offset_before_railway_time;
\set ECHO none

\echo '== Where PostgreSQL gives another answer, in America/Los_Angeles =='
\echo
SET TimeZone = 'America/Los_Angeles';
SELECT * FROM (VALUES
  ('print 22:17:33 with HH:mm:ss',
   spark.to_char(timestamptz '2020-06-28 22:17:33', 'HH:mm:ss'),
   to_char(timestamptz '2020-06-28 22:17:33', 'HH:mm:ss')),
  ('the repeated 2019-11-03 01:30',
   spark.timestamp('2019-11-03 01:30:00')::text,
   timestamptz '2019-11-03 01:30:00'::text),
  ('noon UTC in the zone +08:00',
   spark.string(timestamptz '2020-01-01 12:00:00+00', '+08:00'),
   (timestamptz '2020-01-01 12:00:00+00' AT TIME ZONE '+08:00')::text),
  ('parse 01/02/85 with dd/MM/yy',
   spark.to_date('01/02/85', 'dd/MM/yy')::text,
   to_date('01/02/85', 'dd/MM/yy')::text),
  ('parse 2023-5-6 with yyyy-MM-dd',
   spark.to_date('2023-5-6', 'yyyy-MM-dd')::text,
   to_date('2023-5-6', 'yyyy-MM-dd')::text),
  ('make the year -44',
   spark.make_date(-44, 1, 1)::text,
   make_date(-44, 1, 1)::text)
) AS comparison (question, spark, postgresql);
