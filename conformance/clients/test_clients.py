"""Real clients against the extension: psycopg, the JDBC driver, and Spark through that driver.

`make test-clients` runs this on a throwaway server, with the driver's jars in JARS.
"""

import os
import time
import unittest
from datetime import UTC, date, datetime, timedelta

import psycopg
from pyspark.sql import SparkSession

# The Databricks page's case: the client is in Moscow and the session in Los Angeles.
CLIENT_ZONE = "Europe/Moscow"
SESSION_ZONE = "America/Los_Angeles"
JULY = "SELECT spark.timestamp('2020-07-01 00:00:00'), spark.date('2020-07-01')"

JDBC_URL = (
    f"jdbc:postgresql://localhost/{os.environ['PGDATABASE']}?user={os.environ['PGUSER']}"
    "&sslmode=disable&socketFactory=org.newsclub.net.unix.AFUNIXSocketFactory$FactoryArg"
    f"&socketFactoryArg={os.environ['PGHOST']}/.s.PGSQL.{os.environ['PGPORT']}"
)

# Each is valid in both systems once "spark." is taken out, and gives text or a number.
EXPRESSIONS = [
    "spark.string(ts)",
    "spark.string(day)",
    "spark.string(wall)",
    "spark.unix_micros(ts)",
    "spark.date_format(ts, 'EEE, d MMM yyyy hh:mm:ss.SSS a zzzz XXXXX')",
    "spark.unix_timestamp(written, 'dd/MM/yyyy HH:mm')",
    "spark.string(spark.date_trunc('WEEK', ts))",
    "spark.string(spark.add_months(ts, 13))",
    "spark.string(spark.to_utc_timestamp(wall, 'Asia/Kathmandu'))",
    "spark.hour(ts)",
    "spark.weekofyear(day)",
    "spark.months_between(ts, day)",
]


def connect():
    connection = psycopg.connect(autocommit=True)
    connection.execute(f"SET spark.sql.session.timeZone = '{SESSION_ZONE}'")
    return connection


class Psycopg(unittest.TestCase):
    def test_a_timestamp_arrives_as_its_instant_in_text_and_in_binary(self):
        with connect() as connection:
            connection.execute(f"SET TimeZone = '{CLIENT_ZONE}'")
            for binary in (False, True):
                instant, day = connection.execute(JULY, binary=binary).fetchone()
                self.assertEqual(instant.isoformat(), "2020-07-01T10:00:00+03:00")
                self.assertEqual(day, date(2020, 7, 1))

    def test_each_kind_of_parameter_finds_its_overload(self):
        aware = datetime(2020, 7, 1, 7, tzinfo=UTC)
        with connect() as connection:
            for value in (aware, datetime(2020, 7, 1), date(2020, 7, 1), "2020-07-01"):
                query = "SELECT spark.date_format(%s, %s)"
                row = connection.execute(query, (value, "d MMM HH:mm z"), prepare=True).fetchone()
                self.assertEqual(row, ("1 Jul 00:00 PDT",))
            query = "SELECT spark.timestamp(%s), spark.make_date(%s, %s, %s)"
            row = connection.execute(query, ("epoch", 2020, 7, 1)).fetchone()
            self.assertEqual(row, (aware - timedelta(seconds=1593586800), date(2020, 7, 1)))

    def test_bad_data_under_ansi_is_a_data_error(self):
        with connect() as connection:
            connection.execute("SET spark.sql.ansi.enabled = true")
            with self.assertRaisesRegex(psycopg.DataError, "CANNOT_PARSE_TIMESTAMP"):
                connection.execute("SELECT spark.to_date(%s, 'yyyy')", ("x",))


class Jvm(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        os.environ["TZ"] = CLIENT_ZONE
        os.environ["SPARK_LOCAL_IP"] = "127.0.0.1"
        time.tzset()
        cls.spark = (
            SparkSession.builder.master("local[1]")
            .config("spark.driver.extraClassPath", os.environ["JARS"])
            .config("spark.ui.showConsoleProgress", "false")
            .config("spark.ui.enabled", "false")
            .config("spark.log.level", "OFF")
            .config("spark.sql.ansi.enabled", "false")
            .config("spark.sql.session.timeZone", SESSION_ZONE)
            .getOrCreate()
        )
        cls.addClassCleanup(cls.spark.stop)

    def test_jdbc_collects_values_as_spark_does(self):
        java = self.spark.sparkContext._jvm.java
        connection = java.sql.DriverManager.getConnection(JDBC_URL)
        self.addCleanup(connection.close)
        statement = connection.createStatement()
        statement.execute(f"SET spark.sql.session.timeZone = '{SESSION_ZONE}'")
        rows = statement.executeQuery(JULY)
        self.assertTrue(rows.next())
        self.assertEqual(rows.getTimestamp(1).toString(), "2020-07-01 10:00:00.0")
        self.assertEqual(rows.getTimestamp(1).toInstant().toString(), "2020-07-01T07:00:00Z")
        self.assertEqual(rows.getDate(2).toString(), "2020-07-01")

        prepared = connection.prepareStatement("SELECT spark.date_format(?, ?)")
        prepared.setString(1, "2020-07-01 07:00:00Z")
        prepared.setString(2, "HH:mm z")
        rows = prepared.executeQuery()
        self.assertTrue(rows.next())
        self.assertEqual(rows.getString(1), "00:00 PDT")

    def test_a_table_that_spark_wrote_gives_the_same_results(self):
        # From 1920 on. Earlier values are shifted by java.sql.Timestamp on their way through JDBC.
        table = self.spark.range(5000).selectExpr(
            "id",
            "timestamp_micros(id * 987654321987 - 1577836800000000) AS ts",
            "date_add(DATE'1920-01-01', int(id * 11)) AS day",
            "timestampadd(HOUR, id * 251, TIMESTAMP_NTZ'1920-01-01 02:30:00') AS wall",
            "format_string('%02d/%02d/2019 %02d:30', id % 32, id % 13, id % 25) AS written",
        )
        table.write.jdbc(JDBC_URL, "written", properties={"driver": "org.postgresql.Driver"})
        in_spark = [expression.replace("spark.", "") for expression in EXPRESSIONS]
        expected = [tuple(row) for row in table.orderBy("id").selectExpr(*in_spark).collect()]
        with connect() as connection:
            query = f"SELECT {', '.join(EXPRESSIONS)} FROM written ORDER BY id"
            actual = connection.execute(query).fetchall()
        self.assertEqual(len(actual), 5000)
        for ours, theirs in zip(actual, expected, strict=True):
            self.assertEqual(ours, theirs)
