-- Whenever translate_pattern says `exact`, the two dialects' own functions print the same text.
\pset format unaligned
SET TimeZone = 'UTC';

-- From 0 to below `bound`. Unlike random(), it is the same in every release.
CREATE FUNCTION pg_temp.draw(seed text, bound bigint) RETURNS bigint IMMUTABLE
  RETURN ('x' || left(md5(seed), 15))::bit(60)::bigint % bound;

CREATE TEMPORARY TABLE words (dialect text, fields text[]);
INSERT INTO words SELECT dialect, regexp_split_to_array(fields, '\s+') FROM (VALUES
  ('spark', 'y yy yyy yyyy yyyyy Y YY YYYY G GGGG Q QQ QQQ M MM MMM MMMM MMMMM LL LLL d dd D DD DDD w
    ww W F e E EEEE a H HH h hh k kk K KK m mm s ss S SS SSS SSSSSS SSSSSSSSS X xxx Z z VV [ ] u'),
  ('sqlstream', 'y yy yyy yyyy yyyyy G M MM MMM MMMM d dd ddd D DD DDD w ww W F E EE EEEE a H HH h hh
    k kk K KK m mm s ss S SS SSS SSSSSS Z z'),
  ('databend', '%Y %-Y %_Y %C %y %-y %q %m %-m %_m %b %B %h %d %-d %e %0e %a %A %w %u %U %W %G %g %-g
    %V %-V %j %-j %D %F %v %H %k %-H %I %l %-I %p %P %M %-M %S %-S %f %-f %.f %.3f %.6f %.9f %3f %6f
    %9f %R %T %r %c %+ %s %z %:z %Z %t %n %%'),
  ('yql', '%Y %m %d %H %M %S %b %B %z %Z %%'),
  ('postgres', 'YYYY yyyy YYY YY Y Y,YYY IYYY IY I CC Q MM mm MON Mon mon MONTH Month FMMonth RM DD
    DDD D ID IDDD DY Dy Day FMDay W WW IW J HH HH12 HH24 hh24 MI SS SSSS MS US FF1 FF3 FF5 AM pm A.M.
    AD b.c. TZ TZH TZM OF FM FM FM fm TM TH th SP FX')) AS _(dialect, fields);

-- Each pattern has one to five parts, of which a third are text that some dialect has to quote.
CREATE TEMPORARY TABLE patterns AS
  SELECT dialect, string_agg(
    CASE WHEN pg_temp.draw('kind' || seed, 3) > 0
      THEN fields[1 + pg_temp.draw(seed, cardinality(fields))]
      ELSE texts[1 + pg_temp.draw(seed, cardinality(texts))] END, '' ORDER BY part) AS pattern
  FROM words, generate_series(1, 400) AS number, generate_series(0, number % 5) AS part,
       concat(dialect, number, '.', part) AS seed,
       coalesce(ARRAY['-', ' ', ':', '.', ',', '/', '''', '''''', '''T''', '''th''', '"', '"of"', '\',
                      '\"', '%%', '#', '[', '}', '12', '24', 'é', E'\n', 'T', 'th']) AS texts
  GROUP BY dialect, number;

CREATE TEMPORARY TABLE moments AS
  SELECT at, to_char(at, 'YYYY-MM-DD"T"HH24:MI:SS.US"Z"')::yql.Timestamp64 AS in_yql FROM (
    SELECT timestamptz '1600-01-01' + pg_temp.draw('day' || number, 3068037) * interval '1 day'
           + pg_temp.draw('time' || number, 86400000000) * interval '1 microsecond'
    FROM generate_series(1, 24) AS number
    UNION ALL SELECT unnest('{1600-01-01, 1900-03-01 12:00, 2000-02-29 00:00:00.001,
      2005-01-02 01:02:03.5, 2008-12-29 13:00:00.00001, 9999-12-31 23:59:59.999999}'::timestamptz[])
  ) AS _(at);

CREATE FUNCTION pg_temp.prints(dialect text, pattern text) RETURNS text[] LANGUAGE plpgsql AS $$
BEGIN
  RETURN array_agg(CASE dialect
    WHEN 'spark' THEN spark.date_format(at, pattern)
    WHEN 'sqlstream' THEN sqlstream.timestamp_to_char(pattern, at::timestamp)
    WHEN 'databend' THEN databend.to_string(at, pattern)
    WHEN 'yql' THEN yql.Format(pattern, in_yql)
    ELSE to_char(at, pattern) END ORDER BY at) FROM moments;
EXCEPTION WHEN data_exception THEN
  RETURN NULL;
END $$;

-- Every translation must also be valid, and say why if it is not exact.
PREPARE directions AS
  WITH sources AS MATERIALIZED (SELECT *, pg_temp.prints(dialect, pattern) FROM patterns),
  results AS MATERIALIZED (
    SELECT sources.*, words.dialect AS target, exact, notes,
           pg_temp.prints(words.dialect, result.pattern) AS translated_prints
    FROM sources, words, spark.translate_pattern(CASE WHEN prints IS NOT NULL THEN pattern END,
                                                 sources.dialect, words.dialect) AS result
    WHERE prints IS NOT NULL AND sources.dialect <> words.dialect
      AND $1 IN ('all', sources.dialect, words.dialect))
  SELECT dialect, target, count(*) FILTER (WHERE exact) >= 25 AS many_are_exact,
         array_agg(pattern) FILTER (WHERE translated_prints IS NULL OR CASE WHEN exact
           THEN prints <> translated_prints ELSE notes[1] IS NULL OR notes[1] LIKE 'In parsing%' END
         ) AS wrong
  FROM results GROUP BY 1, 2 ORDER BY 1, 2;

EXECUTE directions('all');
SET spark_datetime.extended_patterns = on;
EXECUTE directions('spark');
SET spark.sql.legacy.timeParserPolicy = LEGACY;
EXECUTE directions('spark');
