SET DateStyle = ISO;
SET TimeZone = 'America/Los_Angeles';

-- The pattern may change from row to row, and a zone in one text does not carry over to the next.
SELECT pattern, text, sqlstream.char_to_timestamp(pattern, text)
FROM (VALUES ('yyyy-MM-dd HH z', '2001-07-04 12 JST'),
             ('yyyy-MM-dd HH z', '2001-07-04 12 PDT'),
             ('yyyy-MM-dd HH', '2001-07-04 12'),
             ('yyyy-MM-dd HH z', '2001-07-04 12 UTC')) AS rows (pattern, text);

-- A repeated clock time has the later offset; an instant has its own.
SELECT sqlstream.timestamp_to_char('HH:mm z', timestamp '2019-11-03 01:30') AS clock_time,
       sqlstream.timestamp_to_char('HH:mm z', timestamptz '2019-11-03 01:30-07') AS instant;

-- Values that Java's calendar lacks are printed as they are.
SELECT sqlstream.timestamp_to_char('HH:mm Z', timestamp '2019-03-10 02:30') AS in_a_gap,
       sqlstream.date_to_char('yyyy-MM-dd', date '1582-10-10') AS in_the_cutover;

-- A prepared statement follows TimeZone, whatever form the setting has.
PREPARE shown AS SELECT sqlstream.timestamp_to_char('HH:mm z Z', timestamptz '2001-07-04 12:00+00');
EXECUTE shown;
SET TimeZone = '<+0330>-03:30';
EXECUTE shown;
SET TimeZone = 'CET-1CEST,M3.5.0,M10.5.0/3';
EXECUTE shown;
