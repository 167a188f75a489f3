-- Databases that are not in UTF-8. The client stays in UTF-8.
\pset format unaligned
\pset tuples_only on
\pset null NULL
\set home :DBNAME
\setenv PGCLIENTENCODING UTF8
\setenv PGDATESTYLE ISO
\setenv PGTZ UTC
CREATE DATABASE regression_latin1 TEMPLATE template0 ENCODING 'LATIN1' LOCALE 'C';
CREATE DATABASE regression_euc_jp TEMPLATE template0 ENCODING 'EUC_JP' LOCALE 'C';
CREATE DATABASE regression_sql_ascii TEMPLATE template0 ENCODING 'SQL_ASCII' LOCALE 'C';
\set install 'CREATE EXTENSION spark_datetime; CREATE EXTENSION databend_datetime; '
\set install :install 'CREATE EXTENSION sqlstream_datetime; CREATE EXTENSION yql_datetime'

\connect regression_latin1
:install;
SELECT spark.date_format('2020-03-01', 'd''º'' MM·yyyy'), databend.to_string('2020-03-01', '%dº %m·%Y'),
  sqlstream.date_to_char('dº MM·yyyy', '2020-03-01'), yql.Format('%dº %m·%Y', yql.Date('2020-03-01'));
SELECT spark.to_date('1É03·2020', 'déMM·yyyy'), databend.to_date('01é03·2020', '%dé%m·%Y'),
  sqlstream.char_to_date('déMM·yyyy', '1é03·2020'), yql.MakeDate(yql.Parse('%dé%m·%Y', '01é03·2020'));
SELECT name, octet_length(name), spark.to_date('1 MÄRZ 2020', 'd MMMM y', 'UTC', 'de')
  FROM spark.date_format('2020-03-01', 'MMMM', 'UTC', 'de') AS name;
SELECT spark.date_format('2020-03-01', 'zzzz', 'Indian/Reunion');
-- A character that the encoding lacks.
SELECT spark.date_format('2020-03-01', 'MMMM', 'UTC', 'ru');
-- Errors quote their input, and count in characters.
SELECT sqlstream.char_to_date('ééyyyy', 'ééà');
\set VERBOSITY terse
SELECT spark.window('2020-03-01', '1 journée');
SELECT spark.year(timestamptz '2020-03-01', 'Europe/Zürich');
SELECT yql.date_in('février');
SET spark.sql.session.timeZone = 'Europe/Zürich';
SET spark.sql.ansi.enabled = 'sí';
-- A value that was set before the library was loaded.
\connect regression_latin1
SET databend.timezone = 'Europe/Zürich';
SELECT databend.today();

\connect regression_euc_jp
:install;
SELECT spark.date_format('2020-03-01', 'y年M月d日'), databend.to_string('2020-03-01', '%Y年%m月%d日'),
  sqlstream.date_to_char('yyyy年M月d日', '2020-03-01'), yql.Format('%Y年%m月%d日', yql.Date('2020-03-01'));
SELECT spark.to_date('2020年3月1日', 'y年M月d日'), databend.to_date('2020年03月01日', '%Y年%m月%d日'),
  sqlstream.char_to_date('yyyy年M月d日', '２０２０年３月１日'),
  yql.MakeDate(yql.Parse('%Y年%m月%d日', '2020年03月01日'));
SELECT name, octet_length(name) FROM spark.date_format('2020-03-01', 'EEEE', 'UTC', 'ja') AS name;
SELECT spark.date_format('2020-03-01', 'MMMM', 'UTC', 'ko');
SELECT sqlstream.char_to_date('yyyy年M月', '2020年三月');
SET databend.timezone = '東京';

-- SQL_ASCII is read as UTF-8, and any other byte stands for itself.
\connect regression_sql_ascii
:install;
SELECT spark.date_format('2020-03-01', 'y年 MMMM', 'UTC', 'de'), spark.to_date('2020É', 'yé');
SELECT convert_to(printed, 'SQL_ASCII')
  FROM unnest(ARRAY[spark.date_format('2020-03-01', E'd\xFF\xE5'),
    sqlstream.date_to_char(E'd\xFF\xE5', '2020-03-01'), databend.to_string('2020-03-01', E'%-d\xFF\xE5'),
    yql.Format(E'1\xFF\xE5', yql.Date('2020-03-01'))]) AS printed;
SELECT spark.to_date(E'2020\xE9', E'y\xE9'), spark.to_date(E'2020\xC9', E'y\xE9'),
  databend.try_to_date(E'2020\xE5', '%Y'), sqlstream.try_char_to_date('yyyy', E'\xF0\x9F'),
  yql.ParseRfc822(E'\xE5'), spark.date(E'2020\xE5');

-- TimeZone may be a POSIX rule with any letters. Only ASCII is taken.
\connect :home
SET TimeZone = 'Aéééé3Béééé';
SELECT databend.to_string(timestamptz '2020-01-01', '%Z');

DROP DATABASE regression_latin1;
DROP DATABASE regression_euc_jp;
DROP DATABASE regression_sql_ascii;
