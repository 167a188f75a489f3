import unittest

from oracles.spark.question import outcome_of


class SparkOutcomes(unittest.TestCase):
    def test_values_are_spelled_as_postgresql_does(self) -> None:
        for spark_type, value, sql_type, expected in [
            ("date", "-2440588", "date", "4714-11-24 BC"),
            ("date", "2145042905", "date", "5874897-12-31"),
            ("timestamp", "-1", "timestamptz", "1969-12-31 23:59:59.999999+00"),
            ("timestamp", "-62135596800500000", "timestamptz", "0001-12-31 23:59:59.5+00 BC"),
            ("timestamp_ntz", "0", "timestamp", "1970-01-01 00:00:00"),
            ("time(6)", "3600250000000", "time", "01:00:00.25"),
            ("interval year to month", "-14", "interval", "-14 months"),
            ("interval day to second", "-86400000001", "interval", "-1 days -1 microseconds"),
        ]:
            outcome = outcome_of({"type": spark_type, "value": value})
            self.assertEqual(outcome, {"type": sql_type, "expect": expected})

    def test_a_result_that_postgresql_cannot_hold_is_an_error(self) -> None:
        for spark_type, value in [
            ("date", "-2440589"),
            ("date", "2145042906"),
            ("timestamp", "-210866803200000001"),
        ]:
            self.assertEqual(outcome_of({"type": spark_type, "value": value})["error"], "")

    def test_only_named_conditions_are_expected(self) -> None:
        for condition, expected in [("DATETIME_OVERFLOW",) * 2, ("_LEGACY_ERROR_TEMP_2000", "")]:
            self.assertEqual(outcome_of({"error": condition, "message": "."})["error"], expected)
