\pset format unaligned
\pset null NULL
SET TimeZone = 'UTC';

-- Each row says the same in every dialect that can. No translation may differ or be inexact.
WITH same (line, patterns) AS (VALUES
  (1, ARRAY['yyyy-MM-dd', 'yyyy-MM-dd', '%Y-%m-%d', '%Y-%m-%d', 'YYYY-MM-DD']),
  (2, ARRAY['yyyyMMdd''T''HHmm', 'yyyyMMdd''T''HHmm', '%Y%m%dT%H%M', '%Y%m%dT%H%M', 'YYYYMMDD"T"HH24MI']),
  (3, ARRAY['dd MMM, MMMM', 'dd MMM, MMMM', '%d %b, %B', '%d %b, %B', 'DD Mon, FMMonth']),
  (4, ARRAY['HH:mm:ss.SSS', 'HH:mm:ss.SSS', '%H:%M:%S%.3f', NULL, 'HH24:MI:SS.MS']),
  (5, ARRAY['ss.SSSSSS Q', NULL, '%S%.6f %q', NULL, 'SS.US Q']),
  (6, ARRAY['M/d/yy h:mm a', 'M/d/yy h:mm a', '%-m/%-d/%y %-I:%M %p', NULL, 'FMMM/FMDD/YY FMHH12:MI AM']),
  (7, ARRAY['EEE EEEE DDD', 'EEE EEEE DDD', '%a %A %j', NULL, 'Dy FMDay DDD']),
  (8, ARRAY[NULL, NULL, '%G-W%V-%u', NULL, 'IYYY-"W"IW-ID']),
  (9, ARRAY['HH ''o''''clock'' 5%', 'HH ''o''''clock'' 5%', '%H o''clock 5%%', '%H o''clock 5%%', 'HH24 "o''clock" 5%']),
  (10, ARRAY['"dd" ''[#]''', '"dd" [#]', '"%d" [#]', '"%d" [#]', '"\""DD"\"" [#]']),
  (11, ARRAY['dd[]dd', NULL, '%d%d', '%d%d', 'DD""DD'])),
written AS (
  SELECT line, dialect, pattern
  FROM same, unnest('{spark,sqlstream,databend,yql,postgres}'::text[], patterns) AS _(dialect, pattern)
  WHERE pattern IS NOT NULL)
SELECT a.pattern, a.dialect, b.dialect, result.*
FROM written AS a JOIN written AS b USING (line),
     spark.translate_pattern(a.pattern, a.dialect, b.dialect) AS result
WHERE result.pattern <> b.pattern OR NOT exact;

\pset tuples_only on
PREPARE translation AS
  SELECT concat_ws(E'\n  ', VARIADIC ARRAY[pattern, 'exact: ' || exact] || notes)
  FROM spark.translate_pattern($1, $2, $3);
EXECUTE translation('dd.MM.yy[ HH:mm]', 'spark', 'postgres');
EXECUTE translation('Day, DDth MON', 'postgres', 'spark');
EXECUTE translation('yyyy-MM-dd HH:mm:ss.SSS', 'spark', 'yql');
EXECUTE translation('%S %Z', 'yql', 'databend');
EXECUTE translation('%G %e %T%.f %:z', 'databend', 'spark');
EXECUTE translation('YYYY TZH:TZM TMMonth', 'postgres', 'databend');
EXECUTE translation('ww k ss.S', 'sqlstream', 'databend');
EXECUTE translation('%d%d', 'databend', 'sqlstream');
EXECUTE translation('', 'postgres', 'yql');
EXECUTE translation('yyyy z', 'Spark', 'SPARK');
EXECUTE translation('YYYY', 'spark', 'postgres');
EXECUTE translation('%Q', 'databend', 'spark');
EXECUTE translation('yyyy', 'spark', 'oracle');
SELECT exact, notes FROM spark.translate_pattern(repeat('%F', 1000), 'databend', 'yql');

SET spark_datetime.extended_patterns = on;
EXECUTE translation('ww', 'sqlstream', 'spark');
SET spark.sql.legacy.timeParserPolicy = LEGACY;
EXECUTE translation('[u]', 'spark', 'databend');
RESET spark.sql.legacy.timeParserPolicy;
RESET spark_datetime.extended_patterns;

-- What the notes say of PostgreSQL's parser.
SELECT to_date('69', 'YY') = '2069-01-01' AND to_date('70', 'YY') = '1970-01-01',
       to_date('05-06', 'MM-DD') = '0001-05-06 BC',
       to_date('2023-5-6', 'YYYY-MM-DD') = '2023-05-06',
       to_date('Mon 2023-05-06', 'Dy YYYY-MM-DD') = '2023-05-06',
       to_date('2023-05-06 and more', 'YYYY-MM-DD') = '2023-05-06',
       to_date('2023-05', 'YYYY-MM-DD') = '2023-05-01';
\set VERBOSITY sqlstate
SELECT to_date('Jun 2023', 'FMMonth YYYY');
