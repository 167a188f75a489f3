-- Windows as rows of a query. The vectors hold their values.
\pset format unaligned
\pset tuples_only on
\pset null NULL
SET DateStyle = ISO;
SET TimeZone = 'UTC';

CREATE TEMPORARY TABLE events (key text, at timestamptz);
INSERT INTO events VALUES ('a', '2021-01-01 00:00:00'), ('a', '2021-01-01 00:10:00'),
  ('a', '2021-01-01 00:04:30'), ('a', NULL), ('b', '2021-01-01 00:01:00'), ('b', '2021-01-01 00:06:00');

SELECT key, w.start, w."end", count(*) FROM events, spark.window(at, '10 minutes', '5 minutes') AS w
  GROUP BY 1, 2, 3 ORDER BY 1, 2;
SELECT spark.window_time(spark.window(timestamp '2021-01-01 00:04:30', '1 hour', '1 hour', '15 minutes'));

-- A scan that is cut short starts afresh for the next row.
SELECT at, (SELECT (spark.window(at, '10 minutes', '5 minutes')).start LIMIT 1)
  FROM events WHERE key = 'b' ORDER BY at;

-- Sessions that touch are one, and the order of the rows does not matter.
SELECT key, at, spark.session_window(at, '5 minutes') OVER (PARTITION BY key ORDER BY at)
  FROM events ORDER BY key, at;
SELECT bool_and(ascending IS NOT DISTINCT FROM descending AND ascending IS NOT DISTINCT FROM unordered)
  FROM (SELECT spark.session_window(at, '5 minutes') OVER (PARTITION BY key ORDER BY at) AS ascending,
          spark.session_window(at, interval '5 minutes') OVER (PARTITION BY key ORDER BY at DESC)
            AS descending,
          spark.session_window(at, '5 minutes') OVER (PARTITION BY key ORDER BY md5(at::text))
            AS unordered
          FROM events) AS sessions;

SELECT spark.window(at, '1 month') FROM events;
SELECT spark.window(at, '5 minutes', '10 minutes') FROM events;
SELECT spark.window(at, '5 mins') FROM events;
