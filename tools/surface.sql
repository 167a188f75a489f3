-- One line for each thing that the extensions add, with what a caller or a stored object relies on.
SET search_path = pg_catalog;
LOAD 'spark_datetime';

WITH member AS (
  SELECT classid, objid FROM pg_depend JOIN pg_extension ON refobjid = pg_extension.oid
  WHERE refclassid = 'pg_extension'::regclass AND deptype = 'e' AND extname LIKE '%\_datetime'
    -- Newer servers also list the array type and the relation that come with a type.
    AND NOT EXISTS (SELECT FROM pg_type WHERE classid = 'pg_type'::regclass AND typarray = objid)
    AND classid <> 'pg_class'::regclass
),
detail (classid, objid, line) AS (
  SELECT tableoid, oid, concat_ws(' ',
    CASE prokind WHEN 'a' THEN 'aggregate' WHEN 'w' THEN 'window' ELSE 'function' END,
    format('%s.%s(%s)', pronamespace::regnamespace, proname, pg_get_function_arguments(oid)),
    '->', pg_get_function_result(oid),
    CASE provolatile WHEN 'i' THEN 'immutable' WHEN 's' THEN 'stable' ELSE 'volatile' END,
    CASE WHEN NOT proisstrict THEN 'called-on-null' END,
    CASE proparallel WHEN 'r' THEN 'parallel-restricted' WHEN 'u' THEN 'parallel-unsafe' END,
    -- The library has to keep the symbols that earlier releases' scripts name.
    CASE WHEN probin IS NOT NULL THEN '= ' || prosrc END)
  FROM pg_proc
  UNION ALL
  SELECT tableoid, oid, format('operator %s -> %s', oid::regoperator, oprresult::regtype)
  FROM pg_operator
  UNION ALL
  SELECT tableoid, oid, format('cast %s -> %s %s', castsource::regtype, casttarget::regtype,
    CASE castcontext WHEN 'i' THEN 'implicit' WHEN 'a' THEN 'assignment' ELSE 'explicit' END)
  FROM pg_cast
  UNION ALL
  SELECT tableoid, oid, format('type %s (%s)', oid::regtype, coalesce(
    (SELECT string_agg(attname || ' ' || atttypid::regtype, ', ' ORDER BY attnum)
     FROM pg_attribute WHERE attrelid = typrelid AND attnum > 0),
    'length ' || typlen))
  FROM pg_type
)
SELECT line FROM (
  SELECT coalesce(line, pg_describe_object(classid, objid, 0))
  FROM member LEFT JOIN detail USING (classid, objid)
  UNION ALL
  SELECT format('setting %s %s %s default %L', name, vartype, context, boot_val)
  FROM pg_settings WHERE name LIKE '%.%' AND name NOT LIKE 'plpgsql.%'
) AS listing (line)
ORDER BY line COLLATE "C";
