SET DateStyle = ISO;
SET TimeZone = 'America/Los_Angeles';

-- An error says where the text and the pattern part ways.
SELECT sqlstream.char_to_date('yyyy-MM-dd', '2001/07/04');
SELECT sqlstream.char_to_date('yyyy-MM-dd', '2001-13-04');
SELECT sqlstream.char_to_date('yyyy年M月d日', '2001年2月29日');
SELECT sqlstream.char_to_date('yyyy-MM-dd', '1582-10-10');
SELECT sqlstream.char_to_date('yyyyMMdd', '20010');
SELECT sqlstream.char_to_date('EEE, d MMM yyyy', 'Thu, 4 Jul 2001');
SELECT sqlstream.char_to_date('d MMM yyyy', '4 Jly 2001');
SELECT sqlstream.char_to_date('yyyy G', '-3 BC');
SELECT sqlstream.char_to_time('h:mm a', '13:08 PM');
SELECT sqlstream.char_to_time('HH:mm z', '12:08 Mars');
SELECT sqlstream.char_to_timestamp('yyyy-MM-dd HH:mm', '2019-03-10 02:30');
SELECT sqlstream.char_to_timestamp('', '2001');

-- Values that PostgreSQL does not have.
SELECT sqlstream.char_to_date('yyyy-MM-dd', '1500-02-29');
SELECT sqlstream.char_to_timestamp('yyyy', '294277');
SELECT sqlstream.char_to_date('yyyy', '-5000');
SELECT sqlstream.timestamp_to_char('yyyy', timestamp 'infinity');

-- A try_ form hides bad text, but not a bad pattern.
SELECT text, sqlstream.try_char_to_timestamp('yyyy-MM-dd', text)
FROM unnest(ARRAY['2001-07-04', '2001-07', '1500-02-29', '294277-01-01', '', NULL]) AS text;
SELECT sqlstream.try_char_to_date('yyyy-MM-ddTHH', '2001-07-04T12');
SELECT sqlstream.try_char_to_time('h ''o''''clock', '12');
SELECT sqlstream.date_to_char(repeat('y', 4097), date '2001-07-04');
