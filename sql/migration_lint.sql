\pset format unaligned
\pset null NULL
PREPARE lint AS
  SELECT pattern, slip.* FROM unnest($1::text[]) AS pattern, spark.lint_pattern(pattern) AS slip;

-- Sound patterns have no rows.
EXECUTE lint(ARRAY[
  '', 'yyyy', 'yyyy-MM-dd', 'dd/MM/yy', 'M/d/yyyy h:mm a', 'yyyyMMddHHmmss', 'MMdyyyy', 'yyyy-DDD',
  'yyyy-MM-dd D', 'yyyy-MM-dd''T''HH:mm:ss.SSSXXX', 'yyyy-MM-dd HH:mm:ss[.SSSSSS][ VV]', 'mm:ss.SS',
  'EEE, dd MMM yyyy HH:mm:ss Z', 'HH:mm dd.MM.yyyy', 'HH MM/dd', 'hh ''o''''clock'' a, zzzz', 'mm',
  'yyyy年MM月dd日 a hh时mm分', 'QQQ yyyy G', '''YYYY-mm-DD %d HH24'' yyyy', 'd''%'' MMM', 'kk:mm',
  'yyyy/MM/dd/HH/mm', 'yyyy-MM-dd ''minute'' m', 'HH:mm''Z''XXX', '''Z''yyyy', 'SSS']);

EXECUTE lint(ARRAY[
  'YYYY-MM-DD', 'dd/mm/yyyy', 'yyyymmdd', 'dd-mmm-yy', 'yyyy-mm-dd hh:MM:SS', 'yyyyMMddHHMM', 'MM:ss',
  'HH:mm a', 'HH:mm:ss.sss', 'yyyy-MM-dd''T''HH:mm:ss''Z''', 'yyyy-MM-ddTHH:mm', 'h:mm AM', 'h:mm tt',
  'uuuu-MM-dd', 'dddd, d MMMM', 'HH:mm:ss.fff', '«YYYY»']);

-- Another language altogether.
EXECUTE lint(ARRAY[
  '%Y-%m-%d %H:%M:%S', '%-d/%m', 'Date: %F', '%H:%i', 'YYYY-MM-DD HH24:MI:SS', 'DD-MON-YY',
  'yyyy-mm-dd hh24:mi', 'YYYY-MM-DD"T"HH24:MM', 'FMMonth FMDD, YYYY', 'HH24']);

-- Whatever else Spark refuses.
EXECUTE lint(ARRAY['yyyy ''at', 'yyyy] ww', 'MMMMM #', 'HHH', 'YYYY-ww', 'yyyy b']);

SET spark_datetime.extended_patterns = on;
EXECUTE lint(ARRAY['YYYY-ww', 'MMMMM', 'YYYY-MM-dd']);
SET spark.sql.legacy.timeParserPolicy = LEGACY;
EXECUTE lint(ARRAY['YYYY-ww-u', 'HH:mm:ss.SSS', 'HH:mm:ss.SSSSSS', 'HH:mm VV']);
RESET ALL;

-- In random patterns, each element is where it is said to be, and no refusal goes unremarked.
CREATE FUNCTION pg_temp.refused(pattern text) RETURNS boolean LANGUAGE plpgsql AS $$
BEGIN
  RETURN spark.date_format(now(), pattern) IS NULL;
EXCEPTION WHEN invalid_datetime_format THEN
  RETURN true;
END $$;
SELECT count(*) FILTER (WHERE pg_temp.refused(pattern)) > 1000 AS many_are_refused,
       count(*) FILTER (WHERE pg_temp.refused(pattern) AND slips = 0) AS unremarked,
       sum(misplaced) AS misplaced
FROM generate_series(1, 3000) AS seed,
     translate(left(encode(sha256(seed::text::bytea), 'base64'), seed % 12),
               '0123456789+/bCijJoRr', '''''''[]%"é -:.yMdHmsY\') AS pattern,
     LATERAL (SELECT count(*) AS slips, count(*) FILTER (
                WHERE substr(pattern, position, length(element)) <> element) AS misplaced
              FROM spark.lint_pattern(pattern)) AS found;

SELECT count(*) FROM spark.lint_pattern(NULL);
SELECT count(*) FROM spark.lint_pattern(repeat('b-', 2048));
SELECT * FROM spark.lint_pattern(repeat('-', 4097));

-- All four need only spark_datetime, and work in any encoding.
\set regression :DBNAME
CREATE DATABASE regress_migration TEMPLATE template0 ENCODING 'LATIN1';
\connect regress_migration
SET client_encoding = 'UTF8';
CREATE EXTENSION spark_datetime;
SELECT position, element, fix FROM spark.lint_pattern('«YYYY»');
SELECT pattern, exact FROM spark.translate_pattern('d·M', 'spark', 'databend');
SELECT position, found FROM spark.explain_parse('1·é', 'd·M');
SELECT spark.infer_pattern('31.12.2023') AS dotted, spark.infer_pattern('é') AS none;
\connect :regression
DROP DATABASE regress_migration;
